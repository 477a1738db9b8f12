"""Which control, if any, each entry of a period earns credit for."""

from collections.abc import Callable, Iterable
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from vocrules.arithmetic import ZERO
from vocrules.catalogue import Standard
from vocrules.periods import Period, days, holds
from vocrules.plant.devices import Device, Recovery
from vocrules.plant.records import Entry, Operation, Plant
from vocrules.plant.stack_tests import Efficiency

# The ways to work out R: over the month; day by day; over the month, with exempt solvent counted
# among what a recovery device could have recovered.
BY_MONTH, BY_DAY, OF_VOLATILES = "month", "day", "volatiles"

Notice = Callable[[str, str, Iterable[date]], None]


class Control(NamedTuple):
    """A destruction device under one stack test, or a recovery device and its readings."""

    device: str
    efficiency: Efficiency | None = None
    recoveries: tuple[Recovery, ...] = ()
    others_voc_kg: Decimal = Decimal(0)  # Mc of the other operations on a recovery device


class Credits:
    """Collects the controls of one operation's period, and notes findings on the way.

    With no standard it serves mass totals, where controlled cleanup solvent earns credit too.
    """

    def __init__(
        self,
        plant: Plant,
        operation: Operation,
        standard: Standard | None,
        period: Period,
        note: Notice,
        by_day: bool = False,
    ) -> None:
        """`by_day` credits each day of the period as a daily test would."""
        self.plant = plant
        self.operation = operation
        self.standard = standard
        self.period = period
        self.note = note
        self.by_day = by_day
        self.weigh = plant.voc_kg  # what a recovery device's readings are shared by
        self.controls: list[Control] = []
        self._recovery: dict[Device, Control | None] = {}

    def control_for(self, entry: Entry) -> int | None:
        """An index into `controls`, or None for uncontrolled use."""
        if not entry.controlled:
            return None
        span = days(entry.date, entry.last)
        devices = [self.plant.device_on(self.operation.code, day) for day in span]
        device = devices[0]
        if devices.count(device) < len(devices):
            self.note("change_within_span", entry.material, span)
            return None
        if device is None:
            return None
        if device.kind == "recovery":
            control = self._recovered(device, entry, span)
        else:
            control = self._destroyed(device, entry, span)
        if control is None:
            return None
        if control not in self.controls:
            self.controls.append(control)
        return self.controls.index(control)

    def _destroyed(self, device: Device, entry: Entry, span: list[date]) -> Control | None:
        shown = [
            device.efficiency(
                self.operation.code, day, Period(day, day) if self.by_day else self.period
            )
            for day in span
        ]
        if shown.count(shown[0]) < len(shown):
            self.note("change_within_span", entry.material, span)
            return None
        if device.ignored_tests:
            latest = device.latest_test_date(entry.date, self.period) or date.min
            ignored = [test.tested_on for test in device.ignored_tests]
            newer = [day for day in ignored if latest <= day <= self.period.end]
            self.note("stack_test_ignored", device.code, newer)
        if shown[0] is None:
            self.note("no_valid_stack_test", device.code, span)
            return None
        if not self.standard or self.standard.control:  # credit is not kept in a deviation
            return Control(device.code, shown[0])
        for first, last, long in device.excursions:
            if long or self.standard.counts_three_hour_excursion:
                touched = days(max(first, entry.date), min(last, entry.last))
                self.note("temperature_excursion", device.code, touched)
        if device.downtime or device.read_days is not None:
            for day in self.operation.working_days(entry):
                if device.read_days is not None and day not in device.read_days:
                    self.note("not_monitored", device.code, [day])
                elif holds(device.downtime, day):
                    self.note("monitor_downtime", device.code, [day])
        return Control(device.code, shown[0])

    def _recovered(self, device: Device, entry: Entry, span: list[date]) -> Control | None:
        if self.by_day:
            totals = [
                each
                for each in self.operation.spans(Period(entry.date, entry.last))
                if each.controlled and self.plant.materials[each.material].kind != "powder"
            ]
            for each in totals:  # a day's recovery cannot be set against an unknown share of them
                self.note("no_daily_figures", each.material, days(each.date, each.last))
            if totals:
                return None
        if self.standard and self.standard.daily_recovery_readings:
            used = [day for day in span if len(span) == 1 or not self.operation.is_idle(day)]
            unread = [day for day in used if day not in device.recoveries]
            self.note("recovery_not_daily", device.code, unread)
        if device not in self._recovery:
            period = days(*self.period)
            readings = tuple(each for day in period for each in device.recoveries.get(day, ()))
            if readings:
                control = Control(device.code, None, readings, self._others_voc_kg(device))
                self._recovery[device] = control
            else:
                self.note("no_recovery_reading", device.code, period)
                self._recovery[device] = None
        return self._recovery[device]

    def _others_voc_kg(self, device: Device) -> Decimal:
        """Mc of the other operations on this device, which share what it recovered."""
        total = ZERO
        for code, first, last in device.services:
            shared = Period(max(first, self.period.start), min(last, self.period.end))
            if code == self.operation.code or shared.start > shared.end:
                continue
            other = self.plant.operations[code]
            self.note("shared_device_incomplete", code, self.plant.missing_days(other, shared))
            for entry in self._sharing(other, shared):
                voc_kg = self.weigh(entry)
                if voc_kg is None or entry.date < shared.start or entry.last > shared.end:
                    self.note("shared_device_incomplete", code, days(entry.date, entry.last))
                elif entry.controlled:
                    total += voc_kg
        return total

    def _sharing(self, other: Operation, period: Period) -> list[Entry]:
        entries = self.plant.counted_entries(other, period)
        if self.standard is None:
            kinds = ((e, self.plant.materials[e.material].kind) for e in other.entries(period))
            entries += [entry for entry, kind in kinds if kind == "cleanup" and entry.controlled]
        return entries
