"""Results in words, the same in every section."""

from collections.abc import Iterable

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
    at_least = "at least " * (result.is_over and not result.complete)
    return f"{at_least}{formatting.beside(result.value, result.limit)} {unit_label(result.unit)}"


def limit_of(result: Result) -> str:
    if result.limit is None:
        return "–"
    return f"{formatting.limit_figure(result.limit, result.value)} {unit_label(result.unit)}"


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
