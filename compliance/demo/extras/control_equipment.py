"""Readings, operating limits, calibrations and an ordered retest for the demo's oxidizers."""

from collections.abc import Iterator
from datetime import date, timedelta
from random import Random
from typing import Any

from django.contrib.auth.models import User

from compliance.equipment import explanations
from compliance.equipment.queries import controlled_voc_kg, events_between
from compliance.loading import Setup
from facilities.models import Facility
from facilities.recordkeeping.storing import store
from records.control.kinds import CALIBRATIONS, OPERATING_LIMITS, RETEST_ORDERS, TEMPERATURES
from records.control.models import StackTest
from vocrules import Period

_SHIFT = range(6 * 60, 16 * 60 + 1, 30)  # minutes of the day
_SENSORS = {"thermal": ["Firebox"], "catalytic": ["Catalyst inlet", "Catalyst outlet"]}
_ASKED = {
    "thermal": {"margin": 25, "least_destruction": "0.95", "retest_years": 5},
    "catalytic": {"minimum": 620, "least_rise": "0.8", "no_bypass": True},
}


def before_close(facility: Facility, manager: User, days: Period) -> None:
    test = StackTest.objects.filter(facility=facility, voided=False).first()
    if test is None:
        return
    is_new = not TEMPERATURES.records(facility).exists()
    worked = sorted(controlled_voc_kg(Setup(facility), test.device, days))
    faults = {worked[-8]: "cool", worked[-40]: "silent"} if is_new and len(worked) > 40 else {}
    readings = [each for day in worked for each in _shift(test, day, faults.get(day, ""))]
    store(TEMPERATURES, facility, None, readings)
    if is_new:
        _paperwork(facility, manager, test, days)


def _shift(test: StackTest, day: date, fault: str) -> Iterator[dict[str, Any]]:
    noise = Random(f"{day} {test.device.code}")
    for minute in _SHIFT:
        hour = minute / 60
        if fault == "silent" and 10 < hour < 13:
            continue
        heat = float(test.temperature) + 8 + noise.uniform(-6, 6)
        heat -= 110 if fault == "cool" and 9 <= hour < 12.5 else 0
        reading = {
            "device": test.device.code,
            "at": f"{day}T{minute // 60:02}:{minute % 60:02}",
            "temperature": f"{heat:.0f}",
            "unit": test.temperature_unit,
            "operating": minute != _SHIFT[-1],
        }
        if test.temperature_after is not None:
            rise = float(test.temperature_after - test.temperature) + noise.uniform(-8, 8)
            reading["temperature_after"] = f"{heat + rise:.0f}"
        yield reading


def _paperwork(facility: Facility, manager: User, test: StackTest, days: Period) -> None:
    device = test.device
    checks = [
        {
            "device": device.code,
            "sensor": sensor,
            "calibrated_on": str(
                days.end - timedelta(days=345 if device.kind == "thermal" else 150)
            ),
            "temperature": test.temperature,
            "indicated": test.temperature + 2 + number,
            "unit": test.temperature_unit,
            "performed_by": "Example Instruments",
        }
        for number, sensor in enumerate(_SENSORS[device.kind])
    ]
    store(CALIBRATIONS, facility, manager, checks)
    limit = {
        "code": "oxidizer-operation",
        "name": "Oxidizer operation",
        "device": device.code,
        "effective_from": str(days.start),
        "unit": test.temperature_unit,
        "averaging": "3_hour_block",
        "permit_condition": "Made-up condition 4.2",
    }
    store(OPERATING_LIMITS, facility, manager, [{**limit, **_ASKED[device.kind]}])
    if device.kind == "catalytic":
        order = {
            "device": device.code,
            "ordered_on": str(days.end - timedelta(days=65)),
            "due_on": str(days.end + timedelta(days=25)),
            "reference": "Made-up letter from the agency",
        }
        store(RETEST_ORDERS, facility, manager, [order])
    for event in events_between(facility, *days):
        if event.kind == "downtime":
            words = {"cause": "The logger lost power", "corrective_action": "Put it on a UPS"}
            explanations.explain(event, manager, words)
        elif device.kind == "thermal":
            words = {"cause": "The gas valve stuck", "corrective_action": "Replaced its actuator"}
            explanations.explain(event, manager, words)
