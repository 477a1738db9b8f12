"""Coating and thinner that went past the control device that served its line."""

from collections import defaultdict

from compliance.reports.blocks import Block, Cell, Column, Section, Table, Text
from compliance.reports.contents import Contents
from compliance.reports.sections.control import devices_in_service
from facilities import formatting
from facilities.models.fields import unit_label


def bypasses(contents: Contents) -> Section | None:
    if not devices_in_service(contents):
        return None
    days = defaultdict(list)
    for entry, device in contents.bypassed:
        days[entry.date, entry.through, entry.operation, device].append(entry)
    rows: list[list[Cell | str]] = []
    for (first, last, line, device), entries in days.items():
        dates = {"from": first, "to": last or first}
        address = contents.link("usage-list", operation=line.code, **dates)
        amounts = "\n".join(
            f"{formatting.as_entered(each.quantity)} {unit_label(each.unit)} of {each.material}"
            for each in entries
        )
        notes = "\n".join(dict.fromkeys(each.note for each in entries if each.note))
        when = Cell(formatting.span(first, last), address)
        rows.append([when, line.name, device.name, Cell(amounts, below=notes)])
    blocks: list[Block] = [Text("No coating or thinner is entered as having bypassed its device.")]
    if rows:
        headings = {"When": 1.3, "Line": 1.9, "Device bypassed": 1.9, "Used uncontrolled": 3.6}
        blocks = [
            Table([Column(*each) for each in headings.items()], rows),
            Text("This use earned no credit for control.", quiet=True),
        ]
    return Section("bypasses", "Bypasses of control equipment", blocks)
