"""What was used on the closed days: how much of each material, its composition and the source."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

import vocrules
from compliance.advice import namer
from compliance.reports.blocks import Block, Cell, Column, Heading, Section, Table, Text
from compliance.reports.contents import Contents
from facilities import formatting
from facilities.models import Document, Operation
from facilities.models.fields import unit_label
from records.models import Material
from records.models.material import SOURCES
from vocrules import Entry, Formulation
from vocrules.arithmetic import ZERO, exact
from vocrules.plant.formulations import Sheet, compose
from vocrules.plant.substances import VOC

_KINDS = {"coating": "Coating", "diluent": "Thinner", "cleanup": "Cleanup", "powder": "Powder"}
UsedSheet = tuple[str, str, Sheet]  # a material's code and kind, and one of its formulations


def material_name(contents: Contents, code: str) -> str:
    return str(contents.context.find(Material, code) or code)


@exact
def materials_used(contents: Contents) -> Section | None:
    plant, sheets = contents.plant, dict[UsedSheet, None]()
    grouped: dict[tuple[Operation, str], list[Entry]] = defaultdict(list)
    for line in contents.lines:
        for entry in plant.operations[line.code].entries(contents.closed_days):
            material = plant.materials[entry.material]
            grouped[line, material.code].append(entry)
            if sheet := material.sheet(entry.date, entry.batch):
                sheets[material.code, material.kind, sheet] = None
    if not grouped:
        return None
    ordered = sorted(sheets, key=lambda each: material_name(contents, each[0]).casefold())
    blocks: list[Block] = [_amounts(contents, grouped)]
    if ordered:
        blocks += [Heading("Composition, as received"), _compositions(contents, ordered)]
        blocks += _substances(contents, ordered)
    if documents := list(_documents(contents, ordered)):
        columns = [Column("File", 2.5), Column("Material", 2), Column("SHA-256", 4.6)]
        blocks += [Heading("Data sheets and lab reports on file"), Table(columns, documents)]
    note = "All use on the closed days. No requirement's average counts cleanup solvent or powder."
    return Section("materials", "Materials used", [*blocks, Text(note, quiet=True)])


def _amounts(contents: Contents, grouped: dict[tuple[Operation, str], list[Entry]]) -> Table:
    plant, facility = contents.plant, contents.facility
    rows: list[list[Cell | str]] = []
    days = {"from": contents.period.start, "to": contents.period.end}
    for (operation, code), entries in grouped.items():
        address = contents.link("usage-list", operation=operation.code, material=code, **days)
        volume_l = _total([plant.volume_l(each) for each in entries])
        rows.append(
            [
                operation.name,
                material_name(contents, code),
                _KINDS[plant.materials[code].kind],
                Cell(f"{len(entries):,}", address),
                Cell(formatting.volume(volume_l, facility, 7), address),
                formatting.mass(_total([plant.voc_kg(each) for each in entries]), facility),
            ]
        )
    numbers = [Column("Entries", 0.8, True), Column("Volume", 1.2, True), Column("VOC", 1.2, True)]
    return Table(
        [Column("Line", 2.2), Column("Material", 2.8), Column("Kind", 0.9), *numbers], rows
    )


def _total(amounts: list[Decimal | None]) -> Decimal | None:
    """Unknown where any part is."""
    return None if None in amounts else sum(filter(None, amounts), ZERO)


def _substances(contents: Contents, sheets: list[UsedSheet]) -> list[Block]:
    """What each formulation holds of the substances, other than VOC, that a cap or limit is on."""
    limits = [track.limit for track in contents.tracks if track.limit.record]
    asked = {(e.substance, limit.source == "cap"): None for limit in limits for e in limit.terms}
    asked = {each: None for each in asked if each[0] != VOC}
    name, rows = namer(contents.context), list[list[Cell | str]]()
    for code, _, sheet in sheets if asked else ():
        shares, said = contents.plant.materials[code].shares(sheet), dict[str, None]()
        for substance, is_cap in asked:
            found = shares.of(substance, for_totals=is_cap)
            for key, share in (found or {}).items():
                said[f"{name('substance', key)}: {formatting.percent(share, 7)}"] = None
            if found is None:
                said[f"{name('substance', substance)}: not stated"] = None
        material = Cell(material_name(contents, code), below=_source(sheet.formulation))
        rows.append([material, "\n".join(said) or "None of them is listed"])
    columns = [Column("Material and source", 2.7), Column("Share by weight", 6.4)]
    return [Heading("Substances that a cap or limit is on"), Table(columns, rows)] if rows else []


def hours_and_reclaims(contents: Contents) -> Section | None:
    """Only where a limit needs them."""
    terms = [each for track in contents.tracks for each in track.limit.terms]
    limits = [each for each in terms if isinstance(each, vocrules.Limit)]
    first, last = contents.closed_days
    hours: list[list[Cell | str]] = []
    reclaims: list[list[Cell | str]] = []
    for line in contents.lines:
        own = contents.plant.operations[line.code]
        dates = {"operation": line.code, "from": first, "to": contents.period.end}
        if run := [amount for day, amount in own.hours.items() if first <= day <= last]:
            total = f"{formatting.figure(sum(run), 7)} h"
            address = contents.link("operating-hours-list", **dates)
            hours.append([line.name, f"{len(run):,}", Cell(total, address)])
        for each in (each for each in own.reclaims if first <= each.date <= last):
            amount = f"{formatting.as_entered(each.quantity)} {unit_label(each.unit)}"
            day = Cell(formatting.day(each.date), contents.link("reclaims-list", **dates))
            reclaims.append([day, line.name, material_name(contents, each.material), amount])
    tables: dict[str, Block] = {}
    if hours and any(each.measure in ("hours", "mass_per_hour") for each in limits):
        columns = [Column("Line", 5), Column("Days", 1, True), Column("Hours run", 1.2, True)]
        tables["hours run"] = Table(columns, hours)
    if reclaims and any(each.reclaim_credit for each in limits):
        columns = [Column("Date", 1.2), Column("Line", 2.2), Column("Material", 2.8)]
        tables["material reclaimed"] = Table([*columns, Column("Amount", 1.2, True)], reclaims)
    title = " and ".join(tables).capitalize()
    return Section("hours", title, list(tables.values())) if tables else None


def _compositions(contents: Contents, sheets: list[UsedSheet]) -> Table:
    rows: list[list[Cell | str]] = []
    for code, kind, sheet in sheets:
        stated, parts = sheet.formulation, compose(sheet, kind)
        source = _source(stated)
        if sheet.fallback:
            source += f". Blanks from: {_source(sheet.fallback)}"
        address = contents.link("formulations-detail", stated.id)
        typed = f"{stated.density:f} {unit_label(stated.density_unit)}"
        density = formatting.ratio(parts.density_kg_l, contents.facility, 7)
        as_typed = stated.density_unit == formatting.ratio_unit(contents.facility)
        fractions = (parts.solids_volume, parts.solids_weight, parts.water_volume)
        rows.append(
            [
                Cell(material_name(contents, code), address, below=source),
                Cell(density, below="" if as_typed else typed),
                Cell(formatting.percent(parts.voc_weight, 7), below=_voc_as_stated(stated)),
                *(formatting.percent(each, 5) for each in (*fractions, parts.exempt_volume)),
            ]
        )
    shares = (
        "Solids by volume Vs",
        "Solids by weight Ws",
        "Water by volume Bw",
        "Exempt by volume Bx",
    )
    columns = [
        Column("Material and source", 2.7),
        Column("Density D", 1.2, True),
        Column("VOC by weight W", 1.2, True),
        *(Column(heading, 1, True) for heading in shares),
    ]
    return Table(columns, rows)


def _source(stated: Formulation) -> str:
    which = (
        f"batch {stated.batch}" if stated.batch else f"from {formatting.day(stated.effective_from)}"
    )
    return f"{SOURCES[stated.source]}, {which}"


def _voc_as_stated(stated: Formulation) -> str:
    if stated.voc_content is None:
        return ""
    basis = stated.voc_content_basis.replace("_", " ")
    return f"{stated.voc_content:f} {stated.voc_content_unit} {basis}"


def _documents(contents: Contents, sheets: list[UsedSheet]) -> Iterator[list[Cell | str]]:
    owners: dict[tuple[str, int | None], str] = {}
    for code, _, sheet in sheets:
        name, material = material_name(contents, code), contents.context.find(Material, code)
        owners["materials", material.pk if material else None] = name
        owners |= {("formulations", each.id): name for each in sheet if each}
    found = Document.objects.filter(
        facility=contents.facility, record_type__in=["materials", "formulations"], voided=False
    )
    for each in found.order_by("name", "id"):
        if owner := owners.get((each.record_type, each.record_id)):
            yield [Cell(each.name, contents.link("document", each.pk)), owner, each.sha256]
