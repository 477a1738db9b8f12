from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from django.conf import settings
from django.db import models
from django.utils import timezone as clock

from facilities.models.fields import choice_field, code_field


class Facility(models.Model):
    refuses = ("DELETE",)

    code = code_field()
    name = models.CharField(max_length=200)
    timezone = models.CharField(
        "time zone", max_length=64, help_text="Days and months close by this clock."
    )
    units = choice_field(
        "units", {"us": "US (gal, lb, °F)", "metric": "Metric (L, kg, °C)"}, default="us"
    )
    permit_number = models.CharField(max_length=100, blank=True)
    address = models.CharField(max_length=300, blank=True)
    # The end of the journal's chain. Only `facilities.journal` writes these.
    journal_length = models.PositiveIntegerField(default=0)
    journal_head = models.CharField(max_length=64, blank=True)

    class Meta:
        ordering = ["name", "code"]
        constraints = [models.UniqueConstraint(fields=["code"], name="facility_code")]

    def __str__(self) -> str:
        return self.name

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.timezone)

    def today(self) -> date:
        return clock.now().astimezone(self.zone).date()

    def midnight(self, day: date) -> datetime:
        """When the day begins here, in UTC."""
        return datetime.combine(day, time(), self.zone).astimezone(UTC)

    def yesterday(self) -> date:
        return self.today() - timedelta(days=1)


class Role(models.TextChoices):
    MANAGER = "manager"
    OPERATOR = "operator"
    INSPECTOR = "inspector"
    INTEGRATION = "integration"


class Membership(models.Model):
    facility = models.ForeignKey(Facility, models.PROTECT, related_name="memberships")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="memberships")
    role = models.CharField(max_length=20, choices=Role)
    expires_on = models.DateField("access until", null=True, blank=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["facility", "user"], name="one_membership")]

    def __str__(self) -> str:
        return f"{self.user}, {self.role}"

    @property
    def is_current(self) -> bool:
        return self.expires_on is None or self.facility.today() <= self.expires_on


class Invitation(models.Model):
    """A link that makes one person a member. Only its hash is kept."""

    facility = models.ForeignKey(Facility, models.PROTECT, related_name="invitations")
    secret_sha256 = models.CharField(max_length=64, unique=True)
    name = models.CharField("who it is for", max_length=150)
    role = models.CharField(max_length=20, choices=Role)
    expires_on = models.DateField("access until", null=True, blank=True)
    valid_until = models.DateTimeField()

    def __str__(self) -> str:
        return f"Invitation for {self.name}"


class Submission(models.Model):
    """A form that was stored, so that sending it again stores nothing."""

    sha256 = models.CharField(max_length=64, unique=True)
    destination = models.TextField()

    def __str__(self) -> str:
        return self.sha256
