"""A result's status in words, and one word for many results."""

from collections import Counter
from typing import NamedTuple

STATUSES = {
    "compliant": "Compliant",
    "exceeded": "Exceeded",
    "incomplete": "Incomplete",
    "not_operated": "Did not run",
    "exempt": "Exempt",
    "no_limit": "No limit",
    "withdrawn": "Withdrawn",  # its limit no longer covers the period
}
PROBLEMS = ("exceeded", "incomplete")
WORDS = STATUSES | {
    "provisional": "Provisional",
    "unjudged": "Not all judged",
    "no_requirement": "No requirement",
}
_SETTLED = ("compliant", "no_limit", "exempt", "not_operated")


class Verdict(NamedTuple):
    """It is "Compliant" only where every period is closed, none is in doubt, and all use was
    judged."""

    counts: Counter[str]  # closed periods, by status
    is_open: bool
    unjudged: bool = False  # some use fell under no limit

    @property
    def status(self) -> str:
        order = (*PROBLEMS, *(() if self.is_open else _SETTLED))
        otherwise = "provisional" if self.is_open else "no_requirement"
        status = next((each for each in order if self.counts[each]), otherwise)
        return "unjudged" if self.unjudged and status in _SETTLED else status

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
