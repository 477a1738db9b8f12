"""How near a facility's twelve months come to making it a major source of HAPs."""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

import vocrules
from compliance.advice import namer
from compliance.limits import Books
from vocrules.catalogue.hap_rule import MAJOR_ALL_TON, MAJOR_ONE_TON
from vocrules.periods import month_start, months_between
from vocrules.plant.substances import ALL_HAPS, EACH_HAP

NEAR = Decimal("0.8")  # of a threshold
_YEAR, _FACILITY = vocrules.Window("month", 12), vocrules.Scope()


class Nearing(NamedTuple):
    tons: Decimal
    threshold: Decimal
    substance: str
    through: date
    is_partial: bool  # more may have been emitted than is known

    @property
    def is_reached(self) -> bool:
        return self.tons >= self.threshold


def nearing(books: Books, month: date) -> list[Nearing]:
    """As a cap would count it. An open month is short, so the last whole year is tried too."""
    ends = [month, month_start(month, -1)] if month == books.ledger.open_month else [month]
    found = []
    for substance, threshold in ((EACH_HAP, MAJOR_ONE_TON), (ALL_HAPS, MAJOR_ALL_TON)):
        cap = vocrules.Cap(substance, threshold, "ton", _YEAR, _FACILITY, ends[-1], None, False)
        highest = max(_tried(books, cap, each) for each in ends)
        found += [highest] if highest.tons >= NEAR * threshold else []
    return found


def _tried(books: Books, cap: vocrules.Cap, month: date) -> Nearing:
    year = _YEAR.ending(month)
    records = books.ledger.for_engine(months_between(*year), _FACILITY)
    outcome = vocrules.evaluate(vocrules.gather(records, cap, year, books.facility.yesterday()))
    name = namer(books.context)("substance", outcome.subject or cap.substance)
    is_partial = month == books.ledger.open_month or any(f.blocking for f in outcome.findings)
    return Nearing(outcome.value or Decimal(0), cap.limit, name, month, is_partial)
