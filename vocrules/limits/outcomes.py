"""What every measure gives: an outcome, and the steps that lead to it."""

from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import NamedTuple

from vocrules.arithmetic import plain
from vocrules.limits.findings import Finding

# Raise this whenever the same snapshot would get another outcome, or the same records another
# snapshot, and say under the new number what was corrected.
ENGINE_VERSION = 2
UPGRADE_NOTES: dict[int, tuple[str, ...]] = {
    2: (
        "The isomers of xylene or of cresol, the glycol ethers, and one metal's compounds each now"
        " count as one hazardous air pollutant.",
    ),
}

STATUSES = ("exempt", "incomplete", "not_operated", "no_limit", "compliant", "exceeded")

# From "material", "mix", "device", "operation" or "substance", and a code, to its name.
Namer = Callable[[str, str], str]


def by_code(what: str, code: str) -> str:
    return code


class Outcome(NamedTuple):
    """`value` and `limit` are in `unit`; symbols are in kg and L. All to 12 digits."""

    status: str
    route: str | None
    value: Decimal | None
    limit: Decimal | None
    unit: str
    symbols: dict[str, Decimal]
    findings: tuple[Finding, ...]
    subject: str = ""  # the substance, or the part, that the value belongs to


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


def converted(figure: str, factor: Decimal) -> str:
    """A printed figure times a factor, which is written as the larger of its two forms."""
    return f"{figure} × {n(factor)}" if factor > 1 else f"{figure} ÷ {n(1 / factor)}"


def total(parts: Iterable[str]) -> str:
    return " + ".join(parts) or "0"
