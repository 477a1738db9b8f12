"""Exact unit factors. Everything inside the engine is in kg, L and dscm."""

from decimal import Decimal
from typing import NamedTuple

from vocrules.arithmetic import ONE, exact

GALLON_L = Decimal("3.785411784")
POUND_KG = Decimal("0.45359237")
TON_KG = Decimal("907.18474")
CUBIC_FOOT_M3 = Decimal("0.028316846592")
WATER_KG_PER_L = Decimal("0.9982")  # at 20 °C

LITRES = {
    "L": ONE,
    "mL": Decimal("0.001"),
    "gal": GALLON_L,
    "qt": Decimal("0.946352946"),
    "pt": Decimal("0.473176473"),
    "fl_oz": Decimal("0.0295735295625"),
}
KILOGRAMS = {
    "kg": ONE,
    "g": Decimal("0.001"),
    "lb": POUND_KG,
    "oz": Decimal("0.028349523125"),
}
UNIT_KG = {"ton": TON_KG, "lb": POUND_KG, "kg": ONE}  # the units of a limit on mass
QUANTITY_UNITS = (*LITRES, *KILOGRAMS)

# Kilograms and litres in one of each unit, kept apart so that a conversion divides only once.
_RATIOS = {
    "kg/L": (ONE, ONE),
    "g/mL": (ONE, ONE),
    "sg": (ONE, ONE),
    "kg/kg": (ONE, ONE),
    "g/L": (Decimal("0.001"), ONE),
    "lb/gal": (POUND_KG, GALLON_L),
}
DENSITY_UNITS = ("kg/L", "g/mL", "g/L", "lb/gal", "sg")
CONTENT_UNITS = ("kg/L", "g/mL", "g/L", "lb/gal")
LIMIT_UNITS = ("kg/L", "g/L", "lb/gal")

DSCM_PER_HOUR = {
    "dscm/h": ONE,
    "dscm/min": Decimal(60),
    "dscf/h": CUBIC_FOOT_M3,
    "dscfm": Decimal("1.69901079552"),
}
TEMPERATURE_UNITS = ("C", "F")


class Units(NamedTuple):
    """The units that workings are written in. The arithmetic behind them stays in kg and L."""

    mass: str
    volume: str

    @property
    def ratio(self) -> str:
        return f"{self.mass}/{self.volume}"

    def of_kg(self, mass_kg: Decimal) -> Decimal:
        return mass_kg / KILOGRAMS[self.mass]

    def of_l(self, volume_l: Decimal) -> Decimal:
        return volume_l / LITRES[self.volume]

    def of_kg_per_l(self, value_kg_l: Decimal) -> Decimal:
        return from_kg_per_l(value_kg_l, self.ratio)


METRIC, US = Units("kg", "L"), Units("lb", "gal")


def litres(quantity: Decimal, unit: str, density_kg_l: Decimal) -> Decimal:
    """A volume or a mass as litres."""
    if unit in LITRES:
        return quantity * LITRES[unit]
    return quantity * KILOGRAMS[unit] / density_kg_l


def to_kg_per_l(value: Decimal, unit: str) -> Decimal:
    mass_kg, volume_l = _RATIOS[unit]
    return value * mass_kg / volume_l


def from_kg_per_l(value_kg_l: Decimal, unit: str) -> Decimal:
    mass_kg, volume_l = _RATIOS[unit]
    return value_kg_l * volume_l / mass_kg


@exact
def celsius(temperature: Decimal, unit: str) -> Decimal:
    return temperature if unit == "C" else (temperature - 32) * 5 / 9


def from_celsius(value_c: Decimal, unit: str, is_rise: bool = False) -> Decimal:
    return value_c if unit == "C" else value_c * 9 / 5 + (0 if is_rise else 32)
