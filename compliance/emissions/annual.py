"""A calendar year's emissions, for the emission inventory."""

from collections import defaultdict
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from django.core.exceptions import BadRequest

from compliance.advice import namer
from compliance.totals.ledger import Ledger
from facilities.recordkeeping.context import Context
from vocrules.arithmetic import ZERO
from vocrules.measures.emissions import Use, added
from vocrules.measures.totals import Total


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
