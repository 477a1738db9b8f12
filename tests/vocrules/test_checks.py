from datetime import date
from decimal import Decimal

import pytest

from vocrules import Period
from vocrules.plant.checks import Check, failing, unrecorded


def march(day):
    return date(2025, 3, day)


@pytest.mark.parametrize(
    ("every", "first", "last"),
    [
        ("operating_day", "2025-08-31", "2025-08-31"),
        ("week", "2025-08-25", "2025-08-31"),
        ("month", "2025-08-01", "2025-08-31"),
        ("quarter", "2025-07-01", "2025-09-30"),
        ("half_year", "2025-07-01", "2025-12-15"),
        ("year", "2025-03-05", "2025-12-15"),
    ],
)
def test_periods_are_the_calendar_s_cut_to_the_check_s_dates(every, first, last):
    period = Check(every, march(5), date(2025, 12, 15)).period_on(date(2025, 8, 31))
    assert tuple(map(str, period)) == (first, last)


def test_a_record_serves_only_the_period_that_its_date_is_in():
    weekly, month = Check("week", march(5), march(25)), Period(march(1), march(31))
    assert unrecorded(weekly, [march(4), march(16), march(24)], month) == [
        (march(5), march(9)),
        (march(17), march(23)),
    ]


def test_a_check_for_each_day_of_use_is_not_missed_on_other_days():
    daily, month = Check("operating_day", march(1)), Period(march(1), march(31))
    assert unrecorded(daily, [march(3)], month, {march(3), march(5)}) == [(march(5), march(5))]


def test_a_reading_on_a_bound_is_in_range():
    check = Check("day", march(1), least=Decimal(0), most=Decimal("0.5"))
    allowed = [check.is_good(None, Decimal(n)) for n in ("-0.001", "0", "0.50", "0.501")]
    assert allowed == [False, True, True, False]


@pytest.mark.parametrize(
    ("records", "expected"),
    [
        ([(3, True), (4, True)], []),
        ([(3, False), (4, False), (8, True)], [(3, 7)]),
        ([(3, False), (3, True), (9, False)], [(3, 3), (9, 20)]),
        ([(3, True), (3, False), (6, True)], [(3, 5)]),
        ([(1, False), (21, False)], []),
    ],
)
def test_a_failure_lasts_until_the_day_before_the_next_good_record(records, expected):
    found = failing(Check("day", march(2), march(20)), [(march(d), ok) for d, ok in records])
    assert [(first.day, last.day) for first, last in found] == expected
