from collections.abc import Callable, Iterator
from itertools import islice

from facilities import journal
from facilities.models import Facility

MOST_TOLD = 1000


def rechecked(facility: Facility, check: Callable[[Facility], Iterator[str]]) -> list[str]:
    """A long check holds up no writer, so only what it finds again under the lock counts."""
    if not any(check(facility)):
        return []
    with journal.locked(facility):
        return list(islice(check(facility), MOST_TOLD))
