"""A stored result's inputs, laid out for a page or a report."""

from decimal import Decimal
from typing import NamedTuple

import vocrules
from compliance.models import PerformanceTest
from facilities.models import CodedRecord, ControlDevice
from facilities.recordkeeping.context import Context
from records.models import Material
from records.models.material import SOURCES
from vocrules.arithmetic import exact
from vocrules.catalogue import METHODS
from vocrules.measures.average.snapshot import Line
from vocrules.measures.average.sums import add_up
from vocrules.plant.formulations import Composition, Sheet, compose


class EntryRow(NamedTuple):
    line: Line
    material: str
    applied: str  # its method, transfer efficiency and the device it earned credit for
    volume_l: Decimal | None
    voc_kg: Decimal | None


class SheetRow(NamedTuple):
    material: str
    sheet: Sheet
    source: str
    parts: Composition


class Inputs(NamedTuple):
    entries: list[EntryRow]
    sheets: list[SheetRow]


@exact
def inputs_of(snapshot: vocrules.Snapshot, context: Context) -> Inputs:
    terms = {id(term.line): term for term in add_up(snapshot).terms}
    entries, sheets = [], {}
    for line in snapshot.lines:
        name = str(context.find(Material, line.entry.material) or line.entry.material)
        term = terms.get(id(line))
        amounts = (term.volume_l, term.voc_kg) if term else (None, None)
        entries.append(EntryRow(line, name, _applied(line, snapshot, context), *amounts))
        if line.sheet is not None:
            sheet = snapshot.sheets[line.sheet]
            source = SOURCES[sheet.formulation.source]
            sheets[line.sheet] = SheetRow(name, sheet, source, compose(sheet, line.kind))
    return Inputs(entries, list(sheets.values()))


def _applied(line: Line, snapshot: vocrules.Snapshot, context: Context) -> str:
    words = [METHODS.get(line.entry.method, "") if line.kind == "coating" else "Thinner"]
    if line.transfer_efficiency is not None:
        words.append(f"Tk {line.transfer_efficiency}")
    if line.control is not None:
        device = snapshot.controls[line.control].device
        words.append(f"controlled by {context.find(ControlDevice, device) or device}")
    elif snapshot.controls:
        words.append("uncontrolled")
    return ", ".join(filter(None, words))


def workings_of(result: PerformanceTest, context: Context) -> list[vocrules.Step]:
    """With materials and devices by name."""

    def name(what: str, code: str) -> str:
        model: type[CodedRecord] = Material if what == "material" else ControlDevice
        return str(context.find(model, code) or code)

    return vocrules.explain(result.inputs, result.outcome, name) if result.inputs else []
