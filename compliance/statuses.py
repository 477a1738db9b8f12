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
    "deviation": "Limits met, with deviations",
    "only_deviation": "With deviations",  # and it cannot be said that limits were met
    "uncertified": "Not certified yet",
}
_SETTLED = ("compliant", "no_limit", "exempt", "not_operated")


class Verdict(NamedTuple):
    """It is "Compliant" only where every period is closed, all use was judged, and nothing went
    wrong."""

    counts: Counter[str]  # closed periods, by status
    is_open: bool
    unjudged: bool = False  # some use fell under no limit
    deviations: int = 0  # other than exceeded and incomplete periods
    is_uncertified: bool = False  # a certification rests on its signer's word too

    @property
    def status(self) -> str:
        status = self.of_results
        if status in (*PROBLEMS, "provisional"):
            return status
        if self.deviations:
            return "deviation" if status == "compliant" else "only_deviation"
        return "uncertified" if self.is_uncertified and status != "unjudged" else status

    @property
    def of_results(self) -> str:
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
