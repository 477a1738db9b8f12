"""A stored result's inputs, laid out for a page or a report."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any, NamedTuple

import vocrules
from compliance.advice import namer
from compliance.results.drivers import drivers
from compliance.results.reader import Result
from facilities import formatting
from facilities.models import ControlDevice
from facilities.recordkeeping.context import Context
from facilities.routes import url
from records.models import Material
from records.models.material import SOURCES
from vocrules.arithmetic import exact
from vocrules.catalogue import METHODS
from vocrules.measures.average.snapshot import CountedEntry
from vocrules.measures.average.sums import add_up
from vocrules.measures.average.workings.verdict import ROUTES
from vocrules.measures.caps import CapSnapshot
from vocrules.measures.summed.amounts import each_mass
from vocrules.measures.summed.content import together
from vocrules.measures.summed.rates import by_line
from vocrules.measures.summed.snapshot import Item, Reckoning, reckon_ratio
from vocrules.measures.summed.workings import scale_of
from vocrules.measures.totals import Total, month_total, part_total, total_of
from vocrules.plant.formulations import Composition, Sheet, compose
from vocrules.plant.substances import EACH_HAP
from vocrules.units import UNIT_KG, Units


class EntryRow(NamedTuple):
    line: CountedEntry
    material: str
    applied: str  # its method, transfer efficiency and the device it earned credit for
    volume_l: Decimal | None
    voc_kg: Decimal | None


class SheetRow(NamedTuple):
    material: str
    sheet: Sheet
    source: str
    parts: Composition


def inputs_of(result: Result, context: Context) -> dict[str, Any]:
    """For `template`, which each kind of snapshot has its own of."""
    if result.inputs is None:
        return {}
    name, lay_out = _LAYOUTS[type(result.inputs)]
    return {"template": f"results/inputs/{name}.html", **lay_out(result, context)}


@exact
def _average(result: Result, context: Context) -> dict[str, Any]:
    snapshot = result.inputs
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
    found = drivers(snapshot, result.outcome) if result.status == "exceeded" else []
    month = f"{result.month:%Y-%m}"
    question = {"line": result.of.line_code, "first": month, "last": month}
    return {
        "route": ROUTES.get(result.outcome.route or "", ""),
        "entries": entries,
        "sheets": list(sheets.values()),
        "drivers": [
            {
                "driver": each,
                "name": namer(context)("material", each.material),
                "method": METHODS.get(each.method, ""),
                "by_kg": abs(each.excess_kg),
                "url": url("what-if", context.facility, material=each.material, **question),
            }
            for each in found
        ],
        "any_controlled": any(each.controlled for each in found),
        "excess_kg": sum(each.excess_kg for each in found),
    }


def _applied(line: CountedEntry, snapshot: vocrules.Snapshot, context: Context) -> str:
    words = [METHODS.get(line.entry.method, "") if line.kind == "coating" else "Thinner"]
    if line.transfer_efficiency is not None:
        words.append(f"Tk {line.transfer_efficiency}")
    if line.control is not None:
        device = snapshot.controls[line.control].device
        words.append(f"controlled by {context.find(ControlDevice, device) or device}")
        if share := snapshot.withheld(line):
            words.append(f"{formatting.percent(share, 12)} of its credit withheld")
    elif snapshot.controls:
        words.append("uncontrolled")
    return ", ".join(filter(None, words))


def _cap(result: Result, context: Context) -> dict[str, Any]:
    terms, subject, name = result.inputs.terms, result.outcome.subject, namer(context)

    def emitted_kg(total: Total) -> Decimal | None:
        return None if total.unknown else total.of(subject).emitted_kg

    months = []
    for month in result.inputs.months:
        parts = [
            (
                name("operation", part.operation) + ", opening total" * bool(part.opening),
                emitted_kg(part_total(part, month.month, terms.substance)),
            )
            for part in month.parts
        ]
        if stated := month.opening:
            known = emitted_kg(Total(stated.amounts, ())) if stated.gives(terms.substance) else None
            parts.append(("Opening total", known))
        total = month_total(month, terms.substance)
        months.append((month.month, total.complete, parts, emitted_kg(total)))
    each_one = (
        total_of(result.inputs.months, EACH_HAP).amounts if terms.substance == EACH_HAP else {}
    )
    pollutants = [
        (name("substance", cas), amount.emitted_kg / UNIT_KG[terms.unit])
        for cas, amount in sorted(each_one.items(), key=lambda each: -each[1].emitted_kg)
    ]
    return {"months": months, "pollutants": pollutants}


@exact
def _limit(result: Result, context: Context) -> dict[str, Any]:
    snapshot, name = result.inputs, namer(context)
    parts = [
        (each, each.name(name), name("operation", each.operation))
        for each in vocrules.parts(snapshot)
    ]

    def held(item: Item) -> list[tuple[str, Decimal]]:
        return [(name("substance", key), share) for key, share in item.fractions.items()]

    pollutants = []
    if (snapshot.measure, snapshot.terms.substance) == ("mass", EACH_HAP):
        found = sorted(each_mass(snapshot), key=lambda each: -each.emitted_kg)
        pollutants = [
            (name("substance", each.substance), snapshot.terms.in_unit(each.emitted_kg))
            for each in found
            if each.emitted_kg
        ]
    items = [
        (each, name("material", each.material), name("operation", each.operation), held(each))
        for each in snapshot.items
    ]
    first = snapshot.itemised_from
    itemised = formatting.span(first, snapshot.end) if first else ""
    return {"parts": parts, "pollutants": pollutants, "uses": items, "itemised": itemised}


_BASES = {
    "less_water": "Coating less water",
    "material_volume": "Material",
    "material_mass": "Material",
    "applied_solids": "Solids applied",
}


def sums_behind(snapshot: vocrules.LimitSnapshot, units: Units) -> dict[str, Decimal]:
    """The two sums that a ratio divides, by heading. A total, or several lines' rates, has none."""
    terms, scale = snapshot.terms, scale_of(snapshot.terms, units)
    if terms.apart:
        worst = vocrules.parts(snapshot)[0]
        own = [e for e in snapshot.sums if (e.operation, e.part) == (worst.operation, worst.part)]
        found = Reckoning(worst.substance, own, (), [])
    elif terms.measure == "content":
        found = together(snapshot)
    elif terms.measure == "reduction":
        found = reckon_ratio(snapshot, terms.substance, of_used=True)
    elif terms.measure == "mass_per_hour" and len(lines := by_line(snapshot)) == 1:
        (found,) = lines.values()
    else:
        return {}
    verb = "Emitted" if terms.takes_credit else "Used"
    sums = {f"{verb} E, {units.mass}": units.of_kg(found.emitted_kg)}
    if terms.measure == "reduction":
        return sums | {f"Used U, {units.mass}": units.of_kg(found.used_kg)}
    base = f"{_BASES.get(terms.per, 'Solids')} X, {scale.base_unit}" if terms.per else "Hours run H"
    return sums | {base: found.base / scale.base_factor}


_LAYOUTS: dict[type, tuple[str, Callable[[Result, Context], dict[str, Any]]]] = {
    vocrules.Snapshot: ("average", _average),
    CapSnapshot: ("cap", _cap),
    vocrules.LimitSnapshot: ("limit", _limit),
}
