"""The control devices in service, and the tests and readings that earned credit."""

from collections.abc import Iterator

from compliance.reports.blocks import Block, Cell, Column, Heading, Section, Table
from compliance.reports.contents import Contents
from facilities import formatting
from facilities.models import ControlDevice, Operation
from vocrules import Recovery
from vocrules.arithmetic import ZERO, exact
from vocrules.limits.credit import Control, Credits


def devices_in_service(contents: Contents) -> dict[ControlDevice, list[str]]:
    """Each with the names of the lines that it served in the period."""
    start, end = contents.period
    found = {}
    for device in contents.context.live(ControlDevice):
        codes = {s.operation: 0 for s in device.services() if s.first <= end and s.last >= start}
        if codes:
            found[device] = [str(contents.context.find(Operation, code)) for code in codes]
    return found


def control_equipment(contents: Contents) -> Section | None:
    devices = devices_in_service(contents)
    if not devices:
        return None
    rows: list[list[Cell | str]] = [
        [
            Cell(device.name, contents.link("control-devices-detail", device.pk)),
            device.get_kind_display(),
            ", ".join(lines),
        ]
        for device, lines in devices.items()
    ]
    table = Table([Column("Device", 2), Column("Kind", 1.4), Column("Lines served", 3)], rows)
    credited = list(_credited(contents))
    blocks = [table, *_stack_tests(contents, credited), *_recovered(contents, credited)]
    return Section("control", "Control equipment", blocks)


def _device(contents: Contents, code: str) -> str:
    return str(contents.context.find(ControlDevice, code) or code)


def _credited(contents: Contents) -> Iterator[tuple[str, Control]]:
    """Each with its line's name. A line with no requirement has those that its totals took."""
    for result in contents.performance_tests:
        yield from ((result.of.scope_name, each) for each in result.inputs.controls)
    required = {result.of.operation for result in contents.performance_tests}
    for line in (each for each in contents.lines if each not in required):
        plant, own = contents.plant, contents.plant.operations[line.code]
        credits = Credits(plant, own, None, contents.period, lambda *finding: None)
        for entry in own.entries(contents.closed_days):
            if plant.materials[entry.material].kind != "powder":
                credits.control_for(entry)
        yield from ((line.name, each) for each in credits.controls)


def _stack_tests(contents: Contents, credited: list[tuple[str, Control]]) -> Iterator[Block]:
    used = {(line, control.device, control.efficiency): 0 for line, control in credited}
    rows: list[list[Cell | str]] = []
    for operation, device, test in used:
        if test:
            stated = f"stated: {test.stated_capture.method}" if test.stated_capture else ""
            address = contents.link("stack-tests-detail", test.test_id)
            rows.append(
                [
                    Cell(formatting.day(test.tested_on), address),
                    _device(contents, device),
                    operation,
                    str(len(test.runs)),
                    Cell(formatting.percent(test.capture), below=stated),
                    formatting.percent(test.destruction),
                    formatting.percent(test.reduction),
                ]
            )
    columns = [
        Column("Tested on", 1.1),
        Column("Device", 1.7),
        Column("Line", 1.7),
        Column("Runs", 0.6, True),
        *(Column(each, 1.25, True) for each in ("Capture F", "Destruction E", "Reduction R")),
    ]
    if rows:
        yield from (Heading("Stack tests that earned credit"), Table(columns, rows))


@exact
def _recovered(contents: Contents, credited: list[tuple[str, Control]]) -> list[Block]:
    readings: dict[str, set[Recovery]] = {}
    for _, control in credited:
        for reading in control.recoveries:
            readings.setdefault(control.device, set()).add(reading)
    days = {"from": contents.period.start, "to": contents.period.end}
    rows: list[list[Cell | str]] = [
        [
            _device(contents, code),
            Cell(str(len(own)), contents.link("recoveries-list", device=code, **days)),
            formatting.mass(sum((each.mass_kg for each in own), ZERO), contents.facility),
        ]
        for code, own in readings.items()
    ]
    columns = [Column("Device", 4), Column("Readings", 1, True), Column("Recovered", 1.4, True)]
    return [Heading("Solvent recovered, as credited"), Table(columns, rows)] if rows else []
