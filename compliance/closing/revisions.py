"""Setting what the records give now beside what is stored."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

import vocrules
from compliance.loading import Setup
from compliance.models import PerformanceTest, outcome_columns
from facilities.models import Operation
from facilities.sealing import as_text
from vocrules import Period, codec

OUTCOME = PerformanceTest.SEALED[PerformanceTest.SEALED.index("status") :]
_WITHDRAWN = ("withdrawn", "", None, None, "", "{}", "[]")


class Revision(NamedTuple):
    standard: str
    period: Period
    number: int
    snapshot: str
    outcome: tuple[str | None, ...]


def revisions_due(
    setup: Setup, operation: Operation, months: Period, through: date, judge_again: bool = False
) -> Iterator[Revision]:
    """Each period in these whole months that is new, changed or no longer covered.

    `judge_again` also revises a period whose snapshot is the same but whose outcome is not.
    """
    found = PerformanceTest.objects.filter(operation=operation, period_start__range=months)
    columns = ("standard", "period_start", "period_end", "revision", "snapshot")
    rows = found.values_list(*columns, *(OUTCOME if judge_again else ()))
    latest = {row[:2]: row[2:] for row in sorted(rows, key=lambda row: row[3])}
    periods = [
        (requirement, period)
        for requirement in setup.requirements[operation.pk]
        for period in requirement.periods(min(through, months.end), months.start)
    ]
    writer = codec.Writer()
    if periods:
        first, last = min(p.start for _, p in periods), max(p.end for _, p in periods)
        plant = setup.plant([operation], Period(first, last))
    for requirement, period in periods:
        snapshot = vocrules.gather(plant, requirement, period)
        text = writer.dumps(snapshot)
        _, number, stored, *judged = latest.pop((requirement.standard, period.start), (None, 0, ""))
        if text != stored or judge_again:
            outcome = outcome_columns(vocrules.evaluate(snapshot))
            if text != stored or outcome != tuple(map(as_text, judged)):
                yield Revision(requirement.standard, period, number + 1, text, outcome)
    for (standard, start), (end, number, stored, *_) in sorted(latest.items()):
        if stored:
            yield Revision(standard, Period(start, end), number + 1, "", _WITHDRAWN)
