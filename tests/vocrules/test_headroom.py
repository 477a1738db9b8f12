from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.vocrules.build import (
    judge,
    march,
    oxidizer,
    paint,
    plant,
    requirement,
    run,
    solvent,
    stack_test,
    use,
)
from tests.vocrules.plants import situations
from vocrules import Material, headroom

PASSING = ("compliant", "exempt", "no_limit", "not_operated")
HAIR = Decimal("1e-6")


def room(standard, entries, material, materials=None, terms=None, **records):
    needed = requirement(standard, **terms or {})
    return headroom(
        plant(entries, materials, **records), needed, march(3), material, "air_atomized"
    )


@settings(max_examples=250)
@given(situations(), st.sampled_from(["paint", "primer", "thinner"]), st.integers(1, 99))
def test_the_stated_amounts_pass_and_just_beyond_them_fails(situation, material, percent):
    def passes(amount):
        added = [use(amount, material, method="air_atomized")] if amount else []
        return judge(**situation | {"entries": situation["entries"] + added}).status in PASSING

    at_least, at_most = room(material=material, **situation)
    assert (at_least == 0) == passes(0)
    if at_least is None:
        assert at_most is None and not any(passes(Decimal(10) ** n * percent) for n in range(-2, 6))
        return
    top = at_least + 10**6 if at_most is None else at_most
    assert passes(at_least) and passes(top) and passes(at_least + (top - at_least) * percent / 100)
    assert at_least == 0 or not passes(at_least * (1 - HAIR))
    assert at_most is None or not passes(at_most * (1 + HAIR) + HAIR)


def test_thinner_has_a_most_and_a_clean_coating_a_least():
    terms = {"limit": "0.3"}
    at_least, at_most = room("ga-2.53-daily", [use(80)], "thinner", terms=terms)
    assert at_least == 0 and 10 - HAIR < at_most <= 10
    at_least, at_most = room("ga-2.53-daily", [use(80), use(15, "thinner")], "paint", terms=terms)
    assert at_most is None and 40 <= at_least < 40 + HAIR


def test_days_not_yet_entered_do_not_count_against_it_but_other_gaps_do():
    assert room("permit-monthly-solids", [use(80)], "paint", idle=()) == (0, None)
    materials = [paint(), Material("new", "coating")]
    assert room("permit-monthly-solids", [use(80), use(1, "new")], "paint", materials) == (
        None,
        None,
    )


def test_a_narrow_failing_stretch_between_subpart_tt_s_two_limits_is_not_stepped_over():
    # Thinner raises Gc. The month passes by 0.14, fails, and then passes by its 90% allowance.
    devices = [oxidizer(stack_test(runs=[run(100, 5, 0)] * 3))]
    entries = [use(100), use(100, "bare", controlled=False)]
    materials = [paint(), paint(code="bare", voc="0.1751"), solvent()]
    at_least, at_most = room("nsps-tt", entries, "thinner", materials, devices=devices)
    assert (at_least, round(at_most, 3)) == (0, Decimal("62.25"))
    assert (
        judge("nsps-tt", [*entries, use(63, "thinner")], materials, devices=devices).status
        == "compliant"
    )


def test_an_exemption_s_room_needs_the_days_before_but_not_the_day_itself():
    terms = {"limit": "0.1", "exemption": "usage", "prior_year_use": "0"}
    entries = [use(1000, day=1), use(842, day=2)]
    at_least, at_most = room("ga-2.33-daily", entries, "paint", terms=terms, idle=())
    assert at_least == 0 and 1999 < at_most < 2000
    terms |= {"limit": "0.01"}
    assert room("ga-2.33-monthly", entries, "paint", terms=terms, idle=()) == (0, at_most)


def test_nor_is_one_between_subpart_rr_s_two_limits():
    # 30 kg are uncontrolled, over 200 kg of solids. It fails from 200 to 540 kg under control.
    devices = [oxidizer(stack_test(runs=[run(100, 5, 0)] * 3))]
    materials = [paint(voc="0.075", solids_weight_fraction="0.5"), solvent()]
    _, at_most = room(
        "nsps-rr", [use(400, controlled=False)], "thinner", materials, devices=devices
    )
    assert round(at_most, 3) == 250


def test_nor_is_one_under_the_bend_of_the_electrodeposition_limit():
    # G is 0.13 + 8/Ls, which is over the limit from about 146 to 200 L of solids.
    materials = [paint(voc="0.465"), paint(code="clean", voc="0.065")]
    whole = plant([use(20, method="electrodeposition")], materials)
    needed = requirement("nsps-mm-prime-edp", edp_volume_l="1000")
    assert 270 < headroom(whole, needed, march(3), "clean", "electrodeposition").at_most_l < 273


@pytest.mark.parametrize(
    ("litres", "at_most"), [("78.9", "9.86"), ("61.3", "7.66"), ("7", "0.874")]
)
def test_the_amount_is_right_to_its_last_digit(litres, at_most):
    needed = requirement("ga-2.53-daily", limit="0.3")
    found = headroom(plant([use(litres)]), needed, march(3), "thinner", digits=3)
    assert found.at_most_l == Decimal(at_most)
