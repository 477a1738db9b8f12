"""What the part 63 rules judge. Many of these plants would pass by the habits of part 60."""

from datetime import date

import pytest
from django.core.management import call_command

from compliance.results.reader import Reader
from tests.federal.works import ACETONE, TOLUENE, XYLENE
from tests.reports.reading import text_of
from vocrules import HAP_RULES, Adoption, Scope

# Existing in the metric unit and in lb/gal, then new.
PRINTED = {
    ("rrrr", "rate", ""): "0.10 0.83 0 0",
    ("nnnn", "rate", ""): "0.13 1.1 0.022 0.18",
    ("mmmm", "rate", "general"): "0.31 2.6 0.23 1.9",
    ("mmmm", "rate", "magnet_wire"): "0.12 1.0 0.050 0.44",
    ("mmmm", "rate", "high_performance"): "3.3 27.5 3.3 27.5",
    ("mmmm", "rate", "fluoropolymer"): "1.5 12.4 1.5 12.4",
    ("mmmm", "rate", "rubber_to_metal"): "4.5 37.7 0.81 6.8",
    ("ssss", "rate", ""): "0.046 0.046",
    ("ssss", "reduction", ""): "98 98",
    ("jjjj", "rate_material", ""): "0.04 0.016",
    ("jjjj", "rate_solids", ""): "0.20 0.08",
    ("jjjj", "reduction", ""): "95 98",
}


@pytest.mark.parametrize("key", PRINTED, ids=" ".join)
def test_each_limit_is_as_the_rule_prints_it(key):
    subpart, option, subcategory = key
    units = ("", "lb/gal") if subpart in ("rrrr", "nnnn", "mmmm") else ("",)
    dates = date(2025, 1, 1), None
    limits = [
        Adoption(f"neshap-{subpart}", option, source, Scope(), *dates, subcategory, unit).limits[0]
        for source in ("existing", "new")
        for unit in units
    ]
    assert " ".join(str(each.limit) for each in limits) == PRINTED[key]
    is_yearly = option == "rate" and subpart in ("mmmm", "ssss")
    assert limits[0].window.name == ("12_months" if is_yearly else "month")
    assert ("cleanup" in limits[0].materials) == limits[0].reclaim_credit == (len(units) == 2)


def test_every_option_closes_and_shows_its_workings_with_their_paragraphs(works):
    works.oxidizer()
    works.use("rich", 100, "2025-12-15")
    works.use("toluene", 10, "2025-12-15")
    works.read("2025-12-15")
    made = []
    for rule in HAP_RULES.values():
        for option in rule.options:
            since = "2025-01-01" if rule.subpart in ("MMMM", "SSSS") else "2025-12-01"
            made += works.adopt(rule.subpart.lower(), option, effective_from=since)["limits"]
    works.plant.close("2025-12-31")
    results = list(Reader(works.plant.facility).current().ending(*[date(2025, 12, 31)] * 2))
    assert sorted(each.of.code for each in results) == sorted(made)
    pages = {each.of.code: text_of(works.plant.client().get(each.url)) for each in results}
    assert not [code for code, page in pages.items() if "Permit condition" in page]
    for paragraph in ("63.3961(f)-(l)", "63.3951(f)", "63.3951(g)", "63.3890(b)(1)"):
        assert f"40 CFR {paragraph}" in pages["neshap-mmmm-rate"]
    call_command("verify")


def test_a_rate_is_over_all_the_lines_and_has_no_transfer_efficiency(works):
    works.line("other")
    assert works.adopt("rrrr")["limits"] == ["neshap-rrrr-rate"]
    works.use("lean", 900, method="air_atomized")
    works.use("rich", 100, line="other", method="air_atomized")
    assert works.verdict() == ("compliant", (9 + 40) / 500)


def test_twelve_months_are_a_ratio_of_sums_and_none_is_due_sooner(works):
    works.adopt("mmmm")
    for month in range(1, 12):
        works.use("lean", 100, f"2025-{month:02}-15")
    works.use("rich", 1000, "2025-12-15")
    assert works.results("2025-11-30") == []
    # The mean of the months' rates is 0.085.
    assert works.verdict("2025-12-31") == ("exceeded", (11 + 400) / 1050)


def test_the_first_period_runs_from_a_start_in_mid_month_and_no_earlier(works):
    works.adopt("ssss", effective_from="2025-01-20")
    works.use("rich", 5000, "2025-01-19")
    works.use("rich", 100, "2025-01-20")
    works.use("lean", 900, "2025-06-02")
    first, second = works.results("2026-02-28")
    assert (first["period_start"], first["period_end"]) == ("2025-01-20", "2026-01-31")
    assert (first["status"], first["value"]) == ("exceeded", "0.098")
    assert (second["period_start"], second["value"]) == ("2025-03-01", "0.02")
    works.use("rich", 100, "2025-01-21")
    assert works.verdict("2026-01-31") == ("exceeded", 89 / 550)
    call_command("verify")


def test_the_other_printed_figure_is_used_only_when_asked_for(works):
    works.material("enamel", "coating", {XYLENE: "0.026"})  # 0.052 kg/L is 0.434 lb/gal
    rule = works.adopt("mmmm", "compliant_material", "new", subcategory="magnet_wire")
    works.use("enamel", 100)
    assert works.verdict(code=rule["limits"][0]) == ("exceeded", 0.052)
    works.patch("adopted-rules", rule, limit_unit="lb/gal")
    assert works.verdict(code=rule["limits"][0]) == ("compliant", 0.052 * 8.345404)


def test_nothing_is_rounded(works):
    works.material("enamel", "coating", {XYLENE: "0.0501"})
    works.adopt("rrrr")
    works.use("enamel", 100)
    assert works.verdict() == ("exceeded", 0.1002)


@pytest.mark.parametrize(
    ("subpart", "option", "expected"),
    [
        ("rrrr", "rate", ("exceeded", (1 + 10) / 50)),
        ("nnnn", "rate", ("exceeded", (1 + 10) / 50)),
        ("jjjj", "rate_solids", ("compliant", 1 / 50)),
    ],
)
def test_cleaning_solvent_counts_where_the_rule_says(works, subpart, option, expected):
    works.adopt(subpart, option)
    works.use("lean", 100)
    works.use("wash", 20)
    assert works.verdict() == expected


def test_a_rate_by_material_divides_by_coating_and_thinner(works):
    works.adopt("jjjj", "rate_material")
    works.use("lean", 96)
    works.use("toluene", 4)
    assert works.verdict() == ("exceeded", 0.0496)


def test_a_month_with_cleaner_and_no_coating_is_not_idle(works):
    works.adopt("rrrr")
    works.use("wash", 20)
    (result,) = works.results()
    assert (result["status"], result["findings"][0]["code"]) == ("incomplete", "no_coating")


def test_waste_is_credited_once_and_only_where_the_rule_allows(works):
    works.oxidizer()
    furniture, paper = works.adopt("rrrr"), works.adopt("jjjj", "rate_solids")
    works.use("rich", 100)
    works.use("toluene", 20)
    works.read()
    works.post(
        "reclaims", operation="line", date="2025-01-20", material="toluene", quantity=5, unit="L"
    )
    # Taking the waste off after control would give 0.0416.
    assert works.verdict(code=furniture["limits"][0]) == ("exceeded", (60 - 5) * 0.118 / 50)
    assert works.verdict(code=paper["limits"][0]) == ("compliant", 60 * 0.118 / 50)


@pytest.mark.parametrize(("subpart", "value"), [("rrrr", 0.045), ("nnnn", 0.045), ("jjjj", 0)])
def test_a_solvent_blend_takes_the_rules_default(works, subpart, value):
    blend = {"cas": "64742-95-6", "name": "Super high-flash naphtha", "weight_fraction": "0.45"}
    works.material("blended", "coating", [blend])
    works.adopt(subpart, "rate_solids" if subpart == "jjjj" else "rate")
    works.use("blended", 100)
    assert float(works.results()[0]["value"]) == pytest.approx(value)


def test_one_use_of_a_coating_that_does_not_comply_is_a_deviation_even_under_control(works):
    works.oxidizer()
    coatings, solvents = works.adopt("mmmm", "compliant_material")["limits"]
    works.use("lean", 5000)
    works.use("rich", 1)
    works.use("wash", 1)
    works.read()
    found = {each["code"]: each for each in works.results()}
    assert [found[coatings][name] for name in ("status", "value", "subject")] == [
        "exceeded",
        "0.8",
        "rich",
    ]
    assert (found[solvents]["status"], found[solvents]["subject"]) == ("exceeded", "wash")
    assert works.live("operating-limits") == []


def test_a_mix_is_judged_as_its_parts_were_purchased(works):
    coatings, solvents = works.adopt("ssss", "compliant_material")["limits"]
    parts = [
        {"material": code, "parts": n} for code, n in (("lean", 998), ("rich", 1), ("toluene", 1))
    ]
    works.post("mixes", code="blend", name="Blend", basis="volume", components=parts)
    works.post(
        "mix-usage", mix="blend", operation="line", date="2025-01-15", quantity=100, unit="L"
    )
    assert works.verdict(code=coatings) == ("exceeded", 0.8)
    assert works.verdict(code=solvents) == ("exceeded", 1)


@pytest.mark.parametrize(
    ("share", "marked", "status"),
    [
        ("0.0009", {}, "compliant"),
        ("0.001", {}, "exceeded"),
        ("0.009", {"carcinogen": False}, "compliant"),
        ("0.01", {"carcinogen": False}, "exceeded"),
    ],
)
def test_no_organic_hap_allows_traces(works, share, marked, status):
    trace = {"cas": TOLUENE, "name": "Toluene", "weight_fraction": share, **marked}
    works.material("spirit", "diluent", [trace])
    _, solvents = works.adopt("rrrr", "compliant_material")["limits"]
    (rate,) = works.adopt("nnnn")["limits"]
    works.use("lean", 100)
    works.use("spirit", 100)
    assert works.verdict(code=solvents)[0] == status
    assert works.verdict(code=rate)[1] == (1 + 100 * float(share)) / 50  # a rate counts them


def test_a_paper_coaters_thinner_has_the_limit_of_any_coating_material(works):
    works.material("spirit", "diluent", {TOLUENE: "0.03"})
    _, solvents = works.adopt("jjjj", "compliant_material")["limits"]
    works.use("spirit", 10)
    works.use("wash", 10)
    assert works.verdict(code=solvents) == ("compliant", 0.03)


def test_a_new_furniture_line_may_use_no_organic_hap_without_approval(works):
    works.oxidizer()
    rule = works.adopt("rrrr", source="new")
    works.use("lean", 100)
    works.read()
    works.post(
        "reclaims", operation="line", date="2025-01-20", material="lean", quantity=100, unit="L"
    )
    assert works.verdict() == ("exceeded", 0.02)
    works.patch("adopted-rules", rule, approval="Letter of 3 May")
    assert [works.results()[0][name] for name in ("status", "limit")] == ["compliant", "0.094"]


def test_recovery_is_a_share_of_all_volatiles_and_never_of_the_hap(works):
    """Of 1,000 kg of volatiles, 200 are exempt and 400 are HAP. Recovering 800 leaves 80."""
    figures = {"voc_weight_fraction": "0.4", "exempt_volume_fraction": "0.1"}
    works.material("adhesive", "coating", {TOLUENE: "0.2", ACETONE: "0.1"}, **figures)
    serving = {"operations": ["line"], "in_service_from": "2019-01-01"}
    works.post("control-devices", code="bed", name="Carbon bed", kind="recovery", **serving)
    (rate,) = works.adopt("jjjj", "rate_solids")["limits"]
    (reduction,) = works.adopt("jjjj", "reduction")["limits"]
    works.use("adhesive", 2000)
    amount = {"quantity": 800, "unit": "L", "density": 1, "density_unit": "kg/L"}
    works.post("recoveries", device="bed", date="2025-01-15", **amount)
    assert works.verdict(code=rate) == ("compliant", 80 / 1000)
    assert works.verdict(code=reduction) == ("exceeded", 80)
    assert works.live("operating-limits") == []


WITH_CREDIT, WITHOUT = ("compliant", 0.8 * 0.118), ("exceeded", 0.8)


@pytest.mark.parametrize(
    ("subpart", "temperature", "expected"),
    [
        ("rrrr", 800, WITH_CREDIT),
        ("rrrr", 799, WITHOUT),  # well within part 60's margin of 28 °C
        ("nnnn", 799, WITHOUT),
        ("jjjj", "772.3", WITH_CREDIT),
        ("jjjj", "772.1", WITHOUT),  # 50 °F is 27.8 °C
    ],
)
def test_an_oxidizer_under_its_limit_earns_nothing(works, subpart, temperature, expected):
    works.oxidizer()
    works.adopt(subpart, "rate_solids" if subpart == "jjjj" else "rate")
    works.use("rich", 100)
    works.read(temperature=temperature)
    assert works.verdict() == expected


@pytest.mark.parametrize(
    ("subpart", "rise", "plan", "expected"),
    [
        ("rrrr", 100, False, WITH_CREDIT),
        ("rrrr", 99, False, WITHOUT),
        ("rrrr", 85, True, WITH_CREDIT),
        ("jjjj", 80, False, WITH_CREDIT),
        ("jjjj", 79, False, WITHOUT),
    ],
)
def test_a_catalyst_keeps_its_rise_or_has_a_plan(works, subpart, rise, plan, expected):
    works.oxidizer("catalytic")
    works.adopt(subpart, "rate_solids" if subpart == "jjjj" else "rate", catalyst_plan=plan)
    works.use("rich", 100)
    works.read(temperature_after=800 + rise)
    assert works.verdict() == expected
    assert (
        sorted(each["every"] for each in works.live("checks")) == ["month", "year", "year"] * plan
    )


def test_a_bypass_or_a_day_with_no_readings_earns_nothing(works):
    works.oxidizer(capture="1")
    works.adopt("ssss", "reduction")
    works.use("rich", 98)
    works.read()
    assert works.verdict() == ("compliant", 98)
    works.use("rich", 1, controlled=False)
    works.use("rich", 1, "2025-01-16")
    assert works.verdict() == ("exceeded", 98 * 0.98)


@pytest.mark.parametrize(
    ("day", "expected"), [("2020-01-15", WITH_CREDIT), ("2020-01-14", WITHOUT)]
)
def test_a_stack_test_older_than_five_years_earns_nothing(works, day, expected):
    works.oxidizer(tested_on=day)
    works.adopt("rrrr")
    works.use("rich", 100)
    works.read()
    assert works.verdict() == expected


def test_a_plan_replaces_the_retest_only_where_the_rule_says(works):
    works.oxidizer("catalytic")
    for subpart in ("mmmm", "rrrr"):
        works.adopt(subpart, catalyst_plan=True)
    years = {each["code"]: each["retest_years"] for each in works.live("operating-limits")}
    assert years == {"mmmm-inlet-ox": None, "rrrr-inlet-ox": 5}


@pytest.mark.parametrize(
    ("by", "good", "bad"), [("pressure", "0.007", "0.0069"), ("velocity", "200", "199")]
)
def test_a_total_enclosure_that_fails_its_check_earns_nothing(works, by, good, bad):
    works.oxidizer(capture="1")
    works.adopt("rrrr", enclosure=by)
    (check,) = works.live("checks")
    for day, value in (("2025-01-15", bad), ("2025-01-16", good)):
        works.use("rich", 100, day)
        works.read(day)
        works.post("check-records", check=check["code"], date=day, value=value)
    assert works.verdict() == ("exceeded", (40 + 40 * 0.02) / 100)
