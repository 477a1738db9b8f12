from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest

from tests.vocrules.build import codes, judge, march, paint, requirement, result, solvent, use
from vocrules import STANDARDS, ApprovedEfficiency, InvalidInput

CATALOGUE = {
    "ga-2.33-monthly": ("month", "applied_solids", None, "EE"),
    "ga-2.33-daily": ("day", "less_water", None, None),
    "ga-2.43-monthly": ("month", "applied_solids", None, "EE"),
    "ga-2.43-daily": ("day", "less_water", None, None),
    "ga-2.53-daily": ("day", "less_water", None, None),
    "wi-440.53": ("month", "applied_solids", None, "MM"),
    "nsps-tt": ("month", "solids", None, None),
    "nsps-ee": ("month", "applied_solids", "0.90", "EE"),
    "nsps-ss": ("month", "applied_solids", "0.90", "SS"),
    "nsps-mm-prime": ("month", "applied_solids", "0.17", "MM"),
    "nsps-mm-guide": ("month", "applied_solids", "1.40", "MM"),
    "nsps-mm-topcoat": ("month", "applied_solids", "1.47", "MM"),
    "nsps-mm-prime-edp": ("month", "applied_solids", None, "MM"),
    "nsps-mma-prime": ("month", "applied_solids", "0.027", "MMa"),
    "nsps-mma-prime-edp": ("month", "applied_solids", None, "MMa"),
    "nsps-mma-guide": ("month", "applied_solids", "0.35", "MMa"),
    "nsps-mma-topcoat": ("month", "applied_solids", "0.42", "MMa"),
    "nsps-ww-base": ("month", "solids", "0.29", None),
    "nsps-ww-clear": ("month", "solids", "0.46", None),
    "nsps-ww-inside": ("month", "solids", "0.89", None),
    "nsps-rr": ("month", "solids_mass", None, None),
    "permit-daily-less-water": ("day", "less_water", None, None),
    "permit-daily-solids": ("day", "solids", None, None),
    "permit-daily-applied-solids": ("day", "applied_solids", None, None),
    "permit-monthly-less-water": ("month", "less_water", None, None),
    "permit-monthly-solids": ("month", "solids", None, None),
    "permit-monthly-applied-solids": ("month", "applied_solids", None, None),
}
# Subpart EE, subpart SS, and subpart MM with purge captured and uncollected.
EFFICIENCIES = {
    "air_atomized": (0.25, 0.40, 0.50, 0.40),
    "airless": (0.25, 0.45, None, None),
    "manual_electrostatic": (0.60, 0.60, 0.75, 0.62),
    "manual_rotating_electrostatic": (0.80, 0.60, 0.75, 0.62),
    "automatic_electrostatic": (0.70, 0.85, 0.95, 0.75),
    "automatic_rotating_electrostatic": (0.80, 0.90, 0.95, 0.75),
    "dip": (0.90, 0.85, None, None),
    "flow": (0.90, 0.85, None, None),
    "electrodeposition": (0.95, 0.95, 1.00, 1.00),
    "hvlp": (None,) * 4,
    "roll": (None,) * 4,
    "other": (None,) * 4,
    "": (None,) * 4,
}


def efficiency(standard, method, material=None, **terms):
    outcome = judge(standard, [use(10, method=method)], material and [material], terms=terms)
    if outcome.value is None:
        assert codes(outcome) == {"no_transfer_efficiency"}
        return None
    return float(outcome.symbols["T"])


def test_the_catalogue_is_as_the_rules_print_it():
    found = {
        id: (s.period, s.basis, s.fixed_limit and str(s.fixed_limit), s.transfer_table)
        for id, s in STANDARDS.items()
    }
    assert found == CATALOGUE


@pytest.mark.parametrize("method", EFFICIENCIES)
def test_each_table_gives_its_value_and_a_blank_is_never_guessed(method):
    assert (
        efficiency("nsps-ee", method),
        efficiency("nsps-ss", method),
        efficiency("nsps-mm-topcoat", method, purge="captured"),
        efficiency("wi-440.53", method, purge="uncollected"),
    ) == EFFICIENCIES[method]
    assert efficiency("permit-monthly-applied-solids", method) is None


@pytest.mark.parametrize(("water", "expected"), [("0.01", (0.5, 0.4)), ("0.01001", (0.39, 0.3))])
def test_waterborne_is_water_over_five_percent_of_water_and_voc(water, expected):
    coating = paint(voc="0.189658", water=water)  # 19 times the mass of 0.01 L of water
    purges = ("captured", "uncollected")
    assert (
        tuple(efficiency("wi-440.53", "air_atomized", coating, purge=p) for p in purges) == expected
    )


@pytest.mark.parametrize("method", ["hvlp", "dip"])
def test_an_approved_value_fills_a_blank_or_replaces_the_table(method):
    approved = (ApprovedEfficiency(method, Decimal("0.65"), "Letter of 4 May"),)
    assert efficiency("nsps-ee", method, transfer_efficiencies=approved) == 0.65


def test_transfer_efficiency_is_weighted_by_solids_and_thinner_needs_none():
    entries = [use(30, method="dip"), use(20, "thin", method="air_atomized"), use(1, "thinner")]
    outcome = judge("nsps-ee", entries, [paint(), paint(code="thin", solids="0.25"), solvent()])
    assert outcome.symbols["T"] == (15 * Decimal("0.9") + 5 * Decimal("0.25")) / 20


@pytest.mark.parametrize(
    ("standard", "terms", "field"),
    [
        ("ga-2.33-daily", {"limit": None, "limit_unit": ""}, "limit"),
        ("ga-2.33-daily", {"limit_unit": ""}, "limit_unit"),
        ("ga-2.33-daily", {"limit": "0"}, "limit"),
        ("nsps-ee", {"limit": "0.91"}, "limit"),
        ("nsps-ee", {"limit": "7.52", "limit_unit": "lb/gal"}, "limit"),
        ("nsps-ee", {"limit_unit": "g/L"}, "limit"),
        ("nsps-tt", {"limit": "0.1"}, "limit"),
        ("nsps-rr", {"limit": "0.1"}, "limit"),
        ("nsps-mm-prime-edp", {"limit": "0.1", "edp_volume_l": "5"}, "limit"),
        ("nsps-mm-prime-edp", {}, "edp_volume_l"),
        ("nsps-mm-prime", {"edp_volume_l": "5"}, "edp_volume_l"),
        ("wi-440.53", {"purge": ""}, "purge"),
        ("nsps-ee", {"purge": "captured"}, "purge"),
        ("nsps-ss", {"exemption": "usage", "prior_year_use": "0"}, "exemption"),
        ("ga-2.43-daily", {"exemption": "usage", "prior_year_use": "0"}, "exemption"),
        ("nsps-ee", {"exemption": "usage"}, "prior_year_use"),
        ("nsps-ee", {"prior_year_use": "3"}, "exemption"),
        ("nsps-ee", {"first": 5, "last": 4}, "effective_to"),
        (
            "nsps-ee",
            {"transfer_efficiencies": (ApprovedEfficiency("hvlp", 1, ""),)},
            "transfer_efficiencies",
        ),
        (
            "nsps-ee",
            {"transfer_efficiencies": (ApprovedEfficiency("hvlp", 1, "a"),) * 2},
            "transfer_efficiencies",
        ),
    ],
)
def test_a_requirement_that_cannot_stand_names_its_field(standard, terms, field):
    with pytest.raises(InvalidInput) as refused:
        requirement(standard, **terms)
    assert refused.value.field == field


@pytest.mark.parametrize(("limit", "unit"), [("900", "g/L"), ("7.51", "lb/gal"), ("0.5", "kg/L")])
def test_a_federal_limit_may_be_replaced_by_a_stricter_one(limit, unit):
    outcome = judge("nsps-ee", [use(1, method="dip")], terms={"limit": limit, "limit_unit": unit})
    assert (outcome.limit, outcome.unit) == (Decimal(limit), unit)


def test_periods_are_calendar_months_cut_to_the_requirement():
    needed = requirement("nsps-ee", date(2024, 1, 20), date(2024, 3, 10))
    assert [(p.start.day, p.end.day) for p in needed.periods(date(2025, 1, 1))] == [
        (20, 31),
        (1, 29),
        (1, 10),
    ]
    assert len(list(needed.periods(date(2024, 3, 9)))) == 2
    assert needed.last_period_by(date(2024, 3, 9)).end == date(2024, 2, 29)
    assert needed.last_period_by(date(2024, 1, 30)) is None


def test_a_requirement_covers_its_first_and_last_day_and_no_other():
    needed = requirement("ga-2.33-daily", 5, 9)
    assert [day for day in range(1, 32) if needed.covers(march(day))] == [5, 6, 7, 8, 9]
    assert [period.end.day for period in needed.periods(march(31))] == [5, 6, 7, 8, 9]
    assert needed.last_period_by(march(31)) == (march(9), march(9))
    assert needed.last_period_by(march(4)) is None
    endless = replace(requirement("nsps-ee"), effective_to=None)
    assert endless.last_period_by(march(31)) == (march(1), march(31))


def test_approved_rounding_has_the_places_of_the_limit_as_typed():
    terms = {"limit": "3", "rounding_approval": "Letter"}
    assert requirement("ga-2.33-daily", **terms).terms.rounding_places == 0
    assert requirement("nsps-tt", rounding_approval="Letter").terms.rounding_places == 2


def test_only_some_standards_ask_for_a_recovery_reading_each_day():
    asking = {id for id, standard in STANDARDS.items() if standard.daily_recovery_readings}
    assert asking == {"nsps-ee", *(id for id in CATALOGUE if id.startswith("ga-"))}


@pytest.mark.parametrize(
    ("standard", "name", "rule", "mass"),
    [
        ("nsps-ss", "Federal large appliances (subpart SS)", "40 CFR 60.452", "(b)(1)(i)(A)"),
        ("wi-440.53", "Wisconsin automobiles, monthly", "Wisconsin NR 440.53(4)(c)", "(c)1.a.1)"),
        ("permit-daily-solids", "Permit limit, daily, solids", "Permit condition", "condition"),
    ],
)
def test_a_standard_has_its_name_and_its_paragraphs(standard, name, rule, mass):
    found = STANDARDS[standard]
    assert (found.name, found.rule) == (name, rule) and found.citations.mass.endswith(mass)


@pytest.mark.parametrize(("standard", "kept"), [("nsps-ee", Decimal("0.7")), ("nsps-tt", None)])
def test_a_result_keeps_a_transfer_efficiency_only_where_it_used_one(standard, kept):
    terms = {"transfer_efficiencies": (ApprovedEfficiency("dip", Decimal("0.7"), "Letter"),)}
    entries = [use(1, method="dip"), use(1, "thinner", method="dip")]
    lines = result(standard, entries, terms=terms).snapshot.lines
    assert [line.transfer_efficiency for line in lines] == [kept, None]
