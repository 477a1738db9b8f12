from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from compliance.what_if import replay
from tests.plant import CASES, Plant, read_case

LEAN = {
    "replacement": "*",
    "sheet-density": "11",
    "sheet-density_unit": "lb/gal",
    "sheet-voc_given": "less_water",
    "sheet-voc_content": "1.9",
    "sheet-voc_content_unit": "lb/gal",
    "sheet-water_volume_fraction": "0",
    "sheet-solids_volume_fraction": "72",
}


def ask(plant, **query):
    query = {"first": "2025-03", "last": "2025-03", "keep": "solids", **query}
    response = plant.client().get(plant.url("what-if", **query))
    assert response.status_code == 200
    return response


def pairs(response, standard):
    found = response.context["found"].comparisons
    return [pair for each in found if each.limit.code == standard for pair in each.pairs]


def near(number):
    return pytest.approx(Decimal(number), rel=Decimal("1e-9"))


def test_a_swap_by_volume_gives_what_a_plant_that_really_used_the_other_gets(furniture):
    response = ask(furniture, material="water-primer", replacement="grey-enamel", keep="volume")
    other = Plant("other").load("metal-furniture", without=["usage"])
    usage = read_case("metal-furniture")["post"]["usage"]
    swap = {"water-primer": "grey-enamel"}
    other.add_all(
        "usage", [e | {"material": swap.get(e["material"], e["material"])} for e in usage]
    )
    for plant, side in ((furniture, 1), (other, 2)):
        plant.close("2025-03-31")
        for standard in ("nsps-ee", "ga-2.33-daily"):
            ran = [r for r in plant.results(standard=standard) if r.status != "not_operated"]
            assert [pair[side] for pair in pairs(response, standard)] == [r.outcome for r in ran]


@pytest.mark.parametrize(
    "change",
    [
        {"material": "grey-enamel", "replacement": "water-primer"},
        {"method": "dip"},
        {"material": "grey-enamel", "method": "hvlp", "efficiency": "65", **LEAN},
    ],
)
def test_like_for_like_by_solids_puts_the_same_solids_on_the_parts(furniture, change):
    [(_, before, after)] = pairs(ask(furniture, **change), "nsps-ee")
    assert after.value < before.value
    was, would_be = before.symbols, after.symbols
    assert would_be["Ls"] * would_be["T"] == near(was["Ls"] * was["T"])


def test_a_coating_not_yet_bought_mends_the_day_that_failed(furniture):
    response = ask(furniture, material="grey-enamel", **LEAN)
    _, before, after = pairs(response, "ga-2.33-daily")[1]
    gallons = 35 * Decimal("0.61") / Decimal("0.72")
    assert (before.status, after.status) == ("exceeded", "compliant")
    assert after.value == near(Decimal("1.9") + Decimal("10.8") / gallons)
    assert response.context["total"][2:] == (1, 0)
    assert "Would pass" in response.text
    assert "88.96 gal" in response.text  # 105 gal × 61 / 72


def test_a_poorer_method_breaks_the_month(furniture):
    response = ask(furniture, method="air_atomized", keep="volume")
    [(_, _, after)] = pairs(response, "nsps-ee")
    assert (after.status, after.symbols["T"]) == ("exceeded", Decimal("0.25"))
    assert response.context["total"].broken == 2


def test_a_method_the_rule_has_no_efficiency_for_is_not_guessed(furniture):
    response = ask(furniture, method="hvlp")
    assert pairs(response, "nsps-ee")[0].after.status == "incomplete"
    assert "no transfer efficiency is given for “HVLP spray”" in response.text
    assert "taken to save no coating" in response.text


def test_a_thinner_can_be_left_out(furniture):
    after = pairs(ask(furniture, without="xylene"), "ga-2.33-daily")[1].after
    assert (after.status, after.value) == ("compliant", Decimal("2.808"))


def test_a_day_of_nothing_but_that_thinner_does_not_go_missing(furniture):
    furniture.void("idle-days", furniture.records("idle-days").get())
    furniture.add("idle-days", operation="booth-1", date="2025-03-08", through="2025-03-31")
    flush = {"operation": "booth-1", "date": "2025-03-07", "material": "xylene", "unit": "L"}
    furniture.add_all("usage", [flush | {"quantity": "1"}, flush | {"quantity": "2"}])
    assert pairs(ask(furniture, without="xylene"), "nsps-ee")[0].after.status == "compliant"


def test_a_replacement_bought_lately_is_replayed_with_todays_data_sheet(furniture):
    furniture.add("materials", code="new", name="New", kind="coating")
    sheet = read_case("metal-furniture")["post"]["formulations"][0]
    furniture.add("formulations", **sheet | {"material": "new", "effective_from": "2025-09-01"})
    response = ask(furniture, material="grey-enamel", replacement="new")
    [(_, before, after)] = pairs(response, "nsps-ee")
    assert after.value == near(before.value)


def test_a_recovery_device_keeps_its_rate_and_not_its_litres(plant):
    post = read_case("paper-recovery")["post"]
    plant.load("paper-recovery")
    month, used = post["usage"][0]["date"][:7], post["usage"][0]["material"]
    lean = LEAN | {"sheet-solids_weight_fraction": "80"}
    response = ask(plant, first=month, last=month, material=used, keep="volume", **lean)
    every = [pair for each in response.context["found"].comparisons for pair in each.pairs]
    credited = [pair for pair in every if pair.before.symbols.get("Mr")]
    assert any(pair.after.symbols["Mr"] < pair.before.symbols["Mr"] for pair in credited)
    for _, before, after in credited:
        was, would_be = before.symbols, after.symbols
        assert would_be["Mr"] / would_be["Mc"] == near(was["Mr"] / was["Mc"])


@pytest.mark.parametrize("case", CASES)
def test_as_recorded_is_what_was_closed(case, plant):
    through = read_case(case)["close_through"]
    plant.load(case).close(through)
    results = plant.results()
    first = min(each.period_start for each in results)
    response = ask(plant, first=f"{first:%Y-%m}", last=through[:7], method="dip")
    stored = {(r.operation.code, r.standard, r.period_start): r.outcome for r in results}
    for limit, found in response.context["found"].comparisons:
        for period, before, _ in found:
            assert before == stored[limit.line_code, limit.code, period.start]


def test_nothing_is_stored_even_where_results_are_stale(furniture):
    furniture.close("2025-03-31")
    furniture.correct("usage", furniture.records("usage").first(), quantity="41")
    client = furniture.client()
    query = {"first": "2025-03", "last": "2025-03", "keep": "solids", "method": "dip", **LEAN}
    with CaptureQueriesContext(connection) as queries:
        response = client.get(furniture.url("what-if", material="grey-enamel", **query))
    assert response.context["found"].comparisons
    assert {each["sql"].split()[0] for each in queries} == {"SELECT"}


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ({}, "Choose a replacement, another method"),
        ({"replacement": "water-primer"}, "Choose the material to replace"),
        ({"material": "xylene", "replacement": "water-primer"}, "Xylene is a thinner"),
        ({"material": "xylene", "method": "dip"}, "no method of its own"),
        ({"material": "xylene", "without": "xylene", **LEAN}, "both replaced and left out"),
        ({"material": "nothing", "method": "dip"}, "not one of the available choices"),
        ({"method": "dip", "first": "2025-04"}, "before the first"),
        ({"method": "dip", "first": "1025-01"}, "not one of the available choices"),
        ({"method": "dip", "first": "2025-05", "last": "2025-06"}, "No finished period"),
        ({"method": "hvlp", "efficiency": "0"}, "at least 1"),
        ({"method": "hvlp", "efficiency": "650"}, "not a percentage"),
    ],
)
def test_a_question_that_cannot_be_answered_says_why(furniture, query, cause):
    response = ask(furniture, **query)
    assert cause in response.text
    assert "found" not in response.context


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ({"sheet-density_unit": "kg/L"}, "outside 0.5 to 5 kg/L"),
        ({"sheet-water_volume_fraction": ""}, "State the water content"),
        ({"sheet-voc_given": ""}, "Choose one"),
        ({"sheet-voc_content": "1-2"}, "range"),
        ({"sheet-solids_volume_fraction": ""}, "both coatings must state their solids"),
    ],
)
def test_a_typed_data_sheet_is_checked_like_a_stored_one_and_kept(furniture, typed, cause):
    response = ask(furniture, material="grey-enamel", **LEAN | typed)
    assert cause in response.text
    assert 'value="11"' in response.text
    assert "found" not in response.context


def test_a_fraction_typed_for_a_percentage_is_questioned(furniture):
    typed = LEAN | {"sheet-solids_volume_fraction": "0.72"}
    assert "If you meant 72%" in ask(furniture, material="grey-enamel", **typed).text


def test_a_range_past_the_limits_is_refused(furniture, monkeypatch):
    early = {"standard": "nsps-ss", "effective_from": "2022-01-01"}
    furniture.add("requirements", operation="booth-1", **early)
    assert "found" in ask(furniture, method="dip", first="2023-04").context
    assert "Replay up to 24 months" in ask(furniture, method="dip", first="2023-03").text
    monkeypatch.setattr(replay, "MOST_ENTRIES", 6)
    assert "These months hold 7 entries" in ask(furniture, method="dip").text


def test_a_facility_with_no_history_is_told_so(plant):
    assert "nothing to replay yet" in ask(plant).text
