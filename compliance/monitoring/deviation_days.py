"""What the engine needs to know of monitoring: events, days with readings, and failed checks."""

from collections import defaultdict
from datetime import date
from decimal import Decimal
from typing import Any

from compliance.monitoring.models import Event, MonitoredDay
from facilities.models import ControlDevice, Facility, Operation
from records.checks.models import Check, CheckRecord
from records.control.models import DeviationShare, OperatingLimit
from vocrules import Period
from vocrules.plant.checks import failing


def failing_days(check: Check) -> list[Period]:
    """From each failed record until the day before the next good one."""
    rule = check.for_engine()
    found = CheckRecord.objects.filter(for_check=check, voided=False).order_by("date", "id")
    rows = found.values_list("date", "passed", "value")
    return failing(rule, ((day, rule.is_good(passed, value)) for day, passed, value in rows))


class DeviationDays:
    """Read once for a facility that has a control device. Events must have been found first."""

    def __init__(self, facility: Facility, devices: list[ControlDevice]) -> None:
        self._events: dict[int, list[Event]] = defaultdict(list)
        self._limits: dict[int, list[OperatingLimit]] = defaultdict(list)
        self._read: dict[int, set[date]] = defaultdict(set)
        self._shares: dict[int, dict[date, Decimal]] = defaultdict(dict)
        # By the ids of the check's line and device, either or both of which are None.
        self._failing: dict[tuple[int | None, int | None], list[Period]] = defaultdict(list)
        if not devices:
            return
        live = {"facility": facility, "voided": False}
        for check in Check.objects.filter(withholds_credit=True, **live):
            self._failing[check.operation_id, check.device_id] += failing_days(check)
        if any(device.kind != "recovery" for device in devices):
            for event in Event.objects.filter(facility=facility).order_by("start"):
                self._events[event.device_id].append(event)
            for limit in OperatingLimit.objects.filter(**live):
                self._limits[limit.device_id].append(limit)
            for id, day in MonitoredDay.objects.filter(device__in=devices).values_list(
                "device", "date"
            ):
                self._read[id].add(day)
        if self._failing or self._events or self._limits:
            shares = DeviationShare.objects.filter(**live).values_list("operation", "date", "share")
            for id, day, share in shares:
                self._shares[id][day] = share

    def failing_on(self, line: Operation) -> list[Period]:
        """The days of its own failed checks, and the whole facility's."""
        return [*self._failing[line.pk, None], *self._failing[None, None]]

    def of_line(self, line: Operation) -> dict[str, Any]:
        """Arguments for `vocrules.Operation`."""
        return {"deviation_days": self.failing_on(line), "shares": self._shares[line.pk]}

    def of_device(self, device: ControlDevice) -> dict[str, Any]:
        """Arguments for `vocrules.Device`."""
        limits = [each.for_engine() for each in self._limits[device.pk]]
        watched = [each.dates for each in limits if each.sets_temperature]
        excursions, downtime, deviating = [], [], list(self._failing[None, device.pk])
        for event in self._events[device.pk]:
            days = Period(event.first_day, event.last_day)
            if event.operating_limit_id:
                deviating.append(days)
            elif event.kind == "downtime":
                downtime.append(days)
                deviating += filter(None, map(days.overlap, watched))
            else:
                excursions.append(event.days)
        return {
            "excursions": excursions,
            "downtime": Period.joined(downtime),
            "deviation_days": Period.joined(deviating),
            "watched": watched,
            "read_days": self._read[device.pk],
            "retests": [(each.dates, each.retest_years) for each in limits if each.retest_years],
        }
