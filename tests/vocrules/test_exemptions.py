from datetime import date
from decimal import Decimal

import pytest

from tests.vocrules.build import codes, judge, march, paint, result, sheet, solvent, use
from vocrules import Material, Purchase

MATERIALS = [
    paint(solids_weight_fraction="0.5"),
    solvent(),
    solvent("wash", "cleanup"),
    Material("new", "coating"),
]


def claimed(
    entries, standard="ga-2.33-daily", evidence="usage", prior="0", first=1, on=3, **records
):
    terms = {"exemption": evidence, "prior_year_use": prior, "first": first}
    outcome = judge(standard, entries, MATERIALS, on, terms, **records)
    return outcome.status == "exempt", {
        code for code in codes(outcome) if code.startswith("exemption")
    }


EXEMPT, LOST, UNPROVEN = (True, set()), (False, {"exemption_lost"}), (False, {"exemption_unproven"})


def bought(quantity, material="paint", day=2, unit="L"):
    return Purchase(march(day), material, Decimal(quantity), unit)


@pytest.mark.parametrize("standard", ["ga-2.33-daily", "ga-2.33-monthly", "nsps-ee"])
def test_furniture_is_exempt_under_3842_litres_of_coating_and_thinner(standard):
    assert claimed([use(3800), use("41.9", "thinner"), use(500, "wash")], standard) == EXEMPT
    assert claimed([use(3800), use(42, "thinner")], standard) == LOST


def test_tape_is_exempt_at_45000_kg_of_voc_or_less():
    assert claimed([use(225000)], "nsps-rr") == EXEMPT
    assert claimed([use(225001)], "nsps-rr") == LOST


def test_the_year_is_this_month_to_the_period_s_last_day_and_the_eleven_before():
    since = date(2024, 1, 1)
    assert claimed([use(4000, day=date(2024, 3, 31))], first=since) == EXEMPT
    assert claimed([use(4000, day=date(2024, 4, 1))], first=since) == LOST
    assert claimed([use(4000, day=4)], first=since) == EXEMPT


def test_months_before_the_requirement_count_a_twelfth_in_place_of_their_entries():
    earlier = use(9999, day=date(2025, 2, 28))
    assert claimed([earlier, use(541)], prior="3600") == EXEMPT
    assert claimed([earlier, use(542)], prior="3600") == LOST


def test_the_first_month_s_entries_count_even_before_the_requirement_began():
    assert claimed([use(4000, day=1), use(1)], first=3, idle=()) == LOST
    assert claimed([use(1)], first=3, idle=()) == EXEMPT


def test_a_missing_day_or_an_unknown_amount_leaves_it_unproven():
    assert claimed([use(1), use(1, day=1)], idle=()) == UNPROVEN
    assert claimed([use(1, "new", unit="kg")]) == UNPROVEN
    assert claimed([use(1, "new")]) == EXEMPT
    assert claimed([use(1, "new")], "nsps-rr") == UNPROVEN


@pytest.mark.parametrize(
    ("purchases", "expected"),
    [
        ([bought(3841), bought(999, "wash")], EXEMPT),
        ([bought(3841), bought(1, "thinner")], LOST),
        ([bought(4000), bought(-200)], EXEMPT),
        ([bought(10), bought(4000, day=4)], EXEMPT),
        ([], UNPROVEN),
        ([bought(1), bought(-2)], UNPROVEN),
        ([bought(5, "wash")], UNPROVEN),
        ([bought(10), bought(1, None)], UNPROVEN),
        ([bought(10, "new", unit="lb")], UNPROVEN),
    ],
)
def test_purchases_can_be_the_evidence_with_no_usage_log(purchases, expected):
    assert claimed([], evidence="purchases", purchases=purchases, idle=()) == expected


def test_a_usage_log_that_contradicts_the_purchases_is_pointed_out():
    found = claimed([use(9000)], evidence="purchases", purchases=[bought(1)])
    assert found == (True, {"exemption_contradicted"})


def test_amounts_count_in_litres_whatever_their_unit():
    assert claimed([use(1014, unit="gal")]) == EXEMPT
    assert claimed([use(1015, unit="gal")]) == LOST


def test_a_mass_across_two_formulations_has_no_known_volume():
    materials = [paint(sheet(), sheet(since=4, density="2"))]
    terms = {"exemption": "usage", "prior_year_use": "0"}
    outcome = judge("nsps-ee", [use(1, unit="kg", through=5)], materials, terms=terms)
    assert "exemption_unproven" in codes(outcome)


@pytest.mark.parametrize(
    ("purchases", "expected"),
    [
        ([bought(1, day=3)], EXEMPT),
        ([bought(1, day=2)], UNPROVEN),
        ([bought(2, day=2), bought(-1, day=3)], UNPROVEN),
    ],
)
def test_purchases_prove_nothing_until_one_is_made_under_the_requirement(purchases, expected):
    assert claimed([], evidence="purchases", first=3, purchases=purchases) == expected


def test_the_evidence_is_twelve_months_and_says_which_are_the_stated_year_s():
    terms = {"exemption": "usage", "prior_year_use": "120"}
    months = result("nsps-ee", [use(7)], terms=terms).snapshot.year.months
    assert [(m.amount, m.from_prior_year) for m in months] == [(10, True)] * 11 + [(7, False)]


def test_a_return_with_no_purchase_before_it_is_no_evidence():
    terms = {"exemption": "purchases", "prior_year_use": "0"}
    year = result("nsps-ee", [], terms=terms, purchases=[bought(-1)]).snapshot.year
    assert year.gaps == "no purchase is recorded; more was returned than bought"
