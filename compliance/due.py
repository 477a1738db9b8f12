"""Something that has to be done by a day: a report, a retest or a calibration."""

from datetime import date, timedelta
from typing import NamedTuple

SOON = timedelta(days=7)


class Due(NamedTuple):
    key: str  # the same for as long as it is the same thing to do
    kind: str  # a noun: "report", "signature", "retest"
    label: str
    due_on: date
    url: str
    notice_days: int | None = None  # how long before its day it is alerted; None is at once

    def stage(self, today: date) -> str:
        """One of "overdue", "due within a week", "coming up" and "later"."""
        if self.due_on < today:
            return "overdue"
        if self.notice_days is not None and (self.due_on - today).days > self.notice_days:
            return "later"
        return "due within a week" if self.due_on <= today + SOON else "coming up"
