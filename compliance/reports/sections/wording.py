"""Results in words, the same in every section."""

from collections.abc import Iterable

from compliance.models import PerformanceTest
from compliance.reports.blocks import Cell
from compliance.reports.verdicts import WORDS
from facilities import formatting
from vocrules import Period
from vocrules.periods import DAY


def period_of(result: PerformanceTest) -> str:
    return formatting.span(result.period_start, result.period_end)


def value_of(result: PerformanceTest) -> str:
    if result.value is None:
        return "–"
    return f"{formatting.beside(result.value, result.limit)} {result.unit}"


def limit_of(result: PerformanceTest) -> str:
    if result.limit is None:
        return "–"
    return f"{formatting.limit_figure(result.limit, result.value)} {result.unit}"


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
