"""One word for many periods. It is "Compliant" only where all are closed and none is in doubt."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from django.db.models import Count, Q

from compliance.closing.run import closed_through
from compliance.models import PROBLEMS, STATUSES, PerformanceTest
from compliance.reports.naming import Report
from compliance.totals.models import CapResult
from facilities.models import Facility

WORDS = STATUSES | {"provisional": "Provisional", "no_requirement": "No requirement"}
_SETTLED = ("compliant", "no_limit", "exempt", "not_operated")


class Verdict(NamedTuple):
    counts: Counter[str]  # closed periods, by status
    is_open: bool

    @property
    def status(self) -> str:
        order = (*PROBLEMS, *(() if self.is_open else _SETTLED))
        otherwise = "provisional" if self.is_open else "no_requirement"
        return next((each for each in order if self.counts[each]), otherwise)

    @property
    def words(self) -> str:
        return WORDS[self.status]

    @property
    def has_problems(self) -> bool:
        return self.status in PROBLEMS

    @property
    def tally(self) -> str:
        """ "1 exceeded, 20 within the limit"."""
        named = WORDS | {"compliant": "within the limit", "no_limit": "with no limit"}
        counted = [each for each in (*PROBLEMS, *_SETTLED) if self.counts[each]]
        return ", ".join(f"{self.counts[each]:,} {named[each].lower()}" for each in counted)


def is_over(cap: CapResult) -> bool:
    """What is known can be over the cap even while some months are unknown."""
    return cap.status == "exceeded" or cap.over_while_incomplete


def verdicts_of(
    facility: Facility, reports: Sequence[Report], problems_only: bool = False
) -> dict[Report, Verdict]:
    """For lists, without loading a result. Counting only the problems is much quicker."""
    if not reports:
        return {}
    days = min(each.period.start for each in reports), max(each.period.end for each in reports)
    results = PerformanceTest.objects.filter(facility=facility, period_start__range=days).current()
    caps = CapResult.objects.filter(facility=facility, period_end__range=days).current()
    by_month: dict[date, Counter[str]] = defaultdict(Counter)
    # One query for each problem, since SQLite then uses the partial index.
    for only in [Q(status=each) for each in PROBLEMS] if problems_only else [Q()]:
        counted = results.filter(only).values_list("period_start", "status").annotate(Count("id"))
        for day, status, count in counted:
            by_month[day.replace(day=1)][status] += count
        for day, status in caps.filter(only).values_list("period_end", "status"):
            by_month[day.replace(day=1)][status] += 1
    through = closed_through(facility) or date.min

    def verdict(report: Report) -> Verdict:
        start, end = report.period
        own = (counts for month, counts in by_month.items() if start <= month <= end)
        return Verdict(sum(own, Counter()), through < end)

    return {report: verdict(report) for report in reports}
