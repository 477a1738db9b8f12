"""Where each of a facility's limits stands: its last closed period, and its open one."""

from datetime import date
from functools import cached_property
from typing import NamedTuple

from compliance.limits import Limit
from compliance.results.open_periods import OpenPeriod, open_period
from compliance.results.reader import Reader, Result
from compliance.totals.ledger import Overlay
from facilities.models import Facility
from vocrules import Period, Plant
from vocrules.periods import DAY


class LimitStatus(NamedTuple):
    limit: Limit
    latest: Result | None
    so_far: OpenPeriod | None  # today's period, while the limit is in force


class Overview(Reader):
    """Reads the open month once, for the dashboard and for alerts."""

    def __init__(self, facility: Facility) -> None:
        super().__init__(facility)
        self.today = self.context.today
        self.yesterday = self.today - DAY
        self.lines = [each for each in self.setup.operations.values() if not each.voided]

    @cached_property
    def open_months(self) -> Overlay:
        return self.overlay(self.lines, Period(self.yesterday, self.today))

    @property
    def plant(self) -> Plant:
        return self.open_months.plant

    @cached_property
    def statuses(self) -> list[LimitStatus]:
        """A limit that has ended is shown only where its scope has no other."""
        live = [limit for limit in self.limits if limit.terms]
        going = [e for e in live if self.today <= (e.terms[-1].effective_to or self.today)]
        scopes = {limit.scope_name for limit in going}
        return self.statuses_of([e for e in live if e in going or e.scope_name not in scopes])

    def statuses_of(self, limits: list[Limit]) -> list[LimitStatus]:
        last = {limit: self._last_closed(limit) for limit in limits}
        days = {day for period in last.values() if period for day in period}
        found = self.current().each(lambda rows: rows.filter(**{f"{rows.model.FILED}__in": days}))
        latest = {each.of: each for each in found if last.get(each.of) == each.days}
        return [
            LimitStatus(
                limit,
                latest.get(limit),
                open_period(self, limit, self.today, self.open_months)
                if limit.on(self.today)
                else None,
            )
            for limit in limits
        ]

    def _last_closed(self, limit: Limit) -> Period | None:
        periods = (each.last_period_by(self.closed_through or date.min) for each in limit.terms)
        return max(filter(None, periods), default=None)
