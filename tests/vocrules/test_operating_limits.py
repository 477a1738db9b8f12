from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from zoneinfo import ZoneInfo

import pytest

from tests.vocrules.test_temperatures import START, log, shown, stop
from vocrules import Device, Period, Run, Service, StackTest, StatedCapture, Stream
from vocrules.plant.operating_limits import (
    OperatingLimit,
    floors,
    low_efficiency,
    retest_overdue,
    under_minimum,
)
from vocrules.plant.temperatures import Reading

FIRST = START.date()
NEW_YORK = ZoneInfo("America/New_York")


def runs(readings, *tests, zone=UTC, **terms):
    numbers = {n: Decimal(v) for n, v in terms.items() if n in ("minimum", "margin", "least_rise")}
    limit = OperatingLimit(**{"effective_from": FIRST, **terms, **numbers})
    found = under_minimum(readings, floors(limit, tests, zone), limit.averaging, zone)
    hour = timedelta(hours=1)
    return [(e.kind, (e.start - START) / hour, (e.end - START) / hour) for e in found]


@pytest.mark.parametrize("averaging", ["each_reading", "3_hour_block"])
@pytest.mark.parametrize(
    "terms", [{"minimum": 1400, "unit": "F"}, {"minimum": 760}, {"margin": 72, "unit": "F"}]
)
def test_a_temperature_exactly_on_the_floor_passes(averaging, terms):
    terms = {**terms, "averaging": averaging}
    for heat, unit, expected in [("1400", "F", 0), ("760", "C", 0), ("759.9999", "C", 1)]:
        assert len(runs(log(0, 2, heat, unit=unit), shown(800), **terms)) == expected


def test_a_block_has_the_mean_of_whatever_readings_it_holds_while_coating():
    readings = log(2.75, 2.75, 700) + log(3, 3, 700) + log(3.25, 4, 800) + stop(5)
    assert runs(readings, minimum=760) == [("low_temperature", 0, 3)]


def test_only_neighbouring_blocks_make_one_run():
    readings = log(1, 7, 700) + stop(8) + log(13, 14, 700)
    assert runs(readings, minimum=760) == [("low_temperature", 0, 9), ("low_temperature", 12, 15)]


def test_blocks_follow_the_facility_s_clock_through_its_changes():
    limit = OperatingLimit(FIRST, minimum=Decimal(760))
    for day, lasts in [(date(2025, 3, 9), 2), (date(2025, 11, 2), 4), (date(2025, 11, 3), 3)]:
        midnight = datetime(*day.timetuple()[:3], tzinfo=NEW_YORK).astimezone(UTC)
        reading = Reading(midnight + timedelta(hours=lasts, minutes=-1), Decimal(700), None, "C")
        (run,) = under_minimum([reading], floors(limit, [], NEW_YORK), limit.averaging, NEW_YORK)
        assert (run.start, run.end) == (midnight, midnight + timedelta(hours=lasts))


def test_low_readings_run_on_over_a_break_until_a_good_one():
    readings = log(0, 1, 700) + stop(1.25) + log(2, 2, 700) + log(2.5, 3, 800) + log(4, 4, 700)
    found = runs(readings + stop(4.5) + log(8, 8, 700), minimum=760, averaging="each_reading")
    assert [run[1:] for run in found] == [(0, 2.5), (4, 4.5), (8, 8 + 1 / 60)]


def test_a_low_reading_before_midnight_does_not_touch_the_next_day():
    readings = log(23.75, 23.75, 700) + log(24.25, 25, 800)
    assert runs(readings, minimum=760, averaging="each_reading") == [("low_temperature", 23.75, 24)]


def test_a_limit_judges_only_its_own_dates():
    day = FIRST + timedelta(days=1)
    found = runs(log(0, 72, 700), minimum=760, effective_from=day, effective_to=day)
    assert found == [("low_temperature", 24, 48)]


def test_a_margin_follows_each_test_and_sets_nothing_before_the_first():
    retest = shown(850, on=FIRST + timedelta(days=1))
    assert runs(log(0, 26, 800), shown(800), retest, margin=0) == [("low_temperature", 24, 27)]
    assert runs(log(0, 26, 20), margin=0) == []


def test_the_rise_is_judged_only_where_the_limit_asks():
    test, readings = shown(340, 420), log(0, 2, 340, 419)
    assert runs(readings, test, margin=0) == []
    assert runs(readings, test, least_rise=1) == [("low_rise", 0, 3)]
    assert runs(readings, test, least_rise="0.9875") == []


def stack_test(day, outlet=50, valid_until=None, **captures):
    streams = [
        Stream(kind, Decimal(ppmv), Decimal(1), "dscm/h")
        for kind, ppmv in (("inlet", 1000), ("outlet", outlet))
    ]
    stated = [StatedCapture(line, Decimal(value), "Method 204") for line, value in captures.items()]
    return StackTest(day, [Run(Decimal(60), Decimal(1), streams)] * 3, stated, valid_until)


def test_each_line_falls_short_until_a_test_shows_enough_for_it():
    retested, changed = date(2025, 6, 10), date(2025, 8, 31)
    tests = [
        stack_test(date(2024, 1, 5), a="0.9", b="0.89"),
        stack_test(retested, valid_until=changed, a=1, b=1),
    ]
    device = Device("ox", "thermal", [Service(line, date(2020, 1, 1)) for line in "ab"], tests)
    limit = OperatingLimit(FIRST, least_destruction=Decimal("0.95"), least_capture=Decimal("0.9"))
    after = Period(date(2025, 9, 1), date.max)
    assert [(*each[:2], bool(each.shown)) for each in low_efficiency(limit, device)] == [
        ("a", after, False),
        ("b", Period(FIRST, date(2025, 6, 9)), True),
        ("b", after, False),
    ]
    stricter = limit._replace(least_destruction=Decimal("0.9501"), effective_to=FIRST)
    assert [each.dates for each in low_efficiency(stricter, device)] == [(FIRST, FIRST)] * 2
    assert low_efficiency(OperatingLimit(FIRST, no_bypass=True), device) == []


def test_a_test_is_good_through_its_anniversary_and_overdue_until_the_next():
    tests = [stack_test(date(2020, 3, 10), a=1), stack_test(date(2025, 4, 1), a=1)]
    services = [Service(line, date(2020, 1, 1), date(2030, 4, 9)) for line in "ab"]
    device = Device("ox", "thermal", services, tests)
    assert [
        each.dates for each in retest_overdue(OperatingLimit(FIRST, retest_years=5), device)
    ] == [
        (date(2025, 3, 11), date(2025, 3, 31)),
        (date(2030, 4, 2), date(2030, 4, 9)),
    ]
    assert retest_overdue(OperatingLimit(FIRST, retest_years=11), device) == []
