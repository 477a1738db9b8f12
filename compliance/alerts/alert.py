"""One thing that needs attention, and how like ones are put together."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date

SEVERITIES = {"info": "Note", "warning": "Warning", "danger": "Urgent"}
# People's choices of mail are stored by these names.
TOPICS = {
    "limits": "Near or over a limit",
    "entry": "Days not entered",
    "allowances": "Totals and exemptions nearly used up",
    "excursions": "Temperature excursions, failed checks and other deviations",
    "due": "Reports, retests, checks and renewals falling due",
    "records": "Incomplete results and other findings",
    "purchases": "Unmatched purchases",
    "close": "A nightly close or backup that did not run",
}


@dataclass(frozen=True, kw_only=True)
class Alert:
    topic: str
    key: str  # the same for as long as the alert lasts; the digest remembers it
    severity: str
    title: str
    detail: str
    url: str
    action: str
    subject: str = ""  # its name in a list of like alerts
    many: str = ""  # the title of such a list, with {} for their number
    # It has got worse when its severity or one of these has risen.
    count: int = 1
    latest: date = date.min
    # Headroom takes a search, so it is worked out only for an alert that is shown.
    advice: Callable[[], list[str]] = list

    @property
    def rank(self) -> int:
        return list(SEVERITIES).index(self.severity)

    @property
    def urgency(self) -> str:
        return SEVERITIES[self.severity]

    def text(self) -> str:
        return " ".join([self.detail, *self.advice()])


def like_groups(alerts: Iterable[Alert]) -> list[list[Alert]]:
    """Each group stands where its first alert stood."""
    groups: dict[tuple[str, str], list[Alert]] = {}
    for alert in alerts:
        groups.setdefault((alert.severity, alert.many or alert.key), []).append(alert)
    return list(groups.values())
