"""Credit on a deviation day, and the passes that rest on a credit. The oxidizer's R is 0.81."""

from datetime import date
from decimal import Decimal

import pytest

import vocrules
from tests.vocrules.build import (
    adsorber,
    codes,
    march,
    oxidizer,
    paint,
    requirement,
    stack_test,
    use,
)
from tests.vocrules.permits import LINE, judge, ledger, limit, line, result
from vocrules import ExcursionDays, Period

THIRD, ALWAYS = [Period(march(3), march(3))], Period(date.min, date.max)


def device(**more):
    return {"devices": [oxidizer(stack_test(), **more)]}


def cap(bound, **more):
    window = vocrules.Window("month")
    return vocrules.Cap("voc", Decimal(bound), "kg", window, LINE, march(1), **more)


def of_requirement(standard, entries, materials=None, devices=(), **terms):
    plant = vocrules.Plant([line(entries)], materials or [paint()], devices)
    needed = requirement(standard, **terms)
    return vocrules.evaluate(vocrules.gather(plant, needed, needed.period_on(march(3))))


@pytest.mark.parametrize(
    "records",
    [
        device(deviation_days=THIRD),
        device(excursions=[ExcursionDays(march(2), march(3), False)]),
        device(watched=[ALWAYS], read_days={march(4)}),
        device() | {"deviation_days": THIRD},
    ],
)
@pytest.mark.parametrize("period", ["month", "7_days"])
def test_a_deviation_day_earns_nothing_unless_the_limit_allows_it(records, period):
    entries = [use(100), use(100, day=4)]
    assert judge(limit("mass", 10, period), entries, on=4, **records) == ("exceeded", 23.8)
    kept = limit("mass", 10, period, credit_in_deviation=True)
    assert judge(kept, entries, on=4, **records) == ("compliant", 7.6)


def test_a_share_lowers_r_on_a_deviation_day_and_does_nothing_on_another():
    shares = {march(3): Decimal("0.25"), march(4): Decimal(1)}
    found = result(
        limit("mass", 99),
        [use(100), use(100, day=4)],
        shares=shares,
        **device(deviation_days=THIRD),
    )
    assert found.outcome.value == Decimal("7.85") + Decimal("3.8")
    assert found.workings[0].numbers == "0.81 × (1 − 0.25)"


def test_a_total_for_several_days_loses_the_highest_share_of_any():
    records = device(deviation_days=[Period(march(3), march(4))])
    shares = {march(3): Decimal("0.1"), march(4): Decimal("0.25")}
    assert judge(limit("mass", 99), [use(100, through=9)], shares=shares, **records)[1] == 7.85
    assert judge(limit("mass", 99), [use(100, through=9)], shares={march(3): 0}, **records)[1] == 20


def test_a_total_s_idle_days_need_no_reading():
    records = device(watched=[ALWAYS], read_days={march(3)})
    weekends = [vocrules.IdleWeekdays(date.min, (6, 7))]
    found = judge(
        limit("mass", 99, "3_days"), [use(100, day=1, through=3)], idle=weekends, **records
    )
    assert found == ("compliant", 3.8)


def test_a_test_that_is_too_old_earns_nothing_but_under_a_cap_that_keeps_its_credit():
    records = {"devices": [oxidizer(stack_test(date(2020, 3, 3)), retests=[(ALWAYS, 5)])]}
    entries = [use(100), use(100, day=4)]
    assert judge(limit("mass", 99, credit_in_deviation=True), entries, **records)[1] == 23.8
    assert judge(cap(10), entries, **records) == ("compliant", 7.6, "passes_only_with_credit")
    assert judge(cap(10, credit_in_deviation=False), entries, **records) == ("exceeded", 23.8)


def test_a_total_earns_nothing_if_the_test_was_too_old_on_any_of_its_days():
    until = vocrules.Period(march(1), march(4))
    devices = [oxidizer(stack_test(date(2019, 1, 1)), retests=[(until, 5)])]
    assert judge(limit("mass", 99), [use(100, through=6)], devices=devices) == ("compliant", 20)


def test_a_cap_keeps_the_credit_and_says_so_unless_told_otherwise():
    entries, records = [use(100), use(100, day=4)], device(deviation_days=THIRD)
    assert judge(cap(10), entries, **records) == ("compliant", 7.6, "passes_only_with_credit")
    assert judge(cap("23.8"), entries, **records) == ("compliant", 7.6)
    assert judge(cap(10, credit_in_deviation=False), entries, **records) == ("exceeded", 23.8)
    total = vocrules.total_of(ledger(entries, **records).months([march(1)]))
    assert (total.voc.emitted_kg, total.without_credit_kg()) == (Decimal("7.6"), Decimal("23.8"))


@pytest.mark.parametrize(
    ("bound", "found"), [("0.39", {"passes_only_with_credit"}), ("0.4", set())]
)
def test_a_requirement_keeps_the_credit_and_says_so(bound, found):
    recovering = adsorber((3, 10))
    recovering.deviation_days = THIRD
    for devices in (device(deviation_days=THIRD)["devices"], [recovering]):
        outcome = of_requirement("permit-monthly-solids", [use(100)], devices=devices, limit=bound)
        assert (outcome.status, codes(outcome)) == ("compliant", found)


@pytest.mark.parametrize(
    ("voc", "solids", "found"),
    [
        ("0.72", "0.185", {"check_on_solids"}),
        ("0.72", None, {"check_on_solids"}),
        ("0.72", "0.25", set()),
        ("0.3", None, set()),
    ],
)
def test_a_pass_less_water_that_rests_on_control_is_checked_on_solids(voc, solids, found):
    materials, terms = [paint(voc=voc, solids=solids)], {"limit": "3.0", "limit_unit": "lb/gal"}
    outcome = of_requirement("ga-2.33-daily", [use(100)], materials, **device(), **terms)
    assert (outcome.status, codes(outcome)) == ("compliant", found)


def test_the_equivalent_on_solids():
    assert round(vocrules.equivalent_on_solids(Decimal("3.0"), "lb/gal"), 2) == Decimal("5.06")
    assert round(vocrules.equivalent_on_solids(Decimal(420), "g/L")) == 802
    assert vocrules.equivalent_on_solids(Decimal("7.36"), "lb/gal") is None
