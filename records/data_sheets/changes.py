"""Finds the material that a sheet is for, and what the sheet changes."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from facilities import formatting
from facilities.models import Facility
from records.composition import FormulationRow, formulation_rows
from records.data_sheets.filling import percent_of, together
from records.data_sheets.questions import voc_figures
from records.data_sheets.reading.found import Figure, Ingredient, Reading
from records.data_sheets.reading.ingredients import component_of
from records.data_sheets.reading.properties import size
from records.models import Material

_ROUNDING = Decimal("0.002")  # of a figure, as when the same one is given in another unit
NOT_FOUND, NOT_STATED, NOT_LISTED = "Not found", "Not stated", "Not listed"


class Change(NamedTuple):
    what: str
    before: str
    after: str


def _key(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))


def known_material(reading: Reading, materials: Sequence[Material]) -> Material | None:
    """By the product's code, or else by its whole name. Never by likeness: colours differ."""
    for what in ("code", "name"):
        if (text := reading["identity"].get(what)) and (key := _key(text["text"])):
            found = [e for e in materials if key in map(_key, (e.name, e.code, *e.aliases))]
            if len(found) == 1:
                return found[0]
    return None


def latest_data_sheet(material: Material) -> FormulationRow | None:
    rows = formulation_rows(material)
    sheets = (e for e in rows if e.formulation.source == "manufacturer" and not e.formulation.batch)
    return next(sheets, None)


def _differ(before: Decimal | None, after: Decimal | None) -> bool:
    if before is None or after is None:
        return before != after
    return abs(before - after) > before * _ROUNDING


def _of_figures(stored: FormulationRow, reading: Reading, facility: Facility) -> Iterator[Change]:
    parts, voc, shares = stored.parts, voc_figures(reading), reading["shares"]
    rows: list[tuple[str, Decimal | None, Figure | None, bool]]
    rows = [("Density", parts.density_kg_l, reading["density"], True)]
    before = {
        "less_water": ("VOC less water", stored.voc_less_water_kg_l),
        "actual": ("VOC, actual", parts.voc_kg_l),
        "weight": ("VOC by weight", parts.voc_weight),
        "unknown": (
            "VOC (stored: less water; the sheet does not say which)",
            stored.voc_less_water_kg_l,
        ),
    }
    compared = [name for name in before if name in voc] or ["actual"]
    rows += [(*before[name], voc.get(name), name != "weight") for name in compared[:2]]
    rows += [("Solids by volume", parts.solids_volume, shares.get("solids_volume_fraction"), False)]
    for name, figure in shares.items():
        if name != "solids_volume_fraction":
            label = name.removesuffix("_fraction").replace("_", " by ").capitalize()
            rows.append((label, getattr(stored.formulation, name), figure, False))
    for what, old, found, is_ratio in rows:
        new = size(found) if found else None
        if _differ(old, new):
            shown = [
                formatting.ratio(e, facility) if is_ratio else formatting.percent(e)
                for e in (old, new)
            ]
            yield Change(
                what,
                NOT_STATED if old is None else shown[0],
                NOT_FOUND if new is None else shown[1],
            )


def _of_ingredients(stored: FormulationRow, ingredients: Sequence[Ingredient]) -> Iterator[Change]:
    before = {each.cas or _key(each.name): each for each in stored.shares.components}
    if not ingredients:
        if before:
            yield Change("Ingredients", f"{len(before)} listed", NOT_FOUND)
        return
    for group in together(ingredients):
        component, percent = component_of(group[0]["cas"], group[0]["name"]), percent_of(group)
        old = before.pop(component.cas or _key(component.name), None)
        new = None if percent is None else percent / 100
        if old is None or _differ(old.weight_fraction, new):
            yield Change(
                component.name + " (HAP)" * bool(component.haps),
                formatting.percent(old.weight_fraction) if old else NOT_LISTED,
                NOT_FOUND if new is None else formatting.percent(new),
            )
    for old in before.values():
        name = old.name + " (HAP)" * bool(old.haps)
        yield Change(name, formatting.percent(old.weight_fraction), NOT_LISTED)


def changes(
    stored: FormulationRow, reading: Reading, ingredients: Sequence[Ingredient], facility: Facility
) -> list[Change]:
    return [*_of_figures(stored, reading, facility), *_of_ingredients(stored, ingredients)]
