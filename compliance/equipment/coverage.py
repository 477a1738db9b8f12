"""Which stack test speaks for each line on which dates, as the engine sees it."""

from datetime import date
from typing import NamedTuple

import vocrules
from facilities.models import ControlDevice
from vocrules.periods import DAY, Period, month_end
from vocrules.plant.operating_limits import stretches
from vocrules.plant.stack_tests import Efficiency


class Stretch(NamedTuple):
    first: date
    last: date | None  # None: from then on
    efficiency: Efficiency | None
    note: str


def with_tests(device: ControlDevice) -> vocrules.Device:
    tests = [each.for_engine() for each in device.stack_tests.filter(voided=False).order_by("id")]
    return vocrules.Device(device.code, device.kind, device.services(), tests)


def coverage(device: ControlDevice) -> dict[str, list[Stretch]]:
    """By the line's code, oldest first. A stretch with no efficiency is a gap."""
    engine = with_tests(device)
    found: dict[str, list[Stretch]] = {}
    for line, (start, end) in stretches(engine):
        own = found.setdefault(line, [])
        stretch = Stretch(start, None if end == date.max else end, *_on(engine, line, start))
        if own and own[-1][1:] == (start - DAY, *stretch[2:]):
            stretch = stretch._replace(first=own.pop().first)
        own.append(stretch)
    return found


def _on(device: vocrules.Device, line: str, day: date) -> tuple[Efficiency | None, str]:
    if shown := device.efficiency(line, day, Period(day, day)):
        return shown, ""
    if shown := device.efficiency(line, day, Period(day, month_end(day))):
        return shown, "Monthly results only: a first test reaches back to the start of its month."
    latest = device.latest_test_date(day, Period(day, day))
    if latest is None:
        return None, "Not yet tested in full."
    same_day = [each for each in device.stack_tests if each.tested_on == latest]
    if all(each.valid_until and each.valid_until < day for each in same_day):
        return None, "Conditions changed after the last test."
    return None, "The last test gives no capture figure for this line."
