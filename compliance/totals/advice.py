"""Each note on a total, with the page that mends it."""

from collections.abc import Iterable
from typing import NamedTuple

from compliance.totals.names import Names
from facilities.routes import url
from vocrules.limits.total_notes import Note


class Advice(NamedTuple):
    finding: Note
    message: str
    action: str
    url: str


def advice_on(notes: Iterable[Note], names: Names) -> list[Advice]:
    """Leaves out the two notes that the pages state in their headlines."""
    return [
        Advice(note, names.message(note), *_remedy(note, names))
        for note in notes
        if note.code not in ("month_open", "over_while_incomplete")
    ]


def _remedy(note: Note, names: Names) -> tuple[str, str]:
    facility, day = names.facility, note.detail[:10]
    match note.code:
        case "missing_days":
            return "Open that day", url("entry", facility, operation=note.operation, date=day)
        case "shared_device_incomplete":
            return "Open that day", url("entry", facility, operation=note.subject, date=day)
        case "no_formulation" | "missing_property":
            return "Formulations", url("formulations-list", facility, material=note.subject)
        case "change_within_span":
            which = {"operation": note.operation, "material": note.subject}
            return "Usage", url("usage-list", facility, **which)
        case "recovery_exceeds_use" | "no_recovery_reading":
            return "Readings", url("recoveries-list", facility, device=note.subject)
        case "no_valid_stack_test" | "stack_test_ignored":
            return "Stack tests", url("stack-tests-list", facility, device=note.subject)
    return "Opening totals", url("opening-totals-list", facility)
