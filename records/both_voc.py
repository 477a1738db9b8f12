"""Fills in a formulation's water and exempt solvent, where both VOC figures are given."""

from decimal import Decimal

from records.models import Formulation
from vocrules import InvalidInput
from vocrules.both_figures import water_and_exempt
from vocrules.plant.formulations import Sheet, check_density, compose
from vocrules.plant.substances import shares


def take_actual_voc(record: Formulation, actual: Decimal | None) -> None:
    """The actual figure is not kept: it follows again from the less-water one and the shares."""
    if actual is None:
        return
    unit = record.voc_content_unit
    if record.voc_content is None or record.voc_content_basis != "less_water" or not unit:
        raise InvalidInput(
            "voc_actual", "Give this only beside a VOC content that is less water, and its unit."
        )
    check_density(record.density, record.density_unit)
    parts = compose(Sheet(record.for_engine()), record.material.kind)
    stated = parts.water_volume, record.exempt_volume_fraction
    water, exempt = water_and_exempt((actual, unit), (record.voc_content, unit), *stated)
    solvents = [each.name for each in shares(record.contents()).components if each.exempt]
    if stated == (None, None) and water and solvents:
        raise InvalidInput(
            "water_volume_fraction",
            f"It holds exempt solvent ({solvents[0]}), so the two VOC figures do not tell how much"
            " is water. State the water, even as 0, and the rest will be exempt solvent.",
        )
    if stated[0] is None:
        record.water_volume_fraction = water
    record.exempt_volume_fraction = exempt
