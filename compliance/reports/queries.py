"""What other apps ask about reports."""

from datetime import date
from typing import NamedTuple

from compliance.reports.schedule import Schedule
from facilities.models import Facility


class Due(NamedTuple):
    key: str  # the same for as long as it is the same matter
    action: str  # "send", "send again", "sign" or "sign again"
    label: str
    due: date
    url: str


def falling_due(facility: Facility) -> list[Due]:
    """Ended periods' reports not yet sent, and closed months unsigned or amended; earliest first.

    The caller has run `revise`.
    """
    schedule, found = Schedule(facility), []
    reports = [*schedule.months(), *schedule.periodic()]
    for each in schedule.standings(reports, problems_only=True):
        if each.is_owed:
            to_sign = each.report.kind == "monthly"
            again = each.signature if to_sign or each.sent else None
            action = ("sign" if to_sign else "send") + (" again" if again else "")
            key = f"{each.report.name}:{again.sequence if again else 0}"
            label = str(each.report) + (" (amended)" if again else "")
            found.append(Due(key, action, label, each.due, each.url))
    return sorted(found, key=lambda each: each.due)
