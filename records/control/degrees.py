"""Temperatures in the facility's own unit."""

from decimal import Decimal

from facilities import formatting
from facilities.models import Facility
from vocrules.units import from_celsius


def degree_unit(facility: Facility) -> str:
    return "F" if facility.units == "us" else "C"


def degrees(value_c: Decimal | None, facility: Facility, is_rise: bool = False) -> str:
    if value_c is None:
        return "–"
    unit = degree_unit(facility)
    return f"{formatting.figure(round(from_celsius(value_c, unit, is_rise), 1), 5)} °{unit}"
