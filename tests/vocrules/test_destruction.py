from datetime import date
from decimal import Decimal

import pytest

from tests.vocrules.build import (
    codes,
    judge,
    march,
    oxidizer,
    paint,
    plant,
    run,
    sheet,
    stack_test,
    stream,
    symbols,
    use,
)
from vocrules import ExcursionDays, InvalidInput, Run, StackTest, StatedCapture, Stream

MONTHLY, DAILY = "permit-monthly-solids", "permit-daily-solids"
PERFECT = [run(outlet=0, uncaptured=0)] * 3


def credit(*tests, standard=DAILY, day=3, **entry):
    outcome = judge(standard, [use(10, day=day, **entry)], on=day, devices=[oxidizer(*tests)])
    return float(outcome.symbols.get("R", -1)), codes(outcome)


def test_reduction_is_the_product_of_the_means_over_the_runs():
    runs = [run(100, 10, 100), run(200, 0, 0), run(300, 60, 100)]
    outcome = judge(DAILY, [use(10)], devices=[oxidizer(stack_test(runs=runs))])
    assert symbols(outcome, "E", "F", "R", "G", "N") == [0.9, 0.75, 0.675, 0.4, 0.13]


def test_destruction_counts_every_inlet_and_capture_only_the_line_s_own():
    more = [stream("inlet", 500), stream("inlet", 400, "other"), stream("uncaptured", 999, "other")]
    outcome = judge(DAILY, [use(10)], devices=[oxidizer(stack_test(runs=[run(more=more)] * 3))])
    assert symbols(outcome, "E", "F") == [0.95, 0.9]


@pytest.mark.parametrize(
    ("unit", "dscm_h"),
    [("dscm/min", "60"), ("dscf/h", "0.028316846592"), ("dscfm", Decimal("0.028316846592") * 60)],
)
def test_flows_in_different_units_are_weighed_alike(unit, dscm_h):
    streams = [Stream("inlet", Decimal(100), Decimal(1), unit, "line"), stream("outlet", 0)]
    streams.append(Stream("uncaptured", Decimal(100), Decimal(dscm_h), "dscm/h", "line"))
    assert credit(stack_test(runs=[Run(60, 1, streams)] * 3))[0] == 0.5


def test_a_bypass_earns_no_credit():
    outcome = judge(DAILY, [use(10), use(10, controlled=False)], devices=[oxidizer(stack_test())])
    assert symbols(outcome, "R", "Mc", "Mn", "N") == [0.81, 2, 2, 0.238]


def test_capture_needs_an_uncaptured_stream_in_every_run_or_a_stated_figure():
    runs = [run(), run(), run(uncaptured=None)]
    assert credit(stack_test(runs=runs)) == (0, {"no_valid_stack_test"})
    assert credit(stack_test(runs=[run(uncaptured=0)] * 3)) == (0.9, set())
    stated = [StatedCapture("line", Decimal("0.5"), "Method 204")]
    assert credit(stack_test(runs=runs, capture_efficiencies=stated)) == (0.45, set())
    assert credit(stack_test(capture_efficiencies=stated)) == (0.45, set())


@pytest.mark.parametrize(
    "runs",
    [[run()] * 2, [run(), run(), run(minutes="59.99")], [run(sample="0.002999"), run(), run()]],
)
def test_a_test_short_of_the_minimums_is_ignored_unless_approved(runs):
    assert credit(stack_test(runs=runs)) == (0, {"no_valid_stack_test", "stack_test_ignored"})
    assert credit(stack_test(runs=runs, approval="Letter")) == (0.81, set())


def test_only_a_newer_ignored_test_is_pointed_out():
    short = [run()]
    assert credit(stack_test(1), stack_test(2, short)) == (0.81, {"stack_test_ignored"})
    assert credit(stack_test(2), stack_test(1, short)) == (0.81, set())
    assert credit(stack_test(1), stack_test(4, short)) == (0.81, set())


def test_a_retest_cannot_rescue_earlier_days():
    tests = [stack_test(), stack_test(10, PERFECT)]
    assert [credit(*tests, standard=MONTHLY, day=day)[0] for day in (9, 10)] == [0.81, 1]
    outcome = judge(MONTHLY, [use(30, day=9), use(10, day=10)], devices=[oxidizer(*tests)])
    assert symbols(outcome, "R") == [0.8575] and "F" not in outcome.symbols


def test_only_the_first_test_reaches_back_and_only_within_its_period():
    assert credit(stack_test(31), standard=MONTHLY) == (0.81, set())
    assert credit(stack_test(4)) == (0, {"no_valid_stack_test"})
    assert credit(stack_test(date(2025, 4, 1)), standard=MONTHLY) == (0, {"no_valid_stack_test"})


def test_a_lapsed_test_does_not_fall_back_on_an_older_one():
    tests = [stack_test(runs=PERFECT), stack_test(1, valid_until=3)]
    assert credit(*tests, day=3) == (0.81, set())
    assert credit(*tests, day=4) == (0, {"no_valid_stack_test"})


def test_of_two_tests_on_one_day_the_poorer_speaks():
    good, poor = stack_test(1, PERFECT), stack_test(1)
    assert credit(good, poor) == credit(poor, good) == (0.81, set())


def test_a_device_gives_credit_only_on_its_own_days():
    device = oxidizer(stack_test(), first=march(3), last=march(4))
    outcomes = [judge(DAILY, [use(1, day=day)], on=day, devices=[device]) for day in (2, 3, 4, 5)]
    assert [symbols(each, "R")[0] for each in outcomes] == [0, 0.81, 0.81, 0]


def test_two_devices_cannot_serve_a_line_at_once():
    second = oxidizer(first=march(4))
    second.code = "second"
    with pytest.raises(InvalidInput, match="Two devices"):
        plant([], devices=[oxidizer(last=march(4)), second])


@pytest.mark.parametrize(
    "records",
    [
        {"devices": [oxidizer(stack_test(), first=march(5))]},
        {"devices": [oxidizer(stack_test(), stack_test(5))]},
        {"devices": [oxidizer(stack_test(valid_until=4))]},
        {"materials": [paint(sheet(), sheet("0.3", since=5))]},
    ],
)
def test_a_change_inside_a_span_blocks_it(records):
    assert codes(judge(MONTHLY, [use(10, day=1, through=5)], **records)) == {"change_within_span"}
    assert judge(MONTHLY, [use(10, day=1, through=4)], **records).status == "compliant"


@pytest.mark.parametrize(
    ("runs", "cause"),
    [
        ([], "at least one run"),
        ([Run(60, 1, [stream("inlet", 5)])], "no outlet"),
        ([Run(60, 1, [stream("outlet", 5)])], "no inlet"),
        ([run(), run(outlet=901)], "Run 2 has more VOC at the outlet"),
        ([run(0, 0)], "no VOC at the inlet"),
        ([run(more=[Stream("inlet", 5, 0, "dscm/h")])], "no flow"),
        ([run(more=[stream("uncaptured", 5)])], "names no operation"),
        ([run(more=[stream("outlet", 5, "line")])], "on an outlet"),
    ],
)
def test_an_impossible_test_is_refused(runs, cause):
    with pytest.raises(InvalidInput, match=cause):
        StackTest(march(1), runs)


@pytest.mark.parametrize(
    ("standard", "long", "day", "controlled", "found"),
    [
        (MONTHLY, False, 3, True, True),
        (MONTHLY, True, 5, True, False),
        (MONTHLY, True, 3, False, False),
        ("nsps-tt", False, 3, True, False),
        ("nsps-tt", True, 3, True, True),
    ],
)
def test_an_excursion_is_pointed_out_where_credit_was_taken(standard, long, day, controlled, found):
    device = oxidizer(stack_test(), excursions=[ExcursionDays(march(3), march(4), long)])
    outcome = judge(standard, [use(10, day=day, controlled=controlled)], devices=[device])
    assert ("temperature_excursion" in codes(outcome)) == found
    assert symbols(outcome, "R") == [0.81 if controlled else 0]


def test_with_no_voc_to_weight_by_the_poorer_test_gives_the_reduction():
    device = oxidizer(stack_test(), stack_test(10, PERFECT))
    outcome = judge(MONTHLY, [use(1), use(1, day=10)], [paint(voc="0")], devices=[device])
    assert symbols(outcome, "R", "N") == [0.81, 0]


@pytest.mark.parametrize("day", [2, 3])
def test_an_ignored_test_on_the_day_of_the_last_valid_one_or_of_the_use_is_pointed_out(day):
    device = oxidizer(stack_test(2), stack_test(day, [run()]))
    assert codes(judge("ga-2.53-daily", [use(1)], devices=[device])) == {"stack_test_ignored"}


def test_capture_is_unknown_for_a_line_with_no_inlet_of_its_own():
    streams = [stream("inlet", 900), stream("outlet", 90), stream("uncaptured", 100, "line")]
    device = oxidizer(stack_test(runs=[Run(Decimal(60), Decimal(1), streams)] * 3))
    assert codes(judge("ga-2.53-daily", [use(1)], devices=[device])) == {"no_valid_stack_test"}


def test_an_excursion_of_unstated_length_counts_under_subpart_tt():
    device = oxidizer(stack_test(), excursions=[ExcursionDays(march(3), march(3))])
    found = codes(judge("nsps-tt", [use(1)], devices=[device]))
    assert found == {"temperature_excursion", "passes_only_with_credit"}
