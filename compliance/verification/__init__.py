"""Checking that what is stored is what was written."""

from typing import NamedTuple

from compliance.models import PerformanceTest
from compliance.verification import chains, results
from facilities.models import Facility


class Report(NamedTuple):
    results: int
    changes: int
    problems: list[str]


def verify(facility: Facility) -> Report:
    problems = list(chains.problems(facility))
    problems += results.problems(facility) if not problems else []
    count = PerformanceTest.objects.filter(facility=facility).count()
    return Report(count, facility.journal_length, problems)
