"""Results in words, the same in every section."""

from collections.abc import Iterable

from compliance.limits import Limit
from compliance.reports.blocks import Cell
from compliance.results.reader import Result
from compliance.statuses import WORDS
from facilities import formatting
from facilities.models.fields import unit_label
from vocrules import Period
from vocrules.periods import DAY


def period_of(result: Result) -> str:
    return result.of.when(result.days)


def value_of(result: Result) -> str:
    if result.value is None:
        return "–"
    # Completing the records can lower a value that is over while its status is still incomplete.
    at_least = "at least " * (result.status == "exceeded" and not result.complete)
    return at_least + with_unit(formatting.beside(result.value, result.limit), result.unit)


def limit_of(result: Result) -> str:
    if result.limit is None:
        return "–"
    return bound_of(result.of, formatting.limit_figure(result.limit, result.value), result.unit)


def with_unit(figure: str, unit: str) -> str:
    return f"{figure}%" if unit == "%" else f"{figure} {unit_label(unit)}"


def bound_of(limit: Limit, figure: str, unit: str) -> str:
    """ "3.0 lb/gal", "under 10 ton" or "at least 95%"."""
    words = ("at least ", "above ") if limit.is_minimum else ("", "under ")
    return words[bool(limit.record and limit.record.strict)] + with_unit(figure, unit)


def status_cell(status: str, below: str = "") -> Cell:
    return Cell(WORDS[status], status=status, below=below)


def runs_of(periods: Iterable[Period]) -> str:
    """Periods in order, with neighbours joined."""
    runs: list[Period] = []
    for period in periods:
        if runs and runs[-1].end + DAY == period.start:
            period = Period(runs.pop().start, period.end)
        runs.append(period)
    return "; ".join(formatting.span(*each) for each in runs)
