"""A facility's months, line by line. An ended month is kept until the close finds it changed."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple, cast

from django.db.models import OuterRef, Q, Subquery

import vocrules
from compliance.loading import Setup
from compliance.totals.models import MonthTally, OpeningTotal, Scope, engine_scope
from facilities import journal, turns
from facilities.models import Operation, Requirement
from records.models import IdleDay, OperatingHours, Usage
from vocrules import Period, Plant, Tally, codec
from vocrules.measures import totals
from vocrules.measures.stretches import Stretch, month_stretch
from vocrules.measures.totals import Month, Start
from vocrules.periods import month_end, month_start, months_between

Kept = tuple[str, date, str]  # a line, a month, and "" for its Tally or the way of its Stretch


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
        self._as_of = self.facility.yesterday()
        self._sums: dict[Kept, Any] = {}
        self._plants: dict[tuple[str, date], Plant] = {}
        self._asked_about: set[str] = set()  # the lines under the limits that were gathered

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
    def _materials(self) -> dict[str, vocrules.Material]:
        return {each.code: each for each in self.setup.materials.values()}

    @cached_property
    def _as_stored(self) -> vocrules.Ledger:
        return vocrules.Ledger(
            self.starts,
            self._openings,
            self.tally,
            self._plant,
            lambda code: self._materials[code],
            self.sums,
            self._as_of,
            self._early_hours,
        )

    def _early_hours(self) -> dict[str, dict[date, Decimal]]:
        early = Q(pk__in=[])
        for code, id in self._ids.items():
            start = self.starts.get(code)
            early |= Q(operation=id, date__lt=(start and start.month) or date.max)
        found: dict[str, dict[date, Decimal]] = defaultdict(dict)
        rows = OperatingHours.objects.filter(early, voided=False)
        for code, day, hours in rows.values_list("operation__code", "date", "hours"):
            found[code][day] = hours
        return found

    def for_engine(
        self,
        months: Iterable[date],
        scope: vocrules.Scope,
        overlay: Overlay | None = None,
        way: str = "",
    ) -> vocrules.Ledger:
        """With the scope's lines in these months read in one go."""
        self._load(
            (code, month, way)
            for month in months
            for code, start in self.starts.items()
            if (start.month or date.max) <= month and code in (scope.operations or self.starts)
            if not (overlay and overlay.covers(code, month))
        )
        if overlay is None:
            return self._as_stored
        months = months_between(*overlay.months)
        return self._as_stored.with_plant(overlay.plant, months, overlay.lines)

    def for_limit(
        self, limit: vocrules.Limit, days: Period, overlay: Overlay | None = None
    ) -> vocrules.Ledger:
        """A window in days reads the entries of the months at its two ends, and no others."""
        self._asked_about.update(limit.scope.operations or self.starts)
        whole = [
            month
            for month in months_between(*days)
            if not limit.window.is_daily
            or (days.start <= month and month_end(month).day <= limit.window.length)
            if month_end(month) <= days.end
        ]
        return self.for_engine(whole, limit.scope, overlay, limit.way)

    def months(self, months: list[date], scope: Scope = None) -> list[Month]:
        within = engine_scope(scope)
        return list(self.for_engine(months, within).months(months, within))

    def tally(self, code: str, month: date) -> Tally:
        return cast(Tally, self.sums(code, month, ""))

    def sums(self, code: str, month: date, way: str) -> Any:
        self._load([(code, month, way)])
        return self._sums[code, month, way]

    def _read(self, codes: Iterable[str], month: date) -> Plant:
        lines = [self.setup.operations[self._ids[code]] for code in codes]
        return self.setup.plant(lines, Period(month, month))

    def _plant(self, code: str, month: date) -> Plant:
        if (code, month) not in self._plants:
            codes = [
                each for each in {code, *self._asked_about} if (each, month) not in self._plants
            ]
            plant = self._read(codes, month)
            self._plants |= {(each, month): plant for each in codes}
        return self._plants[code, month]

    def _load(self, asked: Iterable[Kept]) -> None:
        wanted = set(asked) - self._sums.keys()
        ended = {each for each in wanted if each[1] < self.open_month and self._trusts_kept}
        if ended:
            self._sums |= self.kept(ended)
        missing = wanted - self._sums.keys()
        for month in {month for _, month, _ in missing}:  # a month at a time, to spare memory
            own = [(code, way) for code, each, way in missing if each == month]
            # A limit's windows and its headroom will ask for the entries again.
            plant = None if self._asked_about else self._read({code for code, _ in own}, month)
            for code, way in own:
                records = plant or self._plant(code, month)
                self._sums[code, month, way] = (
                    month_stretch(records, code, month, way, self._as_of)
                    if way
                    else vocrules.tally(records, code, month, self._as_of)
                )
        if missing & ended:
            self._keep(missing & ended)

    def kept(self, only: set[Kept] | None = None) -> dict[Kept, Tally | Stretch]:
        found = MonthTally.objects.filter(facility=self.facility)
        if only:
            codes, months, ways = map(set, zip(*only, strict=True))
            ids = [self._ids[code] for code in codes]
            found = found.filter(operation__in=ids, month__in=months, way__in=ways)
        return {
            (code, month, way): codec.loads(Stretch, text) if way else codec.loads(Tally, text)
            for code, month, way, text in found.values_list(
                "operation__code", "month", "way", "tally"
            )
        }

    def _keep(self, new: set[Kept]) -> None:
        rows = [
            MonthTally(
                facility=self.facility,
                operation_id=self._ids[code],
                month=month,
                way=way,
                tally=codec.dumps(self._sums[code, month, way]),
            )
            for code, month, way in new
        ]
        with turns.if_free(), journal.locked(self.facility):
            # After a later change, the close may have passed these months already.
            if self.facility.journal_length == self.setup.journal_length:
                MonthTally.objects.bulk_create(rows, ignore_conflicts=True)
