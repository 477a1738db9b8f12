"""What the reports, the dashboard, the alerts and `verify` ask of totals."""

from datetime import date
from typing import NamedTuple

from compliance.closing.run import closed_through, revise
from compliance.totals.closing import all_caps, close_caps, last_month_end, months_due
from compliance.totals.ledger import Ledger
from compliance.totals.models import Cap, CapChain, CapResult
from compliance.totals.names import Names
from compliance.totals.standing import Standing, against, standings
from compliance.totals.summary import TotalRow, figures, figures_by_line
from compliance.totals.verification import problems
from facilities.models import Facility
from facilities.routes import url
from vocrules import Plant
from vocrules.measures.emissions import VOC
from vocrules.measures.totals import months_ending
from vocrules.periods import month_end, month_start

__all__ = ["cap_results", "cap_standing", "chain_heads", "month_summary", "problems", "revise_caps"]


class CapRow(NamedTuple):
    result: CapResult  # status, value, limit, unit, period_start, period_end, revision, sha256, ...
    label: str  # the cap's name
    scope: str  # "Whole facility", or a line's or a group's name
    substance: str  # "VOC", "Toluene (108-88-3)"
    text: str  # "23.4 of 25 tons"
    words: str  # "Compliant", "Exceeded", "Incomplete", "Incomplete, and already over"
    notes: list[str]
    url: str


class MonthSummary(NamedTuple):
    month: date
    total: TotalRow
    lines: list[TotalRow]
    substances: list[TotalRow]
    notes: list[str]
    caps: list[CapRow]


def month_summary(facility: Facility, month: date) -> MonthSummary:
    """The month that holds this day, and the twelve that end with it, ready to print.

    `total` is the facility's VOC, and `lines` each line's, by name; an opening total for the whole
    facility is in no line. `substances` is VOC and, if any is listed, all hazardous air pollutants
    together and then each one. `notes` are sentences on what is unknown or earned no credit.
    `caps` are the month's current results: none until it is closed. `formatting.mass` prints a
    mass in the facility's unit.
    """
    month, ledger, names = month_start(month), Ledger(facility), Names(facility)
    window = months_ending(month)
    whole = figures(ledger, window)
    substances = [whole.row(each, names.substance(each)) for each in whole.substances]
    return MonthSummary(
        month,
        whole.row(VOC, "Whole facility"),
        [line.row(VOC, str(line.scope)) for line in figures_by_line(ledger, window)],
        substances,
        [names.message(note) for note in whole.twelve.notes],
        cap_results(facility, month, month_end(month)),
    )


def cap_results(facility: Facility, first_day: date, last_day: date) -> list[CapRow]:
    """The current results of the months that end within these days, by month and then by name."""
    if not revise_caps(facility):
        return []
    found = CapResult.objects.filter(facility=facility, period_end__range=(first_day, last_day))
    found = found.current().select_related("cap__operation", "cap__group").defer("snapshot")
    names = Names(facility)
    return [cap_row(each, names) for each in found.order_by("period_end", "cap__name", "cap")]


def cap_row(result: CapResult, names: Names) -> CapRow:
    already_over = result.status == "incomplete" and result.over_while_incomplete
    return CapRow(
        result,
        result.cap.name,
        result.cap.scope_name,
        names.substance(result.substance) if result.substance else "",
        "" if result.value is None else against(result.value, result.limit, result.unit),
        "Incomplete, and already over" if already_over else result.get_status_display(),
        [names.message(note) for note in result.notes],
        url("cap-result", names.facility, result.pk),
    )


def cap_standing(facility: Facility, open_plant: Plant | None = None) -> list[Standing]:
    """Each cap in force, fullest first, over the window that ends with the open month.

    A `Standing` has `cap`, `label`, `url`, `used` (in `cap.limit_unit`), `share` (1 is all of it),
    `complete` (through yesterday), `state` ("over", "near" from 90%, "incomplete" or "within"),
    `words` for that state, and `text`: "23.4 of 25 tons in the twelve months to date".
    """
    caps = all_caps(facility)
    return standings(Ledger(facility, open_plant), caps) if caps else []


def chain_heads(facility: Facility) -> list[tuple[str, int, str]]:
    """The label, length and last SHA-256 of the caps' chain; nothing while it is empty."""
    chains = CapChain.objects.filter(facility=facility, length__gt=0)
    return [("Permit caps", chain.length, chain.head) for chain in chains]


def revise_caps(facility: Facility) -> bool:
    """Bring caps' results up to date before showing them. False if there can be none."""
    if not Cap.objects.filter(facility=facility).exists():
        return False
    revise(facility)
    if through := closed_through(facility):
        # A line's first record can change earlier months without reaching them in the journal.
        chain = CapChain.objects.filter(facility=facility).first()
        if not chain or months_due(
            Ledger(facility), chain, max(last_month_end(through), chain.closed_through)
        ):
            close_caps(facility, through)
    return True
