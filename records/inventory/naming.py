"""Which material a part number names, and which unit or container a word names."""

from decimal import Decimal

from facilities.recordkeeping.context import Context
from facilities.recordkeeping.fields import quoted
from records.inventory.models import StockRecord
from records.models import Material
from vocrules import InvalidInput
from vocrules.units import QUANTITY_UNITS

_UNITS = {unit.casefold(): unit for unit in QUANTITY_UNITS}


def material_named(name: str, context: Context) -> Material | None:
    """By its code or a supplier's part number, in any letter case."""

    def index() -> dict[str, Material]:
        materials = context.live(Material)
        return {name.casefold(): m for m in materials for name in (*m.aliases, m.code)}

    return context.once("materials by any name", index).get(name.casefold())


def spellings(word: str) -> list[str]:
    """The word, then what it may be the plural or the singular of."""
    word = word.casefold()
    return [word, word.removesuffix("s"), word.removesuffix("es"), f"{word}s", f"{word}es"]


def container_named(word: str, material: Material) -> dict[str, str] | None:
    containers = {each["name"].casefold(): each for each in material.containers}
    return next((containers[each] for each in spellings(word) if each in containers), None)


def fix_size(record: StockRecord, material: Material | None) -> None:
    """Put on the record what its container holds today, if it is in containers."""
    record.unit = _UNITS.get(record.unit.casefold(), record.unit)
    record.container_size, record.container_size_unit = None, ""
    if material is None or record.unit in QUANTITY_UNITS:
        return
    if container := container_named(record.unit, material):
        record.container_size = Decimal(container["quantity"])
        record.container_size_unit = container["unit"]


def check_size(record: StockRecord, material: Material) -> None:
    if record.amount[1] not in QUANTITY_UNITS:
        known = ", ".join([*QUANTITY_UNITS, *(each["name"] for each in material.containers)])
        raise InvalidInput(
            "unit",
            f"{quoted(record.unit)} is neither a unit nor a container of {material}. Use one of"
            f" {known}, or add the container's size to the material.",
        )
