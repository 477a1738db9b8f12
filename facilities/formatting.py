"""Numbers and dates as people read them, in pages and reports."""

import re
from datetime import date, datetime
from decimal import Decimal
from functools import lru_cache, partial

from django import template

from facilities.models import Facility
from facilities.models.fields import unit_label
from vocrules import units
from vocrules.arithmetic import plain
from vocrules.periods import month_end

_ISO_DATES = re.compile(r"(\d{4}-\d\d-\d\d)(?: to (\d{4}-\d\d-\d\d))?|\d{4}-\d\d")


def figure(number: Decimal | int | str | None, digits: int = 4) -> str:
    """About `digits` significant digits, but every digit before the point."""
    if number is None or number == "":
        return "–"
    number = Decimal(number)
    return f"{Decimal(plain(number, max(digits, number.adjusted() + 1))):,f}"


def as_entered(number: Decimal | str) -> str:
    """With the digits it was typed with, unless it is a worked-out share that has many."""
    number = Decimal(number)
    return figure(number, 5) if len(number.as_tuple().digits) > 12 else f"{number:,f}"


def beside(value: Decimal | None, limit: Decimal | None) -> str:
    """A value with as many digits as it takes to tell it from its limit."""
    if value is None or limit is None or value == limit:
        return figure(value)
    apart = (n for n in range(4, 12) if figure(value, n) != figure(limit, n))
    return figure(value, next(apart, 12))


def limit_figure(limit: Decimal | None, value: Decimal | None = None) -> str:
    """A stated limit as it was typed ("3.0"); a computed one to the digits that matter."""
    if limit is not None and len(limit.as_tuple().digits) <= 6:
        return f"{limit:,f}"
    return beside(limit, value)


def against(value: Decimal, limit: Decimal | None, unit: str) -> str:
    """ "3.02 against 3.0 lb/gal"."""
    return f"{beside(value, limit)} against {limit_figure(limit, value)} {unit_label(unit)}"


def percent(fraction: Decimal | str | None, digits: int = 4) -> str:
    if fraction is None or fraction == "":
        return "–"
    return f"{figure(Decimal(fraction) * 100, digits)}%"


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


def listed(words: list[str]) -> str:
    """ "a, b and c"."""
    return " and ".join(filter(None, (", ".join(words[:-1]), *words[-1:])))


def day(value: date | str | None) -> str:
    if not value:
        return "–"
    value = date.fromisoformat(value) if isinstance(value, str) else value
    return f"{value:%b} {value.day}, {value.year}"


def moment(when: datetime, facility: Facility) -> str:
    local = when.astimezone(facility.zone)
    return f"{day(local.date())}, {local:%H:%M %Z}"


@lru_cache(maxsize=4096)  # each record of a long list gets a label
def span(first: date, last: date | None = None) -> str:
    """ "Mar 3, 2025", "Mar 3–9, 2025" or "March 2025"."""
    if last is None or first == last:
        return day(first)
    if (first.year, first.month) != (last.year, last.month):
        return f"{day(first)} – {day(last)}"
    if first.day == 1 and last == month_end(first):
        return f"{first:%B %Y}"
    return f"{first:%b} {first.day}–{last.day}, {first.year}"


def dates_in_words(text: str) -> str:
    """The engine's "2025-03-03 to 2025-03-09" and "2025-03", as `span` gives them."""

    def worded(found: re.Match[str]) -> str:
        days = [date.fromisoformat(each) for each in found.groups() if each]
        return span(*days) if days else f"{date.fromisoformat(f'{found[0]}-01'):%B %Y}"

    return _ISO_DATES.sub(worded, text)


def units_of(facility: Facility) -> units.Units:
    return units.US if facility.units == "us" else units.METRIC


def volume_unit(facility: Facility) -> str:
    return units_of(facility).volume


def mass_unit(facility: Facility) -> str:
    return units_of(facility).mass


def ratio_unit(facility: Facility) -> str:
    return units_of(facility).ratio


def volume(litres: Decimal | None, facility: Facility, digits: int = 4) -> str:
    unit = volume_unit(facility)
    return "–" if litres is None else f"{figure(litres / units.LITRES[unit], digits)} {unit}"


def mass(kilograms: Decimal | None, facility: Facility, digits: int = 4) -> str:
    unit = mass_unit(facility)
    return (
        "–" if kilograms is None else f"{figure(kilograms / units.KILOGRAMS[unit], digits)} {unit}"
    )


def ratio(kg_per_l: Decimal | None, facility: Facility, digits: int = 4) -> str:
    own = units_of(facility)
    return "–" if kg_per_l is None else f"{figure(own.of_kg_per_l(kg_per_l), digits)} {own.ratio}"


def degree_unit(facility: Facility) -> str:
    return "F" if facility.units == "us" else "C"


def degrees(value_c: Decimal | None, facility: Facility, is_rise: bool = False) -> str:
    if value_c is None:
        return "–"
    unit = degree_unit(facility)
    return f"{figure(round(units.from_celsius(value_c, unit, is_rise), 1), 5)} °{unit}"


register = template.Library()  # filters that every template has
for _filter in (as_entered, beside, figure, limit_figure, percent, day, span, mass, ratio, volume):
    register.filter(_filter.__name__, _filter)
for _amount in (mass, ratio, volume):  # to the seven digits that workings have
    register.filter(f"exact_{_amount.__name__}", partial(_amount, digits=7))
register.filter("unit_label", unit_label)
