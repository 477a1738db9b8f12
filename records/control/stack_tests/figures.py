"""A test's E, F and R laid out for a page. The engine works them out."""

from collections.abc import Collection, Sequence
from datetime import date
from decimal import ROUND_DOWN, Decimal
from typing import NamedTuple

import vocrules
from facilities.models import ControlDevice, Operation
from facilities.recordkeeping.context import Context
from records.control.models import StackTest
from vocrules.plant.stack_tests import Efficiency


class Row(NamedTuple):
    label: str
    by_run: dict[int, Decimal | None]
    value: Decimal | None
    note: str = ""


class Figures(NamedTuple):
    numbers: Sequence[int]  # of the runs
    rows: list[Row]
    without_capture: list[Operation]


def served_lines(device: ControlDevice, since: date) -> set[str]:
    return {each.operation for each in device.services() if each.last >= since}


def figures_of(
    test: vocrules.StackTest, numbers: Sequence[int], served: Collection[str], context: Context
) -> Figures:
    """For the lines that the test names, and those that the device serves."""

    def row(label: str, whole: Efficiency, figure: str, note: str = "") -> Row:
        singly = [getattr(whole._replace(runs=(run,)), figure) for run in whole.runs]
        return Row(label, dict(zip(numbers, singly, strict=True)), getattr(whole, figure), note)

    named = {each.operation for run in test.runs for each in run.streams}
    named |= {each.operation for each in test.capture_efficiencies}
    rows, without_capture = [row("Destroyed (E)", test.efficiency(""), "destruction")], []
    for line in context.by_id(Operation).values():
        if line.code in named or line.code in served:
            shown = test.efficiency(line.code)
            stated = f"Stated: {shown.stated_capture.method}" if shown.stated_capture else ""
            rows.append(row(f"{line}: captured (F)", shown, "capture", stated))
            rows.append(row(f"{line}: overall (R)", shown, "reduction"))
            if shown.capture is None:
                without_capture.append(line)
    return Figures(numbers, rows, without_capture)


class EarlierCapture(NamedTuple):
    test: StackTest
    percent: str


def earlier_capture(device: ControlDevice, line: str, before: date) -> EarlierCapture | None:
    """What a retest of destruction alone may carry over. Rounded down, so it gains nothing."""
    for test in device.stack_tests.filter(voided=False, tested_on__lt=before).order_by(
        "-tested_on"
    ):
        shown = test.for_engine()
        if shown.counts and (capture := shown.efficiency(line).capture) is not None:
            percent = (capture * 100).quantize(Decimal("0.0001"), ROUND_DOWN)
            return EarlierCapture(test, format(percent.normalize(), "f"))
    return None
