from datetime import UTC, date, datetime, timedelta
from decimal import Decimal
from itertools import pairwise
from random import Random
from statistics import mean
from zoneinfo import ZoneInfo

import pytest

from vocrules.plant import temperatures
from vocrules.plant.temperatures import Reading, allowed_error, find_events, is_accurate, thresholds
from vocrules.units import from_celsius

START = datetime(2025, 3, 3, tzinfo=UTC)


def shown(heat, after=None, unit="C", on=date(2025, 1, 10)):
    return temperatures.Tested(on, Decimal(heat), after and Decimal(after), unit)


def log(first, last, heat, after=None, unit="C", operating=True, every=15):
    """Readings from hour `first` through hour `last`."""
    minutes = range(round(first * 60), round(last * 60) + 1, every)
    figures = Decimal(heat), after and Decimal(after), unit, operating
    return [Reading(START + timedelta(minutes=minute), *figures) for minute in minutes]


def found(readings, *tests, zone=UTC):
    tests = tests or [shown(800)]
    return find_events(readings, thresholds(tests, zone), tests[0].temperature_after is not None)


def hours(readings, *tests, **options):
    hour = timedelta(hours=1)
    events = found(readings, *tests, **options)
    return [(e.kind, (e.start - START) / hour, (e.end - START) / hour) for e in events]


@pytest.mark.parametrize(
    ("test", "at_threshold", "below", "unit"),
    [
        (shown(800), "772", "771.999999", "C"),
        (shown(1500, unit="F"), "1449.6", "1449.599999", "F"),
        (shown(800), "1421.6", "1421.599999", "F"),
        (shown(1472, unit="F"), "772", "771.999999", "C"),
    ],
)
def test_exactly_28_degrees_below_the_test_is_no_excursion(test, at_threshold, below, unit):
    assert hours(log(0, 6, at_threshold, unit=unit), test) == []
    assert hours(log(0, 6, below, unit=unit), test) == [("low_temperature", 0, 6)]


def test_a_rise_under_80_percent_of_the_tests_is_an_excursion():
    test = shown(340, 420)
    assert hours(log(0, 4, 350, 414), test) == []
    assert hours(log(0, 4, 662, "777.2", "F"), test) == []
    (event,) = found(log(0, 4, 350, "413.9"), test)
    assert (event.kind, event.lowest_c, event.threshold_c) == ("low_rise", Decimal("63.9"), 64)


def test_a_catalysts_inlet_and_rise_are_judged_apart():
    assert hours(log(0, 3, 300, 400), shown(340, 420)) == [("low_temperature", 0, 3)]
    both = hours(log(0, 3, 300, 310), shown(340, 420))
    assert both == [("low_rise", 0, 3), ("low_temperature", 0, 3)]


def test_a_dip_that_the_average_absorbs_is_no_excursion():
    assert hours(log(0, 4, 800) + log(4.25, 4.75, 700) + log(5, 9, 800)) == []


def test_overlapping_windows_merge_from_the_firsts_start_to_the_lasts_end():
    # Four of a window's twelve readings at 700 bring it under 772.
    readings = log(0, 4, 800) + log(4.25, 6, 700) + log(6.25, 12, 800)
    assert hours(readings) == [("low_temperature", 2, 8)]
    assert round(found(readings)[0].lowest_c, 3) == Decimal("733.333")


def test_windows_that_only_touch_stay_two_events():
    heats = [800, 800, 800, 700, 880, 880, 500, 1000]
    readings = [log(hour, hour, heat)[0] for hour, heat in enumerate(heats)]
    assert hours(readings) == [("low_temperature", 0, 3), ("low_temperature", 3, 6)]


def stop(hour):
    return log(hour, hour, 20, operating=False)


def test_a_cold_shift_is_an_excursion_though_no_three_hours_of_it_are_unbroken():
    shift = []
    for first, last in [(7, 9), (9.25, 11.5), (12, 14), (14.25, 15.5)]:
        shift += log(first, last - 0.25, 70, unit="F") + stop(last)
    assert hours(shift) == [("low_temperature", 7, 15.25)]


def test_a_window_reaches_back_over_a_pause_of_three_hours_but_no_longer_one():
    before = log(0, 3.75, 800) + stop(4)
    # With the 2.75 hours before the pause, two readings at 590 bring a window to 765.
    assert hours(before + log(7, 7.25, 590) + stop(7.5)) == [("low_temperature", 1.25, 7.25)]
    assert hours(before + log(7, 7.25, 700) + stop(7.5)) == []
    assert hours(before + log(7.25, 7.5, 700) + stop(7.75)) == [("low_temperature", 7.25, 7.75)]


def test_a_short_stretch_is_judged_once_on_all_its_readings_when_it_has_ended():
    warming = log(0, 0, 700) + log(0.25, 1.75, 800)
    assert hours(warming + stop(2)) == []
    (event,) = found(log(0, 0.75, 700) + stop(1) + log(2, 2.75, 800) + stop(3))
    assert (event.start, event.end - START, event.lowest_c) == (START, timedelta(hours=3), 750)
    assert hours(log(0, 2, 700)) == []


def test_a_short_stretch_too_needs_three_quarters_of_it_covered():
    assert hours(log(0, 1, 700) + stop(2.25)) == [("downtime", 1, 2.25)]


def plainly_found(readings, least):
    """The rule as the manual words it, minute by minute, for readings on whole minutes."""
    stretches, idle = [], 181
    for each, following in pairwise([*readings, None]):
        at = (each.at - START) // timedelta(minutes=1)
        length = (following.at - each.at) // timedelta(minutes=1) if following else 0
        if each.operating:
            if idle > 180:
                stretches.append([])
            first = [(at, each.temperature, length > 60)]
            stretches[-1] += first + [(at + n, None, length > 60) for n in range(1, length)]
        idle = 0 if each.operating else idle + length
    events = []
    for minutes in stretches:
        windows = [
            (minutes[n - 180 : n], minutes[n - 179 : n + 1], minutes[n][0])
            for n in range(180, len(minutes))
            if minutes[n][1] is not None
        ]
        if not windows and (minutes is not stretches[-1] or not readings[-1].operating):
            windows = [(minutes, minutes, minutes[-1][0] + 1)]
        for span, read, end in windows:
            values = [value for _, value, _ in read if value is not None]
            if mean(values) < least and sum(lost for *_, lost in span) <= len(span) / 4:
                joins = events and span[0][0] < events[-1][1]
                events.append((events.pop()[0] if joins else span[0][0], end))
    return [("low_temperature", start / 60, end / 60) for start, end in events]


def test_the_windows_are_those_of_a_plain_count_of_minutes():
    compared = 0
    for seed in range(60):
        random, readings, minute = Random(seed), [], 0
        for _ in range(12):
            figures = Decimal(random.choice([800, 780, 760, 700])), None, "C", random.random() < 0.6
            for _ in range(random.randint(1, 7)):
                minute += random.choice([15, 30, 30, 45, 60] * 3 + [75, 180])
                readings.append(Reading(START + timedelta(minutes=minute), *figures))
        expected = plainly_found(readings, 772)
        assert [each for each in hours(readings) if each[0] != "downtime"] == expected
        compared += len(expected)
    assert compared > 60


def test_readings_while_not_coating_are_never_averaged():
    assert hours(log(0, 5.75, 20, operating=False) + log(6, 12, 800)) == []


def test_a_window_needs_three_quarters_of_it_covered():
    before = log(0, 0, 700)
    assert hours(before + log(4, 6.23, 700, every=1)) == [("downtime", 0, 4)]
    covered = hours(before + log(4, 6.25, 700, every=1))
    assert covered == [("downtime", 0, 4), ("low_temperature", 3.25, 6.25)]


def test_only_a_gap_of_over_an_hour_is_downtime():
    assert hours(log(0, 5, 800, every=60)) == []
    assert [kind for kind, *_ in hours(log(0, 1.1, 800, every=61))] == ["downtime"]


def test_a_gap_is_downtime_only_if_the_last_word_was_that_coating_ran():
    assert hours(log(0, 0, 800, operating=False) + log(9, 9, 800)) == []
    assert hours(log(0, 0, 800) + log(9, 9, 20, operating=False)) == [("downtime", 0, 9)]


def test_a_silent_outlet_sensor_is_downtime_while_the_inlet_is_still_judged():
    events = hours(log(0, 1, 300, 400) + log(1.25, 5, 300), shown(340, 420))
    assert events == [("low_temperature", 0, 5), ("downtime", 1, 5)]


def test_a_retest_sets_the_threshold_from_its_own_day_at_the_facility():
    tests = shown(800), shown(900, on=date(2025, 3, 4))
    events = hours(log(0, 36, 800), *tests, zone=ZoneInfo("America/New_York"))
    assert events == [("low_temperature", 26, 36)]


def test_only_the_first_test_reaches_back_and_only_within_its_month():
    assert hours(log(0, 4, 700), shown(800, on=date(2025, 3, 31))) == [("low_temperature", 0, 4)]
    assert hours(log(0, 4, 700), shown(800, on=date(2025, 4, 1))) == []


def test_of_one_days_tests_the_strictest_speaks():
    assert hours(log(0, 4, 780), shown(850), shown(800)) == [("low_temperature", 0, 4)]


def test_a_sensor_may_be_off_by_the_greater_of_its_two_tolerances():
    assert allowed_error(Decimal(800), "C") == 6
    assert allowed_error(Decimal(300), "C") == Decimal("2.5")
    assert allowed_error(Decimal(1472), "F") == Decimal("10.8")
    assert is_accurate(Decimal(1472), Decimal("1461.2"), "F")
    assert not is_accurate(Decimal(1472), Decimal("1461.1"), "F")
    assert not is_accurate(Decimal(300), Decimal("302.6"), "C")


def test_a_rise_is_the_same_in_either_unit_and_the_day_s_greatest_sets_its_threshold():
    (limits,) = thresholds([shown(340, 400), shown(644, 788, "F")], UTC)
    assert limits.rise == 64 * 9


def test_an_outlet_sensor_is_not_down_while_nothing_is_coated():
    readings = [*log(0, 1, 340, 420), *log(1.25, 5, 20, operating=False), *log(6, 7, 340, 420)]
    assert hours(readings, shown(340, 420)) == []


@pytest.mark.parametrize(
    ("readings", "reaches"),
    [
        (log(1, 12, 800), 6),
        (log(1, 2, 800) + stop(3) + log(6, 12, 800), 9),
        (log(1, 3, 800) + stop(4) + log(8, 12, 800), 8),
        ([], 5),
    ],
)
def test_a_change_bears_on_five_hours_of_coating_unless_a_long_pause_ends_it(readings, reaches):
    outward = [(each.at, each.operating) for each in readings]
    assert temperatures.influence(START, outward, back=False) == START + timedelta(hours=reaches)


def test_by_default_a_reading_is_taken_while_coating_and_a_device_has_no_catalyst():
    readings = [Reading(each.at, each.temperature, None, "C") for each in log(0, 3, 700)]
    events = find_events(readings, thresholds([shown(800)], UTC))
    assert [each.kind for each in events] == ["low_temperature"]


def test_a_temperature_in_fahrenheit_has_its_offset_and_a_rise_has_none():
    assert (from_celsius(Decimal(100), "F"), from_celsius(Decimal(100), "F", True)) == (212, 180)
