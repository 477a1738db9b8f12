"""What a plant wrote down, indexed by day."""

import datetime
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from vocrules import units
from vocrules.arithmetic import ONE, ZERO
from vocrules.errors import InvalidInput
from vocrules.periods import Period, check_order, days, holds
from vocrules.plant.devices import Device
from vocrules.plant.formulations import compose
from vocrules.plant.materials import Material


class Entry(NamedTuple):
    """An amount of one material used on one day, or over a span of days within a month."""

    date: date
    material: str
    quantity: Decimal
    unit: str
    method: str = ""
    controlled: bool = True  # False is a bypass
    batch: str = ""
    through: datetime.date | None = None
    id: int | None = None
    added_to: str = ""  # the coating that a thinner went into
    mix: str = ""  # the recipe, where this is part of an amount mixed
    mix_coating: str = ""  # that recipe's first coating

    @property
    def last(self) -> datetime.date:
        return self.through or self.date

    @property
    def is_span(self) -> bool:
        return self.through is not None and self.through > self.date


class Purchase(NamedTuple):
    date: date
    material: str | None  # None while unmatched
    quantity: Decimal
    unit: str
    batch: str = ""


class Reclaim(NamedTuple):
    """Material that was logged as used, then collected and sent for recovery or disposal."""

    date: date
    material: str
    quantity: Decimal
    unit: str
    id: int | None = None


class IdleWeekdays(NamedTuple):
    """ISO weekdays that need no entry, from a date until the next change."""

    since: date
    weekdays: Sequence[int]


def check_span(first: date, through: date | None) -> None:
    check_order(first, through, "through")
    if through and (through.year, through.month) != (first.year, first.month):
        raise InvalidInput("through", "A span must stay within one month. Split it at month end.")


class Operation:
    def __init__(
        self,
        code: str,
        entries: Iterable[Entry] = (),
        idle_days: Iterable[Period] = (),
        idle_weekdays: Iterable[IdleWeekdays] = (),
        hours: Mapping[date, Decimal] | None = None,
        reclaims: Iterable[Reclaim] = (),
        deviation_days: Iterable[Period] = (),
        shares: Mapping[date, Decimal] | None = None,
    ) -> None:
        """`deviation_days` are those of its own failed checks. `shares` say how much of a day's
        controlled use fell within a deviation."""
        self.code = code
        self.hours = hours or {}
        self.reclaims = list(reclaims)
        self.deviation_days = list(deviation_days)
        self.shares = shares or {}
        self.idle_days = list(idle_days)
        self.idle_weekdays = sorted(idle_weekdays, key=lambda change: change.since, reverse=True)
        self.by_day: dict[date, list[Entry]] = {}
        self._spans: list[Entry] = []
        for entry in entries:
            if entry.quantity <= 0:
                raise InvalidInput("quantity", "An amount used must be above 0.")
            if entry.through is None:
                self.by_day.setdefault(entry.date, []).append(entry)
                continue
            check_span(entry.date, entry.through)
            self._spans += [entry] if entry.is_span else []
            for day in days(entry.date, entry.through):
                self.by_day.setdefault(day, []).append(entry)

    def entries(self, period: Period) -> list[Entry]:
        """Each entry that touches the period, once."""
        if period.start == period.end:
            return list(self.by_day.get(period.start, ()))
        return [
            entry
            for day in days(*period)
            for entry in self.by_day.get(day, ())
            if day == entry.date or day == period.start
        ]

    def with_only(self, entries: Iterable[Entry]) -> "Operation":
        """A copy with these entries in place of its own."""
        line, new = copy(self), Operation(self.code, entries)
        line.by_day, line._spans = new.by_day, new._spans
        return line

    def spans(self, period: Period) -> list[Entry]:
        """The totals for several days that touch the period."""
        return [e for e in self._spans if e.date <= period.end and period.start <= e.last]

    def is_idle(self, day: date) -> bool:
        weekdays = next((each.weekdays for each in self.idle_weekdays if each.since <= day), ())
        return day.isoweekday() in weekdays or holds(self.idle_days, day)

    def working_days(self, entry: Entry) -> list[date]:
        """A total's days without the idle ones; all of them, if every one is idle."""
        span = days(entry.date, entry.last)
        return span if len(span) == 1 else [day for day in span if not self.is_idle(day)] or span


class Plant:
    """Holds caches: make a new one when the records change."""

    def __init__(
        self,
        operations: Iterable[Operation],
        materials: Iterable[Material],
        devices: Iterable[Device] = (),
        purchases: Iterable[Purchase] = (),
    ) -> None:
        self.operations = {operation.code: operation for operation in operations}
        self.materials = {material.code: material for material in materials}
        self.devices = {device.code: device for device in devices}
        self.purchases: dict[date, list[Purchase]] = {}
        for purchase in purchases:
            self.purchases.setdefault(purchase.date, []).append(purchase)
        self.memo: dict[object, object] = {}
        self._services: dict[str, list[tuple[date, date, Device]]] = {}
        for device in self.devices.values():
            for operation, first, last in device.services:
                served = self._services.setdefault(operation, [])
                if any(first <= b and a <= last for a, b, _ in served):
                    raise InvalidInput("operations", f"Two devices serve {operation} at once.")
                served.append((first, last, device))

    def with_entries(
        self, operation: str, entries: Iterable[Entry], hours: Mapping[date, Decimal] | None = None
    ) -> "Plant":
        """A copy in which the operation also has these entries and hours."""
        plant, line = copy(self), copy(self.operations[operation])
        more, line.hours = Operation(operation, entries), {**line.hours, **(hours or {})}
        line.by_day, line._spans = dict(line.by_day), line._spans + more._spans
        for day, added in more.by_day.items():
            line.by_day[day] = [*line.by_day.get(day, ()), *added]
        plant.operations, plant.memo = {**self.operations, operation: line}, {}
        return plant

    def of_lines(self, codes: Iterable[str]) -> "Plant":
        """A copy with only these operations."""
        plant = copy(self)
        plant.operations, plant.memo = {code: self.operations[code] for code in codes}, {}
        return plant

    def device_on(self, operation: str, day: date) -> Device | None:
        for first, last, device in self._services.get(operation, ()):
            if first <= day <= last:
                return device
        return None

    def is_ever_served(self, operation: str) -> bool:
        return operation in self._services

    def deviation_share(self, operation: Operation, entry: Entry) -> Decimal:
        """The share of a controlled entry's credit that a deviation puts in doubt."""
        share = ZERO
        for day in days(entry.date, entry.last):
            device = self.device_on(operation.code, day)
            if device and (
                device.deviates(day)
                or holds(operation.deviation_days, day)
                or (device.is_unread(day) and day in operation.working_days(entry))
            ):
                share = max(share, operation.shares.get(day, ONE))
        return share

    def is_accounted_for(self, operation: Operation, day: date) -> bool:
        for entry in operation.by_day.get(day, ()):
            if self.materials[entry.material].kind != "cleanup":
                return True
        return operation.is_idle(day)

    def missing_days(self, operation: Operation, period: Period) -> list[date]:
        return [day for day in days(*period) if not self.is_accounted_for(operation, day)]

    def counted_entries(self, operation: Operation, period: Period) -> list[Entry]:
        return [e for e in operation.entries(period) if self.materials[e.material].counted]

    def formulation_changes_within(self, entry: Entry) -> bool:
        if entry.through is None:
            return False
        material = self.materials[entry.material]
        return len({material.sheet(day, entry.batch) for day in days(entry.date, entry.last)}) > 1

    def volume_l(self, entry: Entry) -> Decimal | None:
        """None for a mass whose density is unknown."""
        if entry.unit in units.LITRES:
            return entry.quantity * units.LITRES[entry.unit]
        material = self.materials[entry.material]
        sheet = material.sheet(entry.date, entry.batch)
        if sheet is None or self.formulation_changes_within(entry):
            return None
        return units.litres(entry.quantity, entry.unit, compose(sheet, material.kind).density_kg_l)

    def voc_kg(self, entry: Entry) -> Decimal | None:
        """None where no single formulation gives it."""
        material = self.materials[entry.material]
        sheet = material.sheet(entry.date, entry.batch)
        if sheet is None or self.formulation_changes_within(entry):
            return None
        voc_kg_l, volume_l = compose(sheet, material.kind).voc_kg_l, self.volume_l(entry)
        return None if voc_kg_l is None or volume_l is None else volume_l * voc_kg_l

    def volatiles_kg(self, entry: Entry) -> Decimal | None:
        """VOC and exempt solvent. Where no ingredient gives the exempt solvent's weight, it is all
        that is not known to be something else, which gives a recovery device the least credit."""
        material, voc_kg = self.materials[entry.material], self.voc_kg(entry)
        sheet, volume_l = material.sheet(entry.date, entry.batch), self.volume_l(entry)
        if voc_kg is None or sheet is None or volume_l is None:
            return None
        parts, exempt = compose(sheet, material.kind), material.shares(sheet).exempt_weight()
        mass_kg = volume_l * parts.density_kg_l
        water_kg = volume_l * (parts.water_volume or ZERO) * units.WATER_KG_PER_L
        most_kg = max(voc_kg, mass_kg * (ONE - (parts.solids_weight or ZERO)) - water_kg)
        if exempt:
            return min(most_kg, voc_kg + mass_kg * exempt)
        return most_kg if parts.exempt_volume else voc_kg
