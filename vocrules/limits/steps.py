from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import NamedTuple

from vocrules.arithmetic import plain

Namer = Callable[[str, str], str]


class Step(NamedTuple):
    symbol: str
    title: str
    equation: str
    numbers: str
    result: str
    citation: str
    note: str = ""


def n(number: Decimal | None) -> str:
    """Seven digits: enough to check the next step on a calculator."""
    return "?" if number is None else plain(number, 7)


def total(parts: Iterable[str]) -> str:
    return " + ".join(parts) or "0"
