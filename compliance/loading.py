"""From the database to the rule engine's plant, in a fixed number of queries."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Any

from django.db import connection
from django.db.models import Q, TextField
from django.db.models.functions import Cast

import vocrules
from compliance.memory import MONITORING, Shelf, once
from compliance.monitoring.deviation_days import DeviationDays
from facilities.models import ControlDevice, Facility, Operation, Requirement
from records.control.models import Recovery, StackTest
from records.inventory.amounts import purchases_between
from records.inventory.models import MixUsage
from records.models import Formulation, IdleDay, Material, OperatingHours, Reclaim, Usage
from vocrules import Period
from vocrules.periods import month_end, month_start
from vocrules.plant.substances import Contents


class Setup:
    """A facility's records that are few: lines, requirements, materials, devices and tests."""

    def __init__(self, facility: Facility, shelf: Shelf | None = None) -> None:
        """`shelf` has what earlier requests read of these same records."""
        self.facility, self.shelf = facility, {} if shelf is None else shelf
        self.journal_length = facility.journal_length
        self.operations, self.requirements = once(self.shelf, "lines", self._lines)

    def _lines(self) -> tuple[dict[int, Operation], dict[int, list[vocrules.Requirement]]]:
        lines = Operation.objects.filter(facility=self.facility).order_by("name", "id")
        operations = {each.pk: each for each in lines}
        requirements = defaultdict(list)
        for stored in self._live(Requirement).order_by("standard", "effective_from"):
            stored.operation = operations[stored.operation_id]
            requirements[stored.operation_id].append(stored.for_engine())
        return operations, requirements

    def _live(self, model: Any) -> Any:
        return model.objects.filter(facility=self.facility, voided=False)

    @cached_property
    def materials(self) -> dict[int, vocrules.Material]:
        return once(self.shelf, "materials", self._materials)

    def _materials(self) -> dict[int, vocrules.Material]:
        contents: dict[int, dict[vocrules.Formulation, Contents]] = defaultdict(dict)
        for formulation in self._live(Formulation):
            contents[formulation.material_id][formulation.for_engine()] = formulation.contents()
        found = Material.objects.filter(facility=self.facility)
        return {
            id: vocrules.Material(code, kind, contents[id], category, contents[id])
            for id, code, kind, category in found.values_list("id", "code", "kind", "category")
        }

    @cached_property
    def devices(self) -> list[ControlDevice]:
        return once(self.shelf, "devices", lambda: list(self._live(ControlDevice)))

    @property
    def has_oxidizer(self) -> bool:
        return any(device.kind != "recovery" for device in self.devices)

    @cached_property
    def _tests(self) -> dict[int, list[vocrules.StackTest]]:
        tests = defaultdict(list)
        for test in self._live(StackTest).order_by("id") if self.has_oxidizer else ():
            tests[test.device_id].append(test.for_engine())
        return tests

    @cached_property
    def deviation_days(self) -> DeviationDays:
        return DeviationDays(self.facility, self.devices)

    def sharing_with(self, operations: Iterable[Operation]) -> set[int]:
        """These operations' ids, and those that ever shared a recovery device with one."""
        own = {operation.pk for operation in operations}
        return own.union(*(served for served in self._recovered if served & own))

    @cached_property
    def _recovered(self) -> list[set[int]]:
        return [self._served_by(each) for each in self.devices if each.kind == "recovery"]

    def _served_by(self, device: ControlDevice) -> set[int]:
        codes = {service.operation for service in device.services()}
        return {id for id, line in self.operations.items() if line.code in codes}

    def resting_on(self, ids: Iterable[int]) -> frozenset[int]:
        """The same ids, with `MONITORING` if temperatures can bear on one of these lines."""
        ids = frozenset(ids)
        return ids if ids.isdisjoint(self._monitored) else ids | {MONITORING}

    @cached_property
    def _monitored(self) -> set[int]:
        return {id for device in self.devices for id in self._served_by(device)}

    def plant(
        self,
        operations: Collection[Operation],
        period: Period,
        drafts: Sequence[Recovery] = (),
    ) -> vocrules.Plant:
        """All it takes to judge these operations' periods in the months of `period`.

        `drafts` are recovery readings that are not stored yet.
        """
        months = Period(month_start(period.start), month_end(period.end))
        year = Period(month_start(period.start, -11), months.end)  # what an exemption rests on
        claims = [
            (line.pk, each.exemption)
            for line in operations
            for each in self.requirements[line.pk]
            if each.exemption
        ]
        ids, small_users = self.sharing_with(operations), {id for id, _ in claims}
        entries = self._entries(ids - small_users, months) | self._entries(small_users, year)
        idle = idle_days(ids, year if claims else months)
        hours, reclaims = _hours(ids, months), self._reclaims(ids, months)
        lines = [
            vocrules.Operation(
                line.code,
                entries.get(id, ()),
                idle[id],
                line.idle_weekday_changes(),
                hours[id],
                reclaims[id],
                **self.deviation_days.of_line(line),
            )
            for id, line in self.operations.items()
            if id in ids
        ]
        devices = self._devices({line.code for line in operations}, months, drafts)
        by_purchases = any(evidence == "purchases" for _, evidence in claims)
        purchases = purchases_between(self.facility, year) if by_purchases else []
        return vocrules.Plant(lines, self.materials.values(), devices, purchases)

    def _entries(self, ids: set[int], window: Period) -> dict[int, list[vocrules.Entry]]:
        if not ids:
            return {}
        # A span stays within its month, so whole months hold every entry that touches them.
        found = Usage.objects.filter(operation__in=ids, date__range=window, voided=False)
        # As text and through a plain cursor: the ORM's converters would double the time.
        first, last = (Cast(name, TextField()) for name in ("date", "through"))
        columns = ("operation", first, "material", "quantity", "unit", "method", "controlled")
        query = (
            found.order_by("date", "id")
            .values_list(*columns, "batch", last, "id", "added_to", "origin")
            .query
        )
        entries = defaultdict(list)
        with connection.cursor() as cursor:
            cursor.execute(*query.sql_with_params())
            rows = cursor.fetchall()
        mixed = any(row[-1].startswith("mix-usage:") for row in rows)
        mixes = self._mixes(ids, window) if mixed else {}
        for line, day, material, quantity, unit, method, controlled, *more in rows:
            batch, through, id, to, origin = more
            entries[line].append(
                vocrules.Entry(
                    date.fromisoformat(day),
                    self.materials[material].code,
                    Decimal(quantity),
                    unit,
                    method,
                    bool(controlled),
                    batch,
                    through and date.fromisoformat(through),
                    id,
                    self.materials[to].code if to else "",
                    *mixes.get(origin, ()),
                )
            )
        return entries

    def _mixes(self, ids: set[int], window: Period) -> dict[str, tuple[str, str]]:
        """By the `origin` of the usage that each amount mixed made."""
        found = MixUsage.objects.filter(
            facility=self.facility, operation__in=ids, date__range=window, voided=False
        )
        return {
            f"mix-usage:{id}": (code, self.first_coating(components))
            for id, code, components in found.values_list("id", "mix__code", "components")
        }

    @cached_property
    def _coatings(self) -> set[str]:
        return {each.code for each in self.materials.values() if each.kind == "coating"}

    def first_coating(self, components: list[dict[str, str]]) -> str:
        """The material that gives a mix its category."""
        codes = [each["material"] for each in components]
        return next((code for code in codes if code in self._coatings), codes[0])

    def _reclaims(self, ids: set[int], window: Period) -> dict[int, list[vocrules.Reclaim]]:
        found = Reclaim.objects.filter(operation__in=ids, date__range=window, voided=False)
        reclaims = defaultdict(list)
        for each in found.order_by("date", "id"):
            code = self.materials[each.material_id].code
            reclaim = vocrules.Reclaim(each.date, code, each.quantity, each.unit, each.pk)
            reclaims[each.operation_id].append(reclaim)
        return reclaims

    def _devices(
        self, codes: set[str], window: Period, drafts: Sequence[Recovery]
    ) -> list[vocrules.Device]:
        serving = [d for d in self.devices if any(s.operation in codes for s in d.services())]
        recovering = [device for device in serving if device.kind == "recovery"]
        readings = defaultdict(list)
        for reading in (*_recoveries(recovering, window), *drafts):
            readings[reading.device_id].append(reading.for_engine())
        return [
            vocrules.Device(
                device.code,
                device.kind,
                device.services(),
                self._tests[device.pk],
                readings[device.pk],
                **self.deviation_days.of_device(device),
            )
            for device in serving
        ]

    def in_force(self, operation: Operation, day: date) -> list[vocrules.Requirement]:
        """The daily ones first."""
        found = [each for each in self.requirements[operation.pk] if each.covers(day)]
        return sorted(found, key=lambda each: vocrules.STANDARDS[each.standard].period)


def _recoveries(devices: list[ControlDevice], window: Period) -> Iterable[Recovery]:
    if not devices:
        return ()
    found = Recovery.objects.filter(device__in=devices, date__range=window, voided=False)
    return found.order_by("date", "id")


def _hours(ids: set[int], window: Period) -> dict[int, dict[date, Decimal]]:
    found = OperatingHours.objects.filter(operation__in=ids, date__range=window, voided=False)
    hours: dict[int, dict[date, Decimal]] = defaultdict(dict)
    for operation, day, run in found.values_list("operation", "date", "hours"):
        hours[operation][day] = run
    return hours


def idle_days(ids: set[int], window: Period) -> dict[int, list[Period]]:
    touching = Q(date__gte=window.start) | Q(through__gte=window.start)
    found = IdleDay.objects.filter(touching, operation__in=ids, date__lte=window.end, voided=False)
    idle = defaultdict(list)
    for operation, first, last in found.values_list("operation", "date", "through"):
        idle[operation].append(Period(first, last or first))
    return idle
