"""A facility's months, line by line. An ended month is kept until the close finds it changed."""

from collections.abc import Collection, Iterable
from datetime import date
from functools import cached_property
from typing import Any, NamedTuple, cast

from django.db.models import OuterRef, Subquery

import vocrules
from compliance.loading import Setup
from compliance.totals.models import MonthTally, OpeningTotal, Scope, engine_scope
from facilities import journal
from facilities.models import Operation, Requirement
from records.models import IdleDay, Usage
from vocrules import Period, Plant, Tally, codec
from vocrules.measures import totals
from vocrules.measures.totals import Month, Start
from vocrules.periods import month_start


class Overlay(NamedTuple):
    """A plant to read in place of the stored records, for these lines in these whole months.

    It may hold entries that are typed or supposed, or just spare a second reading.
    """

    plant: Plant
    lines: Collection[str]
    months: Period

    def covers(self, line: str, month: date) -> bool:
        return line in self.lines and self.months.start <= month <= self.months.end


def _earliest(model: Any, field: str) -> Subquery:
    found = model.objects.filter(operation=OuterRef("pk"), voided=False)
    return Subquery(found.order_by(field).values(field)[:1])


class Ledger:
    """Holds what it has read: make a new one when the records change, and `revise` first."""

    def __init__(self, setup: Setup, trusts_kept: bool = True) -> None:
        self.setup, self.facility, self._trusts_kept = setup, setup.facility, trusts_kept
        self.open_month = month_start(self.facility.today())
        self._ids = {line.code: id for id, line in setup.operations.items()}
        self._tallies: dict[tuple[str, date], Tally] = {}

    @cached_property
    def lines(self) -> list[Any]:
        """In order of name, each with the dates of its first records."""
        found = Operation.objects.filter(facility=self.facility, voided=False).annotate(
            first_use=_earliest(Usage, "date"),
            first_idle=_earliest(IdleDay, "date"),
            first_required=_earliest(Requirement, "effective_from"),
            first_opened=_earliest(OpeningTotal, "month"),
        )
        return sorted(found, key=lambda line: (line.name.casefold(), line.pk))

    @cached_property
    def starts(self) -> dict[str, Start]:
        def first(days: Iterable[date | None]) -> date | None:
            return min(filter(None, days), default=None)

        return totals.starts(
            {o.code: first((o.first_use, o.first_idle, o.first_required)) for o in self.lines},
            first(line.first_use for line in self.lines),
            (line.code for line in self.lines if line.first_opened),
        )

    @cached_property
    def _openings(self) -> dict[tuple[date, vocrules.Scope], totals.Opening]:
        found = OpeningTotal.objects.filter(facility=self.facility, voided=False)
        return {
            (each.first_day, engine_scope(each.scope)): each.for_engine()
            for each in found.select_related("operation", "group")
        }

    @cached_property
    def _as_stored(self) -> vocrules.Ledger:
        return vocrules.Ledger(self.starts, self._openings, self.tally)

    def for_engine(
        self, months: Iterable[date], scope: vocrules.Scope, overlay: Overlay | None = None
    ) -> vocrules.Ledger:
        """With the scope's lines in these months read in one go."""
        self._load(
            (code, month)
            for month in months
            for code, start in self.starts.items()
            if (start.month or date.max) <= month and code in (scope.operations or self.starts)
            if not (overlay and overlay.covers(code, month))
        )
        if overlay is None:
            return self._as_stored

        def tally(code: str, month: date) -> Tally:
            if not overlay.covers(code, month):
                return self.tally(code, month)
            memo, key = overlay.plant.memo, (Tally, code, month)
            if key not in memo:
                memo[key] = self._added_up(overlay.plant, code, month)
            return cast(Tally, memo[key])

        # A line's very first entry may be one that is only typed.
        operations = overlay.plant.operations
        begun = {
            c: Start(overlay.months.start, False) for c in overlay.lines if operations[c].by_day
        }
        return vocrules.Ledger(begun | self.starts, self._openings, tally)

    def months(self, months: list[date], scope: Scope = None) -> list[Month]:
        within = engine_scope(scope)
        return list(self.for_engine(months, within).months(months, within))

    def tally(self, code: str, month: date) -> Tally:
        self._load([(code, month)])
        return self._tallies[code, month]

    def _added_up(self, plant: Plant, code: str, month: date) -> Tally:
        as_of = date.max if month < self.open_month else self.facility.yesterday()
        return vocrules.tally(plant, code, month, as_of)

    def _load(self, asked: Iterable[tuple[str, date]]) -> None:
        wanted = set(asked) - self._tallies.keys()
        ended = {each for each in wanted if each[1] < self.open_month and self._trusts_kept}
        if ended:
            self._tallies |= self.kept(ended)
        missing = wanted - self._tallies.keys()
        for month in {month for _, month in missing}:  # a month at a time, to spare memory
            lines = [self.setup.operations[self._ids[c]] for c, each in missing if each == month]
            plant = self.setup.plant(lines, Period(month, month))
            for line in lines:
                self._tallies[line.code, month] = self._added_up(plant, line.code, month)
        if missing & ended:
            self._keep(missing & ended)

    def kept(self, only: set[tuple[str, date]] | None = None) -> dict[tuple[str, date], Tally]:
        found = MonthTally.objects.filter(facility=self.facility)
        if only:
            found = found.filter(
                month__in={month for _, month in only},
                operation__in={self._ids[code] for code, _ in only},
            )
        rows = found.values_list("operation__code", "month", "tally")
        return {(code, month): codec.loads(Tally, text) for code, month, text in rows}

    def _keep(self, new: set[tuple[str, date]]) -> None:
        rows = [
            MonthTally(
                facility=self.facility,
                operation_id=self._ids[code],
                month=month,
                tally=codec.dumps(self._tallies[code, month]),
            )
            for code, month in new
        ]
        with journal.locked(self.facility):
            # After a later change, the close may have passed these months already.
            if self.facility.journal_length == self.setup.journal_length:
                MonthTally.objects.bulk_create(rows, ignore_conflicts=True)
