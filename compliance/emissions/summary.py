"""A month's totals, its rolling twelve and the calendar year's, for the API, pages and reports."""

from collections import defaultdict
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from django.core.exceptions import BadRequest

from compliance.advice import namer
from compliance.totals.ledger import Ledger
from compliance.totals.models import OperationGroup, Scope
from facilities.recordkeeping.context import Context
from vocrules.arithmetic import ZERO
from vocrules.measures.emissions import Use, added
from vocrules.measures.totals import Total, total_of
from vocrules.plant.substances import ALL_HAPS, EACH_HAP, VOC


class TotalRow(NamedTuple):
    """Masses are what is known: the whole only where `complete`, or `complete_12_months`."""

    label: str
    used_kg: Decimal
    emitted_kg: Decimal
    complete: bool
    used_12_months_kg: Decimal
    emitted_12_months_kg: Decimal
    complete_12_months: bool
    # What was emitted if control earns nothing in a deviation; None where that is the same.
    without_credit_kg: Decimal | None
    without_credit_12_months_kg: Decimal | None


class Figures(NamedTuple):
    """A scope's month and twelve months."""

    scope: Scope
    month: Total
    twelve: Total
    haps_month: Total  # the same masses, complete only if each pollutant is known
    haps_twelve: Total

    @property
    def substances(self) -> list[str]:
        """VOC; then, if there are any, all pollutants together and each one, largest first."""
        named = self.twelve.pollutants
        singly = sorted(named, key=lambda cas: -named[cas].emitted_kg)
        return [VOC, *([ALL_HAPS] if ALL_HAPS in self.twelve.amounts else []), *singly]

    @property
    def haps(self) -> TotalRow:
        return self.row(ALL_HAPS, "")

    def row(self, substance: str, label: str) -> TotalRow:
        is_voc = substance == VOC
        return TotalRow(
            label,
            *self.month.of(substance),
            self.month.complete if is_voc else self.haps_month.complete,
            *self.twelve.of(substance),
            self.twelve.complete if is_voc else self.haps_twelve.complete,
            self.month.differing_without_credit_kg(substance),
            self.twelve.differing_without_credit_kg(substance),
        )


def figures(ledger: Ledger, window: list[date], scope: Scope = None) -> Figures:
    """`window` is the twelve months, or a calendar year so far."""
    months = ledger.months(window, scope)
    return Figures(
        scope,
        total_of(months[-1:], VOC, ledger.open_month),
        total_of(months, VOC, ledger.open_month),
        total_of(months[-1:], EACH_HAP, ledger.open_month),
        total_of(months, EACH_HAP, ledger.open_month),
    )


def figures_by_line(ledger: Ledger, window: list[date], scope: Scope = None) -> list[Figures]:
    """The scope's lines of which anything is known or due in the window."""
    begun = {part.operation for month in ledger.months(window, scope) for part in month.parts}
    return [figures(ledger, window, line) for line in ledger.lines if line.code in begun]


def figures_by_group(ledger: Ledger, window: list[date]) -> list[Figures]:
    groups = OperationGroup.objects.filter(facility=ledger.facility, voided=False)
    return [figures(ledger, window, group) for group in groups.order_by("name", "id")]


class MaterialRow(NamedTuple):
    line: str
    material: str
    mass_kg: Decimal
    total: Total


def year_asked(text: str | None, today: date) -> int:
    """By default this year; until April, when inventories are being filed, the last."""
    if not text:
        return today.year - (today.month < 4)
    is_year = len(text) == 4 and text.isascii() and text.isdecimal()
    if not is_year or not 1900 <= int(text) <= today.year:
        raise BadRequest("The year must have four digits, and have begun.")
    return int(text)


def months_of(ledger: Ledger, year: int) -> list[date]:
    months = (date(year, number, 1) for number in range(1, 13))
    return [month for month in months if month <= ledger.open_month]


def by_material(ledger: Ledger, months: list[date], context: Context) -> list[MaterialRow]:
    """From the entries alone: an opening total names no material."""
    found: dict[tuple[str, str], list[Use]] = defaultdict(list)
    for month in ledger.months(months):
        for part in (each for each in month.parts if each.entered):
            for use in ledger.tally(part.operation, month.month).uses:
                found[part.operation, use.material].append(use)
    name = namer(context)
    rows = [
        MaterialRow(
            name("operation", line),
            name("material", material),
            sum((use.mass_kg for use in uses), ZERO),
            Total(added(use.amounts for use in uses), ()),
        )
        for (line, material), uses in found.items()
    ]
    return sorted(rows, key=lambda row: (row.line.casefold(), -row.total.voc.emitted_kg))
