from decimal import Decimal

import pytest

from tests.vocrules.build import (
    judge,
    oxidizer,
    paint,
    run,
    sheet,
    solvent,
    stack_test,
    symbols,
    use,
)
from vocrules import Material


def reducing(percent):
    return [oxidizer(stack_test(runs=[run(100, 100 - Decimal(percent), 0)] * 3))]


@pytest.mark.parametrize(
    ("voc", "percent", "limit", "status", "route"),
    [
        ("0.14", None, "0.28", "compliant", "each_coating"),
        ("0.141", None, "0.28", "exceeded", None),
        ("0.35", "80", "0.14", "compliant", "average"),
        ("0.351", "80", "0.14", "exceeded", None),
        ("0.9", "90", "0.18", "compliant", "reduction"),
        ("0.9", "89.99", "0.18", "exceeded", None),
    ],
)
def test_subpart_tt_has_its_limit_for_each_way_to_comply(voc, percent, limit, status, route):
    outcome = judge(
        "nsps-tt", [use(10)], [paint(voc=voc)], devices=reducing(percent) if percent else []
    )
    assert (outcome.limit, outcome.status, outcome.route) == (Decimal(limit), status, route)


@pytest.mark.parametrize(("voc", "limit"), [("0.5", (1.4 + 2.1) / 20), ("0.9", (1.4 + 2.7) / 20)])
def test_intermittent_control_takes_the_greater_of_equation_18(voc, limit):
    entries = [use(30), use(10, "clean", controlled=False)]
    outcome = judge(
        "nsps-tt", entries, [paint(voc=voc), paint(code="clean", voc="0.1")], devices=reducing(95)
    )
    assert symbols(outcome, "S", "Lsn", "Lsc", "Gn", "Gc") == pytest.approx(
        [limit, 5, 15, 0.2, float(voc) * 2]
    )
    assert outcome.route == "average"


@pytest.mark.parametrize(
    ("voc", "percent", "limit", "route"),
    [
        ("0.02", 0, "0.2", "average"),
        ("0.1", 80, "0.2", "average"),
        ("0.1", 79, "0.2", None),
        ("0.8", 90, "0.8", "reduction"),
        ("0.8", 89, "0.8", None),
    ],
)
def test_subpart_rr_asks_for_a_fifth_or_at_most_ninety_percent(voc, percent, limit, route):
    coating = paint(voc=voc, solids_weight_fraction="0.1", density="1.5")
    outcome = judge("nsps-rr", [use(10)], [coating], devices=reducing(percent))
    assert (outcome.limit, outcome.unit, outcome.route) == (Decimal(limit), "kg/kg", route)


@pytest.mark.parametrize(
    ("litres", "dates", "limit"),
    [
        (400, {}, 0.17),
        (320, {}, 0.17),
        (200, {}, 0.17 * 350**0.06),
        (80, {}, 0.17 * 350**0.12),
        (79, {}, None),
        (79, {"first": 2}, 0.17),
        (200, {"last": 30}, 0.17),
    ],
)
def test_the_electrodeposition_limit_follows_the_turnover_ratio(litres, dates, limit):
    entries = [use(litres, method="electrodeposition")]
    outcome = judge("nsps-mm-prime-edp", entries, terms={"edp_volume_l": "1000", **dates})
    assert symbols(outcome, "RT") == [litres / 2000]
    assert (outcome.limit and float(outcome.limit)) == pytest.approx(limit)
    assert outcome.status == ("no_limit" if limit is None else "exceeded")


@pytest.mark.parametrize(
    ("standard", "more", "route"),
    [
        ("nsps-ee", [], "each_coating"),
        ("nsps-ss", [], "each_coating"),
        ("nsps-ee", [use(1, "water")], "each_coating"),
        ("ga-2.33-monthly", [], "average"),
        ("nsps-ww-inside", [], "average"),
        ("nsps-ee", [use(1, method="air_atomized")], "average"),
        ("nsps-ee", [use(1, "thinner")], "average"),
        ("nsps-ee", [use(1, "no-solids", method="dip")], "average"),
    ],
)
def test_each_coating_is_the_route_only_where_every_one_passes_alone(standard, more, route):
    water = Material("water", "diluent", [sheet("0", None, "1")])
    materials = [paint(), solvent(), water, paint(code="no-solids", solids="0")]
    assert judge(standard, [use(100, method="dip"), *more], materials).route == route


def test_control_rules_out_the_each_coating_route_and_only_two_standards_have_reduction():
    assert judge("nsps-ee", [use(1, method="dip")], devices=reducing(99)).route == "average"


def test_thinner_or_any_control_or_the_standard_itself_rules_out_the_each_coating_route():
    clean = [paint(voc="0.01", solids_weight_fraction="0.5"), paint(code="tint", voc="0.01")]
    clean.append(Material("thinner", "diluent", [sheet("0.01")]))
    assert judge("nsps-tt", [use(100)], clean).route == "each_coating"
    assert judge("nsps-tt", [use(100), use(1, "thinner")], clean).route == "average"
    assert judge("nsps-rr", [use(100)], clean).route == "average"
    partly = [use(100), use(100, "tint", controlled=False)]
    assert judge("nsps-tt", partly, clean, devices=[oxidizer(stack_test())]).route == "average"
