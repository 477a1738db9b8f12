"""What follows where a data sheet gives both actual VOC and VOC less water."""

from decimal import ROUND_DOWN, Decimal

from vocrules.arithmetic import ONE, ZERO, exact, places_of, plain, settle
from vocrules.errors import InvalidInput
from vocrules.units import to_kg_per_l

Content = tuple[Decimal, str]  # a figure as printed, and its unit

_PLACES = Decimal("1e-9")
_ROUNDED_SHARE = Decimal("0.01")


def _last_half_digit_kg_l(content: Content) -> Decimal:
    return to_kg_per_l(ONE.scaleb(-places_of(content[0])) / 2, content[1])


@exact
def water_and_exempt(
    actual: Content,
    less_water: Content,
    water_volume: Decimal | None = None,
    exempt_volume: Decimal | None = None,
) -> tuple[Decimal | None, Decimal | None]:
    """Water and exempt solvent by volume, which together are 1 − actual ÷ less water.

    One that is stated is kept, and the other is the rest. With neither stated it is all water,
    since exempt solvent defaults to none. Two figures of 0 say nothing about either.
    """
    actual_kg_l, less_water_kg_l = to_kg_per_l(*actual), to_kg_per_l(*less_water)
    rounding_kg_l = _last_half_digit_kg_l(actual) + _last_half_digit_kg_l(less_water)
    if min(actual_kg_l, less_water_kg_l) < 0:
        raise InvalidInput("voc_actual", "A VOC content cannot be negative.")
    if actual_kg_l > less_water_kg_l + (ZERO if actual[1] == less_water[1] else rounding_kg_l):
        raise InvalidInput(
            "voc_actual", "Actual VOC cannot be more than VOC less water. Are the two swapped?"
        )
    if not actual_kg_l:
        return water_volume, exempt_volume
    less_water_kg_l = max(less_water_kg_l, actual_kg_l)
    both = ONE - actual_kg_l / less_water_kg_l
    rest = both - (water_volume or ZERO) - (exempt_volume or ZERO)
    is_accounted_for = abs(rest) <= _ROUNDED_SHARE + rounding_kg_l / less_water_kg_l
    if not is_accounted_for and (rest < 0 or None not in (water_volume, exempt_volume)):
        raise InvalidInput(
            "voc_actual",
            f"The two VOC figures mean that water and exempt solvent are {plain(both * 100, 3)}% of"
            f" the volume, but {plain((both - rest) * 100, 3)}% is stated. Check all of them.",
        )
    # Rounded down, so that the actual VOC that follows from it is never understated.
    rest = Decimal(plain(settle(max(ZERO, rest)).quantize(_PLACES, ROUND_DOWN)))
    if water_volume is None:
        return rest, exempt_volume
    return water_volume, exempt_volume if is_accounted_for else rest
