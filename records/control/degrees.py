"""Temperatures in the facility's own unit."""

from decimal import Decimal

from facilities import formatting
from facilities.models import Facility


def degree_unit(facility: Facility) -> str:
    return "F" if facility.units == "us" else "C"


def from_celsius(value_c: Decimal, unit: str, is_rise: bool = False) -> Decimal:
    return value_c if unit == "C" else value_c * 9 / 5 + (0 if is_rise else 32)


def degrees(value_c: Decimal | None, facility: Facility, is_rise: bool = False) -> str:
    if value_c is None:
        return "–"
    unit = degree_unit(facility)
    return f"{formatting.figure(round(from_celsius(value_c, unit, is_rise), 1), 5)} °{unit}"
