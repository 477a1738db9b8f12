"""What a mass total has to point out. A blocking note makes it incomplete."""

from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

from vocrules.limits import findings
from vocrules.periods import month_start

_BLOCKING = {
    "unknown_months": "Nothing is known of {detail}. Enter opening totals, or the usage.",
    "opening_lacks_pollutants": (
        "The opening totals for {detail} do not give these pollutants. Add them, even as 0."
    ),
    "month_open": "{detail} has not ended.",
}
_ADVISORY = {
    "over_while_incomplete": (
        "What is known is already over the cap, though the records are not whole."
    ),
    "entries_above_opening": (
        "The entries for {detail} come to more than the opening total, so they count in its place."
    ),
    "line_begins": (
        "Its records begin in {detail}, and it counts as not running before. If it ran, enter its"
        " opening totals."
    ),
}
_MESSAGES = findings.MESSAGES | _BLOCKING | _ADVISORY
# These hold back a control credit, so mending them can lower the total.
WITHHOLDING = frozenset({"shared_device_incomplete", "recovery_exceeds_use", "change_within_span"})


class Note(NamedTuple):
    """A performance test's finding, or one of those above, on one operation or ("") on all."""

    code: str
    operation: str = ""
    subject: str = ""
    detail: str = ""

    @property
    def blocking(self) -> bool:
        return self.code in _BLOCKING or self.code in findings.BLOCKING

    @property
    def message(self) -> str:
        text = _MESSAGES[self.code].format(subject=self.subject, detail=self.detail)
        return f"{self.operation}: {text}" if self.operation else text


def on_month(code: str, month: date, operation: str = "") -> Note:
    return Note(code, operation, "", month.isoformat()[:7])


def merged(notes: Iterable[Note]) -> tuple[Note, ...]:
    """One note for each matter, with all its days or months. Blocking ones come first."""
    details: dict[Note, list[str]] = {}
    for note in notes:
        details.setdefault(note._replace(detail=""), []).append(note.detail)
    whole = [
        note._replace(
            detail=", ".join(filter(None, dict.fromkeys(each)))
            if note.code in findings.MESSAGES
            else _describe_months(each)
        )
        for note, each in details.items()
    ]
    return tuple(sorted(whole, key=lambda note: not note.blocking))


def _describe_months(months: list[str]) -> str:
    runs: list[list[str]] = []
    for month in sorted(set(months)):
        before = month_start(date.fromisoformat(f"{month}-01"), -1).isoformat()[:7]
        if runs and runs[-1][1] == before:
            runs[-1][1] = month
        else:
            runs.append([month, month])
    return ", ".join(a if a == b else f"{a} to {b}" for a, b in runs)
