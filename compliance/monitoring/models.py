from datetime import timedelta

from django.db import models

from facilities import formatting
from facilities.formatting import degrees
from facilities.models import ControlDevice, Facility
from facilities.models.fields import ExactDecimalField, choice_field
from records.control.models import OperatingLimit
from vocrules import ExcursionDays
from vocrules.plant.temperatures import WINDOW

KINDS = {
    "low_temperature": "Low temperature",
    "low_rise": "Low rise across the catalyst",
    "downtime": "Monitor downtime",
}


class Event(models.Model):
    """An excursion, monitor downtime, or a run of readings or blocks under an operating limit.

    It is derived from the readings, and follows them.
    """

    facility = models.ForeignKey(Facility, models.PROTECT, related_name="+")
    device = models.ForeignKey(ControlDevice, models.PROTECT, related_name="+", db_index=False)
    operating_limit = models.ForeignKey(
        OperatingLimit, models.PROTECT, null=True, related_name="+", db_index=False
    )
    kind = choice_field("kind", KINDS)
    start = models.DateTimeField()
    end = models.DateTimeField()
    first_day = models.DateField()
    last_day = models.DateField()
    lowest_c = ExactDecimalField(null=True)
    threshold_c = ExactDecimalField(null=True)

    # Filled in by `explanations.attach`.
    cause = ""
    corrective_action = ""

    class Meta:
        indexes = [models.Index(fields=["device", "end"], name="event_by_device")]

    def __str__(self) -> str:
        return f"{self.what} at {self.device}, {self.when}"

    @property
    def what(self) -> str:
        limit = self.operating_limit
        return f"{KINDS[self.kind]} under “{limit}”" if limit else KINDS[self.kind]

    @property
    def judged(self) -> str:
        """What `lowest` is the lowest of."""
        limit = self.operating_limit
        return "reading" if limit and limit.averaging == "each_reading" else "3-hour average"

    @property
    def duration(self) -> timedelta:
        return self.end - self.start

    @property
    def longer_than_three_hours(self) -> bool:
        """Subpart TT counts only these excursions."""
        return self.duration > WINDOW

    @property
    def days(self) -> ExcursionDays:
        return ExcursionDays(self.first_day, self.last_day, self.longer_than_three_hours)

    @property
    def when(self) -> str:
        start, end = (at.astimezone(self.facility.zone) for at in (self.start, self.end))
        zone = f" {start:%Z}" if start.utcoffset() != end.utcoffset() else ""
        until = "" if start.date() == end.date() else f"{formatting.day(end.date())}, "
        return f"{formatting.day(start.date())}, {start:%H:%M}{zone} to {until}{end:%H:%M %Z}"

    @property
    def lasted(self) -> str:
        hours, minutes = divmod(self.duration // timedelta(minutes=1), 60)
        return f"{hours:,} h {minutes} min" if minutes else f"{hours:,} h"

    @property
    def lowest(self) -> str:
        return degrees(self.lowest_c, self.facility, self.kind == "low_rise")

    @property
    def threshold(self) -> str:
        return degrees(self.threshold_c, self.facility, self.kind == "low_rise")


class MonitoredDay(models.Model):
    """A day with a reading taken while coating. It too is derived from the readings."""

    device = models.ForeignKey(ControlDevice, models.PROTECT, related_name="+", db_index=False)
    date = models.DateField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["device", "date"], name="one_monitored_day")]

    def __str__(self) -> str:
        return f"{self.device}, {formatting.day(self.date)}"


class EventBasis(models.Model):
    """What a facility's events were last found from."""

    facility = models.OneToOneField(Facility, models.PROTECT, related_name="+")
    timezone = models.CharField(max_length=64, blank=True)
    # [[since, heat, rise], ...] by the device's id, and by that and each operating limit's.
    thresholds = models.JSONField(default=dict)

    class Meta:
        db_table = "monitoring_watch"

    def __str__(self) -> str:
        return f"What the events of {self.facility} were found from"
