"""Limits on content: what it is per, the parts judged apart, and whose thinner it was."""

from decimal import Decimal

import pytest

import vocrules
from tests.vocrules.build import oxidizer, paint, sheet, solvent, stack_test, use
from tests.vocrules.permits import (
    TOLUENE,
    XYLENE,
    holding,
    in_category,
    judge,
    limit,
    line,
    result,
)
from vocrules import ApprovedEfficiency, Material, Rule, Scope

COATINGS = [
    in_category("", "low", voc="0.1"),
    in_category("Primer", "near", voc="0.34"),
    in_category("", "high", voc="0.5"),
    in_category("CLEAR coat", "clear", voc="0.42"),
    Material("new", "coating"),
]
DIP = (ApprovedEfficiency("dip", Decimal("0.8"), ""),)
MIXED = {"mix": "two-pack", "mix_coating": "near"}


def each(judged="each_coating", period="day", **more):
    more.setdefault("categories", {"clear coat": "0.43"})
    return limit("content", "0.35", period, judged=judged, **more)


def apart(entries, bounded=None, on=3, **records):
    outcome = result(bounded or each(), entries, COATINGS, on, **records).outcome
    value = outcome.value and round(float(outcome.value), 4)
    return outcome.status, outcome.subject, value, *(found.code for found in outcome.findings)


@pytest.mark.parametrize(
    ("per", "base", "credited"),
    [
        ("less_water", 70 + 10, False),
        ("material_volume", 110, False),
        ("material_mass", 120 + 8, True),
        ("solids", 50, True),
        ("solids_mass", 72, True),
        ("applied_solids", 40, True),
    ],
)
def test_each_denominator_and_whether_it_takes_credit(per, base, credited):
    figures = {"water": "0.2", "exempt_volume_fraction": "0.1", "solids_weight_fraction": "0.6"}
    efficiencies = DIP if per == "applied_solids" else ()
    bounded = limit("content", 9, per=per, transfer_efficiencies=efficiencies)
    entries, materials = (
        [use(100, method="dip"), use(10, "thinner")],
        [paint(density="1.2", **figures)],
    )
    found = judge(bounded, entries, materials, devices=[oxidizer(stack_test())])
    assert found == ("compliant", round((24 + 8) * (0.19 if credited else 1) / base, 6))


def test_a_content_names_the_figure_that_it_lacks():
    applied = limit("content", 9, per="applied_solids", transfer_efficiencies=DIP)
    assert judge(applied, [use(1, method="roll")]) == ("incomplete", None, "no_transfer_efficiency")
    on_solids = limit("content", 9, per="solids")
    assert judge(on_solids, [use(1)], [paint(solids=None)]) == (
        "incomplete",
        None,
        "missing_property",
    )
    assert judge(limit("content", 9), [use(1)], [paint(solids=None)]) == ("compliant", 0.2)


def test_together_is_a_ratio_of_sums_over_the_whole_scope():
    others, bounded = [line([use(10, "high")], "other")], limit("content", "0.35", scope=Scope())
    assert judge(bounded, [use(30, "low")], COATINGS, others=others) == ("compliant", 0.2)
    assert judge(bounded, []) == ("not_operated", None)
    assert judge(limit("content", "0.1"), [use(1)], idle=()) == ("incomplete", 0.2, "missing_days")


def test_cleaner_with_no_coating_is_not_a_month_without_operation():
    bounded = limit("content", 1, per="solids", materials=("coating", "cleanup"))
    assert judge(bounded, [use(1, "wash")]) == ("incomplete", None, "no_coating")
    water = Material("wash", "cleanup", [sheet("0", None, "1")])
    assert judge(bounded, [use(1, "wash")], [water]) == ("not_operated", None)


def test_an_average_cannot_hide_a_coating_that_is_over():
    entries = [use(30, "low"), use(10, "high")]
    assert apart(entries) == ("exceeded", "high", 0.5)
    assert apart(entries, each("each_category")) == ("compliant", "other", 0.2)
    assert apart([]) == ("not_operated", "", None)


def test_parts_are_those_of_one_line_and_one_formulation():
    others, bounded = [line([use(10, "high")], "other")], each("each_category", scope=Scope())
    assert apart([use(30, "low")], bounded, others=others) == ("exceeded", "other", 0.5)
    changed = [paint(sheet("0.1"), sheet("0.4", since=4))]
    assert judge(each(period="month"), [use(99), use(1, day=4)], changed) == ("exceeded", 0.4)


def test_the_result_is_the_part_least_under_its_own_bound_and_all_are_listed():
    found = result(each(), [use(1, "low"), use(1, "clear"), use(1, "near", day=4)], COATINGS)
    assert found.outcome[2:4] == (Decimal("0.42"), Decimal("0.43"))
    listed = [(p.part.code, float(p.value), float(p.limit)) for p in vocrules.parts(found.snapshot)]
    assert listed == [("clear", 0.42, 0.43), ("low", 0.1, 0.35)]
    lower = each(categories={"clear coat": "0.5", "primer": "0.3"})
    assert apart([use(1, "near"), use(1, "clear")], lower) == ("exceeded", "near", 0.34)


def test_categories_with_no_limit_of_their_own_are_one():
    entries = [use(10, "near"), use(10, "low"), use(1, "clear")]
    found = result(each("each_category"), entries, COATINGS)
    listed = [(p.part.code, float(p.value)) for p in vocrules.parts(found.snapshot)]
    assert (listed, found.outcome.subject) == ([("clear coat", 0.42), ("", 0.22)], "clear coat")


def test_amounts_mixed_are_one_coating_under_the_category_of_the_first():
    mixed = [use(10, "near", **MIXED), use(10, "low", **MIXED), use(5, "thinner", **MIXED)]
    assert apart(mixed) == ("compliant", "two-pack", 0.336)
    primer = {"categories": {"primer": "0.3"}}
    assert apart(mixed, each(**primer)) == ("exceeded", "two-pack", 0.336)
    assert apart(mixed, each("each_category", **primer)) == ("exceeded", "primer", 0.336)
    purchased = each(materials=("coating",), rule=Rule(as_purchased=True))
    assert apart(mixed, purchased) == ("compliant", "near", 0.34)


def test_amounts_mixed_take_no_other_thinner():
    entries = [use(10, "near", **MIXED), use(1, "thinner")]
    assert apart(entries) == ("incomplete", "two-pack", 0.34, "no_coating")
    assert apart([*entries, use(10, "low")]) == ("compliant", "two-pack", 0.34)


def test_a_thinner_goes_to_the_one_coating_of_its_dates_or_else_of_the_window():
    monthly, near = each(period="month"), use(10, "near")
    assert apart([near, use(1, "thinner"), use(10, "low", 4)], monthly) == (
        "exceeded",
        "near",
        0.3818,
    )
    assert apart([near, use(1, "thinner", 4), use(10, "low", 4)], monthly) == (
        "compliant",
        "near",
        0.34,
    )
    assert apart([near, use(1, "thinner", 9)], monthly) == ("exceeded", "near", 0.3818)
    assert apart([near, use(1, "thinner", 2, through=4)], monthly) == ("exceeded", "near", 0.3818)
    assert apart([near, use(1, "thinner", 9)], each(period="7_days"), on=9)[0] == "exceeded"
    assert apart([near, use(1, "thinner", 9)], on=9) == ("incomplete", "", None, "no_coating")


def test_a_loose_thinner_is_left_out_and_blocks_only_where_it_could_matter():
    both = [use(10, "near"), use(30, "low")]
    assert apart([*both, use("0.125", "thinner")]) == ("compliant", "near", 0.34)
    loose = ("incomplete", "near", 0.34, "thinner_not_assigned")
    assert apart([*both, use("0.126", "thinner")]) == loose
    assert apart([*both, use(1, "thinner", 9)], each(period="month")) == loose
    assert apart([*both, use(1, "thinner")], each("each_category")) == (
        "compliant",
        "other",
        0.1756,
    )


def test_added_to_narrows_a_thinner_to_that_coating():
    both, monthly = [use(10, "near"), use(30, "low")], each(period="month")
    assert apart([*both, use(1, "thinner", added_to="low")]) == ("compliant", "near", 0.34)
    assert apart([*both, use(1, "thinner", added_to="near")]) == ("exceeded", "near", 0.3818)
    later = [*both, use(1, "low", 9), use(1, "thinner", 9, added_to="near")]
    assert apart(later, monthly) == ("exceeded", "near", 0.3818)
    assert apart([*both, use(1, "thinner", added_to="clear")])[::3] == ("incomplete", "no_coating")


def test_a_part_that_is_over_silences_both_findings():
    loose = [use(1, "high"), use(10, "near"), use(1, "thinner"), use(1, "thinner", added_to="low")]
    assert apart(loose) == ("exceeded", "high", 0.5)


def test_cleanup_and_thinner_with_no_coatings_counted_are_judged_as_coatings():
    entries = [use(1, "low"), use(1, "wash"), use(1, "thinner")]
    assert apart(entries, each(materials=("coating", "cleanup"))) == ("exceeded", "wash", 1)
    assert apart(entries, each(materials=("diluent",))) == ("exceeded", "thinner", 0.8)
    on_solids = each(materials=("coating", "cleanup"), per="solids")
    assert apart(entries, on_solids) == ("incomplete", "low", 0.2, "no_coating")
    water = Material("wash", "cleanup", [sheet("0", None, "1")])
    assert judge(on_solids, entries, [*COATINGS, water]) == ("compliant", 0.2)


def test_only_each_coating_is_exceeded_with_something_unknown_and_only_by_a_known_coating():
    entries = [use(1, "high"), use(1, "new")]
    assert apart(entries) == ("exceeded", "high", 0.5, "no_formulation")
    assert apart([use(1, "low"), use(1, "new")]) == ("incomplete", "low", 0.1, "no_formulation")
    assert apart(entries, each("each_category")) == ("incomplete", "", None, "no_formulation")
    thinned = [use(1, "high"), use(1, "mystery")]
    found = judge(each(), thinned, [*COATINGS, Material("mystery", "diluent")])
    assert found == ("incomplete", None, "no_formulation")


def test_each_hap_of_each_coating_names_both():
    materials = [holding({TOLUENE: "0.1", XYLENE: "0.15"}), solvent()]
    bounded = each(substance="each_hap", per="material_mass", materials=("coating",))
    found = result(bounded, [use(1)], materials).outcome
    assert (found.subject, found.value) == (f"paint: {XYLENE}", Decimal("0.15"))
