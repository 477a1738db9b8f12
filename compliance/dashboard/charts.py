"""One requirement's calendar of days and its trend against the limit."""

from calendar import SUNDAY, Calendar
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from compliance.dashboard.overview import Overview, Standing
from compliance.models import STATUSES, PerformanceTest
from facilities import formatting
from facilities.routes import url
from vocrules import Period
from vocrules.periods import month_end, month_start

_OPEN_DAYS = {"entered": "Entered", "not_operated": "Did not run", "missing": "Missing", "": ""}
_SHORT = {"compliant": "OK", "exceeded": "Over", "incomplete": "Gap", "not_operated": "Idle"}


class CalendarDay(NamedTuple):
    day: date
    state: str
    words: str
    url: str

    @property
    def short(self) -> str:
        return _SHORT.get(self.state, self.words)


class Point(NamedTuple):
    """What the charts need of a result."""

    id: int
    period_start: date
    status: str
    value: Decimal | None
    limit: Decimal | None
    unit: str


def results_up_to(standing: Standing, month: date) -> list[Point]:
    """Three months of days, or fourteen of months, that end with this one."""
    first = month_start(month, -2 if standing.rule.period == "day" else -13)
    found = PerformanceTest.objects.filter(
        operation=standing.operation,
        standard=standing.rule.id,
        period_start__range=(first, month_end(month)),
    )
    return list(
        map(Point._make, found.current().order_by("period_start").values_list(*Point._fields))
    )


def calendar(
    overview: Overview, standing: Standing, month: date, results: list[Point]
) -> list[list[CalendarDay | None]]:
    """Weeks of days: a closed day's status, or else whether the day is entered."""
    facility, line = overview.facility, standing.operation
    whole = Period(month, month_end(month))
    is_open = month == month_start(overview.today)
    plant = overview.plant if is_open else overview.setup.plant([line], whole)
    operation = plant.operations[line.code]
    closed = {r.period_start: r for r in results} if standing.rule.period == "day" else {}

    def cell(day: date) -> CalendarDay:
        if result := closed.get(day):
            address = url("result", facility, result.id)
            return CalendarDay(day, result.status, STATUSES[result.status], address)
        if day > overview.today or not standing.requirement.covers(day):
            return CalendarDay(day, "", "", "")
        if not plant.is_accounted_for(operation, day):
            state = "missing" if day < overview.today else ""
        else:
            state = (
                "entered" if plant.counted_entries(operation, Period(day, day)) else "not_operated"
            )
        address = url("entry", facility, operation=line.code, date=day)
        return CalendarDay(day, state, _OPEN_DAYS[state], address)

    weeks = Calendar(SUNDAY).monthdatescalendar(month.year, month.month)
    return [[cell(day) if day.month == month.month else None for day in week] for week in weeks]


def trend(standing: Standing, found: list[Point]) -> dict[str, Any] | None:
    """For `static/js/charts.js`."""
    daily = standing.rule.period == "day"
    results = [each for each in found if each.value is not None]
    if not results:
        return None
    unit = results[-1].unit
    results = [each for each in results if each.unit == unit]

    def values(*statuses: str) -> list[float | None]:
        return [float(r.value or 0) if r.status in statuses else None for r in results]

    limits = [None if each.limit is None else float(each.limit) for each in results]
    return {
        "unit": unit,
        "labels": [
            formatting.day(r.period_start).split(",")[0] if daily else f"{r.period_start:%b %Y}"
            for r in results
        ],
        "series": [
            {"label": "Limit", "style": "limit", "data": limits},
            {"label": "Within", "style": "good", "data": values("compliant", "no_limit")},
            {"label": "Exceeded", "style": "bad", "data": values("exceeded")},
            {"label": "Incomplete", "style": "unsure", "data": values("incomplete")},
        ],
    }
