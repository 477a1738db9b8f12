from datetime import date
from decimal import Decimal

import pytest

from tests.vocrules.build import (
    ALWAYS_IDLE,
    adsorber,
    codes,
    judge,
    lab,
    march,
    oxidizer,
    paint,
    result,
    sheet,
    stack_test,
    symbols,
    use,
)
from vocrules import Device, Material, Operation, Recovery, Service

MONTHLY, DAILY = "permit-monthly-solids", "permit-daily-solids"


def shared(*entries, readings=((3, 6),), idle=ALWAYS_IDLE, standard=DAILY):
    return judge(
        standard,
        [use(10)],
        [paint(), Material("unknown", "coating")],
        devices=[adsorber(*readings, lines=("line", "other"))],
        others=[Operation("other", entries, idle_weekdays=idle)],
    )


def test_recovery_is_a_plain_mass_balance_even_with_a_bypass():
    outcome = judge(
        MONTHLY, [use(30), use(20, controlled=False)], devices=[adsorber((3, 2), (9, 3))]
    )
    assert symbols(outcome, "Mr", "R", "G", "N") == [5, 0.5, 0.4, 0.2]


def test_subpart_tt_applies_that_reduction_to_the_controlled_part_alone():
    outcome = judge("nsps-tt", [use(30), use(20, controlled=False)], devices=[adsorber((3, 5))])
    assert symbols(outcome, "R", "N") == [0.5, (4 + 6 * 0.5) / 25]


def test_a_shared_device_is_split_by_controlled_mass():
    assert symbols(shared(use(30), use(99, controlled=False)), "Mr", "R") == [1.5, 0.75]
    assert symbols(shared(readings=[(3, 1)]), "Mr") == [1]


@pytest.mark.parametrize(
    "other",
    [
        lambda: shared(use(30, day=2), idle=()),
        lambda: shared(use(30, "unknown")),
        lambda: shared(use(30, day=2, through=3)),
        lambda: shared(use(30, day=3, through=4)),
    ],
)
def test_a_gap_on_the_other_line_blocks_the_share(other):
    assert (other().status, other().value, codes(other())) == (
        "incomplete",
        None,
        {"shared_device_incomplete"},
    )


def test_with_no_reading_the_use_is_uncontrolled():
    outcome = shared(readings=[(2, 6)], idle=())
    assert (symbols(outcome, "R", "N"), codes(outcome)) == ([0, 0.4], {"no_recovery_reading"})
    assert symbols(judge("nsps-tt", [use(10)], devices=[adsorber()]), "S") == [0.28]


def test_recovering_more_than_the_controlled_use_blocks():
    entries = [use(10), use(50, controlled=False)]
    assert judge(DAILY, entries, devices=[adsorber((3, 2))]).status == "compliant"
    outcome = judge(DAILY, entries, devices=[adsorber((3, "2.001"))])
    assert (outcome.status, codes(outcome)) == ("incomplete", {"recovery_exceeds_use"})


@pytest.mark.parametrize(
    ("standard", "found"),
    [("ga-2.33-monthly", True), ("ga-2.43-monthly", True), ("nsps-ee", True), ("nsps-ss", False)],
)
def test_georgia_and_subpart_ee_want_a_reading_each_day_of_use(standard, found):
    entries = [use(10, method="dip"), use(10, day=4, method="dip")]
    outcome = judge(standard, entries, devices=[adsorber((3, 1))])
    assert (outcome.status, "recovery_not_daily" in codes(outcome)) == ("compliant", found)
    assert not codes(judge(standard, entries, devices=[adsorber((3, 1), (4, 0))]))


def test_a_month_may_change_from_an_oxidizer_to_an_adsorber():
    devices = [oxidizer(stack_test(), last=march(9)), adsorber((12, 1), first=march(10))]
    outcome = judge(MONTHLY, [use(10), use(10, day=12)], devices=devices)
    assert symbols(outcome, "R", "N") == [(2 * 0.81 + 1) / 4, 0.138]


def test_a_line_joining_the_device_does_not_break_another_line_s_monthly_total():
    served = [
        Service("line", march(1)),
        Service("other", march(1), march(9)),
        Service("other", march(10)),
    ]
    device = Device(
        "adsorber", "recovery", served, recoveries=adsorber((3, 2)).recoveries[march(3)]
    )
    other = Operation("other", [use(10, day=1, through=31)])
    assert symbols(judge(MONTHLY, [use(10)], devices=[device], others=[other]), "Mr") == [1]


def test_a_reading_from_a_day_when_the_device_served_nobody_is_pointed_out():
    outcome = judge(MONTHLY, [use(10)], devices=[adsorber((1, 1), first=march(2))])
    assert codes(outcome) == {"recovery_outside_service"}


def test_a_reading_s_mass_is_its_volume_times_its_density():
    reading = Recovery(march(3), Decimal(2), "gal", Decimal(7), "lb/gal")
    device = Device("adsorber", "recovery", [Service("line", march(1))], recoveries=[reading])
    judged = result("permit-monthly-solids", [use(100)], devices=[device])
    assert symbols(judged.outcome, "Mr") == [6.35029318]
    assert "7.570824 × 0.838785" in [step.numbers for step in judged.workings]


def test_a_total_for_several_days_wants_a_reading_on_each_that_the_line_ran():
    records = {"devices": [adsorber((3, 1))], "idle": (), "idle_days": [(march(4), march(4))]}
    outcome = judge("nsps-ee", [use(100, through=5, method="dip")], **records)
    assert ("recovery_not_daily", "adsorber", "2025-03-05", "") in outcome.findings


def test_a_reading_on_any_line_s_first_or_last_day_is_inside_the_service():
    services = [Service("line", march(3), march(3)), Service("other", march(4), march(9))]
    readings = [Recovery(march(day), Decimal(1), "L", Decimal(1), "kg/L") for day in (3, 4, 9)]
    device = Device("adsorber", "recovery", services, recoveries=readings)
    other = Operation("other", idle_days=[(march(1), march(31))])
    assert not judge("permit-monthly-solids", [use(100)], devices=[device], others=[other]).findings
    assert device.services == services


def test_a_break_in_service_earns_no_credit():
    services = [Service("line", march(1), march(2)), Service("line", march(4))]
    reading = Recovery(march(2), Decimal(5), "L", Decimal(1), "kg/L")
    device = Device("adsorber", "recovery", services, recoveries=[reading])
    assert symbols(judge("permit-monthly-solids", [use(100)], devices=[device]), "R") == [0]


def test_a_line_that_left_the_device_before_the_period_need_not_be_loaded():
    services = [Service("line", date.min), Service("gone", date.min, date(2025, 2, 28))]
    reading = Recovery(march(3), Decimal(5), "L", Decimal(1), "kg/L")
    device = Device("adsorber", "recovery", services, recoveries=[reading])
    assert symbols(judge("permit-monthly-solids", [use(100)], devices=[device]), "R") == [0.25]


def test_a_sharing_line_s_total_across_two_formulations_blocks_the_share():
    materials = [paint(), paint(sheet(), sheet("0.3", since=4), code="changed")]
    other = Operation("other", [use(10, "changed", through=5)], [(march(1), march(31))])
    records = {"devices": [adsorber((3, 1), lines=("line", "other"))], "others": [other]}
    outcome = judge("permit-monthly-solids", [use(100)], materials, **records)
    assert codes(outcome) == {"shared_device_incomplete"}


def test_a_sharing_line_s_unknown_voc_blocks_the_share():
    content = {"voc_content": "0.3", "voc_content_unit": "kg/L", "voc_content_basis": "less_water"}
    materials = [paint(), paint(lab(None, **content), code="wet")]
    other = Operation("other", [use(10, "wet")], [(march(1), march(31))])
    records = {"devices": [adsorber((3, 1), lines=("line", "other"))], "others": [other]}
    assert judge("permit-monthly-solids", [use(100)], materials, **records).status == "incomplete"
