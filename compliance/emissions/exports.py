"""The year's summary and the caps' results as files."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from django.http import QueryDict

from compliance.advice import namer, pollutant_names
from compliance.emissions.summary import (
    by_material,
    figures,
    figures_by_line,
    months_of,
    year_asked,
)
from compliance.results.reader import Reader
from facilities.models import Facility
from records.exports.lists import Listing, exported
from vocrules.arithmetic import plain
from vocrules.measures.emissions import Amount
from vocrules.plant.substances import ALL_HAPS, VOC
from vocrules.units import POUND_KG, TON_KG

HEADINGS = ["period", "line", "material", "substance", "cas", "complete"]
HEADINGS += ["used_kg", "emitted_kg", "used_lb", "emitted_lb", "emitted_tons"]
HEADINGS += ["without_credit_kg"]  # where credit was taken in a deviation


@exported("annual-emissions")
def annual_emissions(facility: Facility, query: QueryDict) -> Listing:
    year = year_asked(query.get("year"), facility.today())
    return Listing(HEADINGS, _annual_rows(facility, year))


def _annual_rows(facility: Facility, year: int) -> Iterator[list[Any]]:
    reader = Reader(facility)
    ledger, context = reader.ledger, reader.context

    def substance(key: str) -> list[str]:
        if key in (VOC, ALL_HAPS):
            return [namer(context)("substance", key), ""]
        return [pollutant_names(context).get(key, ""), key]

    months = months_of(ledger, year)
    for period, window in [(str(year), months), *((f"{m:%Y-%m}", [m]) for m in months)]:
        for found in (figures(ledger, window), *figures_by_line(ledger, window)):
            for key in found.substances:
                complete = found.twelve.complete if key == VOC else found.haps_twelve.complete
                # An empty cell, not a zero, where nothing is known.
                masses: list[Any] = (
                    [None] * 5 if found.twelve.unknown else _masses(found.twelve.of(key))
                )
                where = str(found.scope or "Whole facility")
                other = found.twelve.differing_without_credit_kg(key)
                masses.append(other and Decimal(plain(other)))
                yield [period, where, "", *substance(key), complete, *masses]
    for row in by_material(ledger, months, context):
        for key, amount in reversed(row.total.amounts.items()):
            yield [str(year), row.line, row.material, *substance(key), None, *_masses(amount), None]


def _masses(amount: Amount) -> list[Any]:
    masses = (*amount, *(kg / POUND_KG for kg in amount), amount.emitted_kg / TON_KG)
    return [Decimal(plain(each)) for each in masses]
