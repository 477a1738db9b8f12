"""Which closed days the journal says to look at again."""

from collections import defaultdict
from datetime import date
from typing import NamedTuple

from django.db.models import Expression, Max, Min, OuterRef, Q, QuerySet, Value
from django.db.models.functions import Coalesce

from facilities.models import Facility, JournalEntry
from vocrules import Period
from vocrules.periods import DAY, month_end, month_start

MOST_CAUSES = 50
MOST_TOLD = 3


def changes_since(
    facility: Facility | OuterRef, seen: int | Expression, through: date
) -> QuerySet[JournalEntry]:
    """Journal rows after number `seen` that can affect a period ending by `through`."""
    # Later in the month, a requirement's end can still make a short month due, and a formulation
    # can change inside a span that has begun.
    reaching = Q(affects_from__lte=through) | Q(
        record_type__in=["requirements", "formulations"], affects_from__lte=month_end(through) + DAY
    )
    return JournalEntry.objects.filter(reaching, facility=facility, sequence__gt=seen)


def on_operations(changes: QuerySet[JournalEntry], ids: set[int]) -> QuerySet[JournalEntry]:
    return changes.filter(Q(operation=None) | Q(operation__in=ids))


def stale_months(changes: QuerySet[JournalEntry], through: date, looks_back: bool) -> Period | None:
    """Whole months, which also covers a span's days and a first stack test's reach.

    `looks_back` is for an exemption, whose year carries a change eleven months on.
    """
    last_day = Coalesce("affects_through", Value(through))
    found = changes.aggregate(first=Min("affects_from"), last=Max(last_day))
    if found["first"] is None:
        return None
    last = month_start(min(found["last"], through), 11 if looks_back else 0)
    return Period(month_start(min(found["first"], through) - DAY), month_end(last))


class Cause(NamedTuple):
    sequence: int
    actor_name: str
    action: str
    label: str
    reason: str
    affects_from: date
    affects_through: date | None


class Causes:
    """Who changed what and why, for the periods that those changes revise."""

    def __init__(self, changes: QuerySet[JournalEntry], across_months: bool = False) -> None:
        """`across_months` is for periods that may be longer than a month."""
        self._across_months = across_months
        self._changes = changes
        self._by_month: dict[date | None, list[Cause]] | None = None

    def _all(self) -> dict[date | None, list[Cause]]:
        if self._by_month is None:
            self._by_month = defaultdict(list)
            for cause in map(Cause._make, self._changes.values_list(*Cause._fields)):
                month, last = month_start(cause.affects_from), cause.affects_through
                in_one = last and month_start(last) == month and not self._across_months
                self._by_month[month if in_one else None].append(cause)
        return self._by_month

    def of(self, period: Period) -> tuple[str, str, str]:
        """The columns `reason`, `changed_by` and `causes`."""
        by_month = self._all()
        near = [*by_month[month_start(period.start)], *by_month[None]]
        causes = [
            each
            for each in near
            if each.affects_from <= period.end
            and period.start <= (each.affects_through or date.max)
        ]
        # None on its own days: it was reached through an exemption's year or a requirement's end.
        causes = causes or [each for group in by_month.values() for each in group]
        if not causes:
            return "Judged again by the nightly close.", "Coatledger", ""
        causes.sort(key=lambda each: (not each.reason, each.sequence))
        told = [
            f"{each.action.capitalize()} {each.label}" + (f": {each.reason}" if each.reason else "")
            for each in causes[:MOST_TOLD]
        ]
        if len(causes) > MOST_TOLD:
            told.append(f"Other changes: {len(causes) - MOST_TOLD}")
        return (
            "\n".join(told),
            ", ".join(dict.fromkeys(each.actor_name for each in causes)),
            " ".join(str(each.sequence) for each in causes[:MOST_CAUSES]),
        )
