"""A number as sheets print it: alone, as a bound, as a range or with a tolerance."""

import re
from decimal import Decimal
from typing import NamedTuple

_NUMBER = r"(?:\d{1,5}(?:[.,]\d{1,9})?|\.\d{1,9})"
_UNDER = r"(?:<\s?=?|=<|≤|less than|up to|below)"
_OVER = r"(?:>\s?=?|=>|≥|(?:more|greater) than|at least)"
AMOUNT = (
    rf"(?:{_NUMBER} ?%? ?{_UNDER} ?[xc] ?%? ?{_UNDER}\s?{_NUMBER}"
    rf"|(?:(?:{_UNDER}|{_OVER})\s?)?{_NUMBER}"
    rf"(?: ?%?\s?(?:(?:-|to|~)\s?(?:{_UNDER}\s?)?|{_UNDER}\s?|(?:±|\+ ?/? ?-)\s?){_NUMBER})?)"
)


class Amount(NamedTuple):
    low: Decimal | None  # None under "< 5"
    high: Decimal | None  # None over "> 60"

    @property
    def is_range(self) -> bool:
        return self.low != self.high


def read_amount(text: str, comma_is_thousands: bool = False) -> Amount | None:
    """Of text that matches AMOUNT. None if its ends are the wrong way round."""
    numbers = [
        Decimal(each.replace(",", "" if comma_is_thousands and each[-4:-3] == "," else "."))
        for each in re.findall(_NUMBER, text)
    ]
    first, last = numbers[0], numbers[-1]
    if re.search(r"[±+]", text):
        return Amount(first - last, first + last) if last < first else None
    if len(numbers) > 1:
        return Amount(first, last) if first <= last else None
    if re.match(_UNDER, text, re.I):
        return Amount(None, first)
    return Amount(first, None if re.match(_OVER, text, re.I) else first)
