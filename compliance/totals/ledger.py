"""A facility's months, as the engine adds them up for a line, a group or the whole."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from datetime import date
from functools import cached_property
from typing import Any

from django.db.models import Exists, OuterRef, Subquery

from compliance.totals.models import MonthTally, OpeningTotal, OperationGroup
from compliance.totals.models.records import Scope
from compliance.totals.models.tallies import UsesByLine
from compliance.totals.tallies import Adder, tallied
from facilities.models import Facility, Operation, Requirement
from records.models import IdleDay, Usage
from vocrules import Plant
from vocrules.measures import totals
from vocrules.measures.totals import Month, Opening, Start
from vocrules.periods import month_start


def _earliest(model: Any, field: str) -> Subquery:
    found = model.objects.filter(operation=OuterRef("pk"), voided=False)
    return Subquery(found.order_by(field).values(field)[:1])


class Ledger:
    """Holds what it has read: make a new one when the records change."""

    def __init__(self, facility: Facility, open_plant: Plant | None = None) -> None:
        """`open_plant` is every line's open month, where the caller has read it already."""
        self.facility = facility
        self._open_plant = open_plant
        self.open_month = month_start(facility.today())
        self._tallies: dict[date, MonthTally | None] = {}
        self._openings: dict[date, dict[str, Opening]] = defaultdict(dict)  # by line's code
        self._wider_openings: dict[tuple[date, int | None], Opening] = {}  # by group's id

    @cached_property
    def lines(self) -> list[Any]:
        """In order of name, each with the dates of its first records."""
        opened = OpeningTotal.objects.filter(operation=OuterRef("pk"), voided=False)
        found = Operation.objects.filter(facility=self.facility, voided=False).annotate(
            first_use=_earliest(Usage, "date"),
            first_idle=_earliest(IdleDay, "date"),
            first_required=_earliest(Requirement, "effective_from"),
            opened=Exists(opened),
        )
        return sorted(found, key=lambda line: (line.name.casefold(), line.pk))

    @cached_property
    def starts(self) -> dict[str, Start]:
        def first(days: Iterable[date | None]) -> date | None:
            return min(filter(None, days), default=None)

        return totals.starts(
            {o.code: first((o.first_use, o.first_idle, o.first_required)) for o in self.lines},
            first(line.first_use for line in self.lines),
            (line.code for line in self.lines if line.opened),
        )

    def codes_in(self, scope: Scope) -> Collection[str]:
        if isinstance(scope, OperationGroup):
            return list(scope.operations)
        return [scope.code] if scope else [line.code for line in self.lines]

    def load(self, months: Iterable[date]) -> None:
        """Read these months in one go."""
        new = sorted(set(months) - self._tallies.keys())
        if not new:
            return
        begun = {
            month: [
                code for code, start in self.starts.items() if (start.month or date.max) <= month
            ]
            for month in new
        }
        self._tallies |= dict.fromkeys(new)
        self._tallies |= self._read({month: codes for month, codes in begun.items() if codes})
        codes = {line.pk: line.code for line in self.lines}
        span = str(new[0])[:7], str(new[-1])[:7]
        found = OpeningTotal.objects.filter(facility=self.facility, voided=False, month__range=span)
        for stated in found:
            if stated.operation_id:
                self._openings[stated.first_day][codes[stated.operation_id]] = stated.for_engine()
            else:
                self._wider_openings[stated.first_day, stated.group_id] = stated.for_engine()

    def _read(self, wanted: dict[date, list[str]]) -> dict[date, MonthTally]:
        ended = {month: codes for month, codes in wanted.items() if month < self.open_month}
        adder, as_of = Adder(self.facility, self._open_plant), self.facility.yesterday()
        running = {month: adder.count(month, as_of) for month in wanted if month not in ended}
        return tallied(self.facility, ended) | running

    def months(self, months: list[date], scope: Scope = None) -> list[Month]:
        self.load(months)
        starts = {code: self.starts[code] for code in self.codes_in(scope) if code in self.starts}
        found = []
        for month in months:
            tally, own = self._tallies[month], None
            if not isinstance(scope, Operation):
                own = self._wider_openings.get((month, scope.pk if scope else None))
            entered = tally.lines if tally else {}
            found.append(totals.month_of(month, starts, entered, self._openings[month], own))
        return found

    def uses(self, month: date) -> UsesByLine:
        self.load([month])
        tally = self._tallies[month]
        return tally.materials if tally else {}
