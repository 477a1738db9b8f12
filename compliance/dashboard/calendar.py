"""One limit's month as a calendar."""

from calendar import SUNDAY, Calendar
from datetime import date
from typing import NamedTuple

from compliance.limits import Limit
from compliance.results.overview import Overview
from compliance.results.reader import Result
from facilities.routes import url
from vocrules import Period
from vocrules.periods import month_start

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


def calendar(
    overview: Overview, limit: Limit, month: date, results: list[Result]
) -> list[list[CalendarDay | None]]:
    """Weeks of days: a closed day's status, or else whether the day is entered on its lines."""
    lines = [line for line in overview.lines if limit.holds(line)]
    is_open = month == month_start(overview.today)
    plant = overview.plant if is_open else overview.setup.plant(lines, Period(month, month))
    closed = {each.period_end: each for each in results} if limit.window.is_daily else {}

    def cell(day: date) -> CalendarDay:
        if result := closed.get(day):
            return CalendarDay(day, result.status, result.words, result.url)
        if day > overview.today or not lines or not limit.on(day):
            return CalendarDay(day, "", "", "")
        operations = [plant.operations[line.code] for line in lines]
        if lacking := [each for each in operations if not plant.is_accounted_for(each, day)]:
            state = "missing" if day < overview.today else ""
        elif any(plant.counted_entries(each, Period(day, day)) for each in operations):
            state = "entered"
        else:
            state = "not_operated"
        code = (lacking or operations)[0].code
        address = url("entry", overview.facility, operation=code, date=day)
        return CalendarDay(day, state, _OPEN_DAYS[state], address)

    weeks = Calendar(SUNDAY).monthdatescalendar(month.year, month.month)
    return [[cell(day) if day.month == month.month else None for day in week] for week in weeks]
