"""All that one period's verdict rests on, apart from the rest of the plant.

These tuples, and those they hold, are stored by position (see `codec`). A new field goes last and
has a default, so that stored snapshots still load.
"""

from datetime import date
from decimal import Decimal
from typing import NamedTuple

from vocrules.catalogue import STANDARDS
from vocrules.limits.credit import Control
from vocrules.limits.findings import Finding
from vocrules.limits.requirements import Terms
from vocrules.plant.formulations import Sheet
from vocrules.plant.records import Entry


class CountedEntry(NamedTuple):
    """A counted entry with what applied to it. `sheet` and `control` index the snapshot's."""

    entry: Entry
    kind: str
    sheet: int | None
    control: int | None  # None earns no credit
    transfer_efficiency: Decimal | None
    in_deviation: Decimal | None = None  # the share of it used while the device was in deviation


class MonthOfUse(NamedTuple):
    month: date
    amount: Decimal
    from_prior_year: bool


class YearOfUse(NamedTuple):
    """The evidence for a small-user exemption."""

    evidence: str
    months: tuple[MonthOfUse, ...]
    gaps: str  # why it is not whole; empty if it is

    @property
    def total(self) -> Decimal:
        return sum((month.amount for month in self.months), Decimal(0))


class Snapshot(NamedTuple):
    operation: str
    start: date
    end: date
    terms: Terms
    lines: tuple[CountedEntry, ...]
    sheets: tuple[Sheet, ...]
    controls: tuple[Control, ...]
    findings: tuple[Finding, ...]  # those that take the rest of the plant to see
    year: YearOfUse | None = None

    @property
    def measure(self) -> str:
        return "average"

    def withheld(self, line: CountedEntry) -> Decimal:
        """The share of an entry that counts as uncontrolled, under a standard that says so."""
        if line.in_deviation and STANDARDS[self.terms.standard].control:
            return line.in_deviation
        return Decimal(0)
