"""One month's totals and its rolling twelve, for the API, the pages and the reports."""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from compliance.totals.ledger import Ledger
from compliance.totals.models.records import Scope
from vocrules.caps import EACH_HAP
from vocrules.emissions import ALL_HAPS, VOC
from vocrules.totals import Total, months_ending, total_of


class TotalRow(NamedTuple):
    """Masses are what is known: the whole only where `complete`, or `complete_12_months`."""

    label: str
    used_kg: Decimal
    emitted_kg: Decimal
    complete: bool
    used_12_months_kg: Decimal
    emitted_12_months_kg: Decimal
    complete_12_months: bool


class Figures(NamedTuple):
    """A scope's month and twelve months. Their notes and `complete` speak of VOC."""

    scope: Scope
    month: Total
    twelve: Total
    haps_complete: bool  # every pollutant is known, singly too, over the twelve
    month_haps_complete: bool

    @property
    def substances(self) -> list[str]:
        """VOC; then, if there are any, all pollutants together and each one, largest first."""
        named = self.twelve.pollutants
        singly = sorted(named, key=lambda cas: -named[cas].emitted_kg)
        return [VOC, *([ALL_HAPS] if ALL_HAPS in self.twelve.amounts else []), *singly]

    def row(self, substance: str, label: str) -> TotalRow:
        is_voc = substance == VOC
        return TotalRow(
            label,
            *self.month.of(substance),
            self.month.complete if is_voc else self.month_haps_complete,
            *self.twelve.of(substance),
            self.twelve.complete if is_voc else self.haps_complete,
        )


def figures(ledger: Ledger, month: date, scope: Scope = None) -> Figures:
    months = ledger.months(months_ending(month), scope)
    return Figures(
        scope,
        total_of(months[-1:], VOC, ledger.open_month),
        total_of(months, VOC, ledger.open_month),
        total_of(months, EACH_HAP, ledger.open_month).complete,
        total_of(months[-1:], EACH_HAP, ledger.open_month).complete,
    )


def figures_by_line(ledger: Ledger, month: date, scope: Scope = None) -> list[Figures]:
    """The scope's lines that have begun by then."""
    begun = {
        part.operation for each in ledger.months(months_ending(month), scope) for part in each.parts
    }
    return [figures(ledger, month, o) for o in ledger.lines if o.code in begun]
