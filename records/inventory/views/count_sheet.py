"""Counting the whole store on one page."""

from typing import Any, NamedTuple

from django.http import HttpResponse

from facilities.access import STAFF, PageRequest, facility_page
from facilities.models import Facility
from facilities.models.fields import unit_label
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.errors import GENERAL, refusal
from facilities.recordkeeping.fields import Day, Number
from facilities.recordkeeping.pages import form_page
from facilities.recordkeeping.storing import store
from facilities.routes import url
from records.inventory.amounts import loose_unit
from records.inventory.forms import TaskForm
from records.inventory.kinds import COUNTS
from records.models import Material

MOST_CELLS = 1000  # a form's fields are limited, so a larger store is counted in parts


class Cell(NamedTuple):
    material: Material
    unit: str
    label: str


class CountForm(TaskForm):
    cells: dict[str, Cell]

    def counted(self) -> dict[str, Cell]:
        return {name: cell for name, cell in self.cells.items() if name in self.values}

    def doubt(self) -> str:
        materials = {cell.material for cell in self.counted().values()}
        same = COUNTS.records(self.records.facility).filter(voided=False, date=self.values["date"])
        again = sorted({str(each.material) for each in same.filter(material__in=materials)})
        if not again:
            return ""
        return f"Already counted for this day: {', '.join(again)}. Saving adds to those counts."

    def rows(self) -> dict[Material, list[Any]]:
        rows: dict[Material, list[Any]] = {}
        for name, cell in self.cells.items():
            rows.setdefault(cell.material, []).append(self[name])
        return rows


def _cells(materials: list[Material], facility: Facility) -> dict[str, Cell]:
    """Named by what they hold, so that a material edited meanwhile cannot shift an amount."""
    cells = {}
    for material in materials:
        loose = loose_unit(material, facility)
        labels = {
            each["name"]: f"{each['name']} ({each['quantity']} {unit_label(each['unit'])})"
            for each in material.containers
        }
        labels[loose] = f"{'Loose' if labels else 'Amount'}, {loose}"
        for unit, label in labels.items():
            cells[f"count-{material.pk}-{unit.encode().hex()}"] = Cell(material, unit, label)
    return cells


@facility_page(STAFF)
def count_sheet(request: PageRequest, facility: Facility) -> HttpResponse:
    context, search = Context(facility), request.GET.get("search", "").casefold()
    every = _cells([m for m in context.live(Material) if search in m.name.casefold()], facility)
    cells = dict(list(every.items())[:MOST_CELLS])
    fields: dict[str, Any] = {
        "date": Day(past=True, help_text="Count the stock as it was at the end of this day."),
        **{name: Number(required=False, label=c.label) for name, c in cells.items()},
    }
    form = CountForm(request, fields, date=context.today)
    form.cells = cells

    def save() -> str:
        day = str(form.values["date"])
        typed = {name for name, value in request.POST.items() if value and name[:6] == "count-"}
        if typed - cells.keys():
            raise refusal(GENERAL, "A material was changed while you counted. Check the sheet.")
        items = [
            {"date": day, "material": material.code, "quantity": form.values[name], "unit": unit}
            for name, (material, unit, _) in form.counted().items()
        ]
        if not items:
            raise refusal(GENERAL, "Enter at least one amount; 0 is a count too.")
        store(COUNTS, facility, request.user, items)
        return url("balance", facility, date=day)

    shown = {"cancel_url": url("stock", facility), "cut_short": len(every) > len(cells)}
    template = "inventory/count_sheet.html"
    return form_page(request, [form], save, template, title="Count the stock", **shown)
