"""Something that went wrong under the permit. `deviations/` lists them all."""

from dataclasses import dataclass, field
from typing import Any

from facilities import formatting
from vocrules import Period

KINDS = {
    "exceedance": "Limit exceeded",
    "missing_records": "Records missing",
    "excursion": "Temperature excursion",
    "downtime": "Monitor downtime",
    "under_minimum": "Under an operating limit",
    "not_monitored": "Not monitored",
    "bypass": "Control device bypassed",
    "low_efficiency": "Efficiency too low",
    "retest_overdue": "Retest overdue",
    "check_missed": "Check missed",
    "check_failed": "Check failed",
    "reported": "Reported by staff",
}
OF_RESULTS = ("exceedance", "missing_records")
OF_MONITORING = ("excursion", "downtime")


@dataclass
class Deviation:
    kind: str
    code: str  # of the limit, operating limit, check or device
    days: Period
    what: str  # one sentence, with the figures
    place: str = ""  # the line, device or scope
    url: str = ""  # the page that shows it, or puts it right
    record: Any = None  # the limit, operating limit, check or device that it concerns
    permit_condition: str = ""
    part: str = ""  # tells apart two of one kind, record and day: a line's code, a record's id
    note: str = ""  # what whoever found it wrote down as done
    event: Any = None  # where it was found in the readings

    # The list fills these in.
    id: str = ""  # its address, for as long as its first day stays the same
    cause: str = ""
    corrective_action: str = ""
    written: list[Any] = field(default_factory=list)  # the causes behind those, oldest first

    @property
    def title(self) -> str:
        return KINDS[self.kind]

    @property
    def when(self) -> str:
        return str(self.event.when) if self.event else formatting.span(*self.days)

    def belongs_to(self, period: Period) -> bool:
        """A check is missed only when its period ends: a yearly one, in December."""
        if self.kind == "check_missed":
            return period.holds(self.days.end)
        return period.overlap(self.days) is not None
