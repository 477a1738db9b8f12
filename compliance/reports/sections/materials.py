"""What the closed results counted: how much of each material, its composition and the source."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from compliance.reports.blocks import Block, Cell, Column, Heading, Section, Table, Text
from compliance.reports.contents import Contents
from facilities import formatting
from facilities.models import Document, Operation
from facilities.models.fields import unit_label
from records.models import Material
from records.models.material import SOURCES
from vocrules import Formulation
from vocrules.arithmetic import ZERO, exact
from vocrules.measures.average.snapshot import CountedEntry
from vocrules.plant.formulations import Sheet, compose
from vocrules.units import litres

Counted = tuple[Operation, CountedEntry, Sheet | None]


def counted_entries(contents: Contents) -> list[Counted]:
    """Each entry once, however many results it is in, with its formulation if any had one."""
    found: dict[int | None, Counted] = {}
    for result in contents.performance_tests:
        if (snapshot := result.inputs) and (operation := result.of.operation):
            for line in snapshot.lines:
                if line.sheet is not None:
                    found[line.entry.id] = operation, line, snapshot.sheets[line.sheet]
                else:
                    found.setdefault(line.entry.id, (operation, line, None))
    return list(found.values())


def material_name(contents: Contents, code: str) -> str:
    return str(contents.context.find(Material, code) or code)


def materials_used(contents: Contents) -> Section | None:
    entries = counted_entries(contents)
    if not entries:
        return None
    sheets = {(line.entry.material, line.kind, sheet): 0 for _, line, sheet in entries if sheet}
    ordered = sorted(sheets, key=lambda each: material_name(contents, each[0]).casefold())
    blocks: list[Block] = [_amounts(contents, entries)]
    if ordered:
        blocks += [Heading("Composition, as received"), _compositions(contents, ordered)]
    if documents := list(_documents(contents, ordered)):
        columns = [Column("File", 2.5), Column("Material", 2), Column("SHA-256", 4.6)]
        blocks += [Heading("Data sheets and lab reports on file"), Table(columns, documents)]
    note = "Coatings and thinners in closed periods. Cleanup solvent and powder are in no average."
    return Section("materials", "Materials used", [*blocks, Text(note, quiet=True)])


@exact
def _amounts(contents: Contents, entries: list[Counted]) -> Table:
    grouped: dict[tuple[Operation, str], list[tuple[CountedEntry, Sheet | None]]] = defaultdict(
        list
    )
    for operation, line, sheet in entries:
        grouped[operation, line.entry.material].append((line, sheet))
    rows: list[list[Cell | str]] = []
    days = {"from": contents.period.start, "to": contents.period.end}
    for (operation, code), lines in grouped.items():
        volumes, masses = zip(*(_amount(*each) for each in lines), strict=True)
        address = contents.link("usage-list", operation=operation.code, material=code, **days)
        rows.append(
            [
                operation.name,
                material_name(contents, code),
                "Coating" if lines[0][0].kind == "coating" else "Thinner",
                Cell(f"{len(lines):,}", address),
                Cell(formatting.volume(_total(volumes), contents.facility), address),
                formatting.mass(_total(masses), contents.facility),
            ]
        )
    numbers = [Column("Entries", 0.8, True), Column("Volume", 1.2, True), Column("VOC", 1.2, True)]
    return Table(
        [Column("Line", 2.2), Column("Material", 2.8), Column("Kind", 0.9), *numbers], rows
    )


def _amount(line: CountedEntry, sheet: Sheet | None) -> tuple[Decimal | None, Decimal | None]:
    if sheet is None:
        return None, None
    parts = compose(sheet, line.kind)
    volume_l = litres(line.entry.quantity, line.entry.unit, parts.density_kg_l)
    return volume_l, None if parts.voc_kg_l is None else volume_l * parts.voc_kg_l


def _total(amounts: tuple[Decimal | None, ...]) -> Decimal | None:
    """Unknown where any part is."""
    return None if None in amounts else sum(filter(None, amounts), ZERO)


def _compositions(contents: Contents, sheets: list[tuple[str, str, Sheet]]) -> Table:
    rows: list[list[Cell | str]] = []
    for code, kind, sheet in sheets:
        stated, parts = sheet.formulation, compose(sheet, kind)
        source = _source(stated)
        if sheet.fallback:
            source += f". Blanks from: {_source(sheet.fallback)}"
        address = contents.link("formulations-detail", stated.id)
        typed = f"{stated.density:f} {unit_label(stated.density_unit)}"
        density = f"{formatting.figure(parts.density_kg_l, 5)} kg/L"
        fractions = (parts.solids_volume, parts.solids_weight, parts.water_volume)
        rows.append(
            [
                Cell(material_name(contents, code), address, below=source),
                Cell(density, below="" if stated.density_unit == "kg/L" else typed),
                Cell(formatting.percent(parts.voc_weight, 5), below=_voc_as_stated(stated)),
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


def _documents(
    contents: Contents, sheets: list[tuple[str, str, Sheet]]
) -> Iterator[list[Cell | str]]:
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
