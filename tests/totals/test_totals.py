"""`totals/`, against sums that can be done in the head."""

from datetime import UTC, datetime
from decimal import Decimal

import pytest
import time_machine

from tests.plant import read_case
from tests.totals.shop import PAINT, SHEET, TOLUENE, XYLENE, months, opening, run, use, whole


def totals(plant, month):
    answer = plant.api("inspector").get(f"totals/?month={month}")
    assert answer.status_code == 200, answer.content
    return answer.json()


def twelve(plant, month):
    found = totals(plant, month)
    return found["voc_emitted_12_months_kg"], found["complete"]


def codes(found):
    return [each["code"] for each in found["findings"]]


def oxidizer(plant, **test):
    """It captures 90% on line A and destroys 90% of that."""
    device = {"code": "ox", "name": "Oxidizer", "kind": "thermal", "operations": ["a"]}
    plant.add("control-devices", in_service_from="2020-01-01", **device)
    streams = [
        {"kind": kind, "operation": line, "ppmv_carbon": ppmv, "flow": 1, "flow_unit": "dscm/h"}
        for kind, line, ppmv in (("inlet", "a", 90), ("outlet", None, 9), ("uncaptured", "a", 10))
    ]
    runs = [{"minutes": 60, "sample_dscm": "0.004", "streams": streams}] * 3
    test = {"tested_on": "2024-01-01", "temperature": 800, "temperature_unit": "C", **test}
    plant.add("stack-tests", device="ox", runs=runs, **test)


def adsorber(plant, kg):
    device = {"code": "ads", "name": "Adsorber", "kind": "recovery", "operations": ["a", "b"]}
    plant.add("control-devices", in_service_from="2020-01-01", **device)
    solvent = {"quantity": kg, "unit": "L", "density": 1, "density_unit": "kg/L"}
    plant.add("recoveries", device="ads", date="2025-03-20", **solvent)


def test_the_window_is_the_month_and_the_eleven_before_it(shop):
    for litres, month in enumerate(months("2024-01", 14), 1):
        use(shop, month, litres * 2)
    found = totals(shop, "2025-01")
    assert (found["voc_emitted_kg"], found["month_complete"]) == ("13", True)
    assert twelve(shop, "2025-01") == (str(sum(range(2, 14))), True)
    assert twelve(shop, "2024-12") == (str(sum(range(1, 13))), True)


def test_months_before_the_records_are_unknown_and_the_known_part_is_given(shop):
    run(shop, "2024-02", 11)
    found = totals(shop, "2024-12")
    assert (found["voc_emitted_12_months_kg"], found["complete"]) == ("550", False)
    assert found["month_complete"]
    assert "Nothing is known of 2024-01." in found["findings"][0]["message"]
    assert not totals(shop, "2023-06")["month_complete"]


def test_a_facility_with_no_record_is_unknown(plant):
    assert twelve(plant, "2025-01") == ("0", False)


def test_an_entry_counts_once_under_two_requirements_with_cleanup_and_powder(shop):
    for standard in ("permit-monthly-solids", "permit-daily-solids"):
        terms = {"effective_from": "2025-03-01", "limit": 1, "limit_unit": "kg/L"}
        shop.add("requirements", operation="a", standard=standard, **terms)
    use(shop, "2025-03", 100)
    use(shop, "2025-03", 7, material="wash")
    use(shop, "2025-03", 200, material="dust", unit="kg")
    use(shop, "2025-03", 20, line="b")
    found = totals(shop, "2025-03")
    assert found["voc_emitted_kg"] == "69"
    assert [(o["operation"], o["voc_emitted_kg"]) for o in found["operations"]] == [
        ("a", "59"),
        ("b", "10"),
    ]
    assert {h["cas"]: h["emitted_kg"] for h in found["haps"]} == {TOLUENE: "12", XYLENE: "3.5"}
    assert found["haps_emitted_kg"] == "15.5"


def test_one_missing_day_on_a_line_with_no_requirement_spoils_twelve_windows(shop):
    entries = run(shop, "2024-01", 14)
    shop.correct("usage", entries[1], through="2024-02-28")
    assert twelve(shop, "2025-01") == ("600", False)
    assert "a: Nothing is entered for 2024-02-29" in str(totals(shop, "2025-01")["findings"])
    assert twelve(shop, "2025-02") == ("600", True)
    shop.add("idle-days", operation="a", date="2024-02-29")
    assert twelve(shop, "2025-01") == ("600", True)


def test_a_line_that_begins_later_counts_from_its_first_month_and_is_pointed_out(shop):
    run(shop, "2024-01", 12)
    assert twelve(shop, "2024-12") == ("600", True)
    run(shop, "2024-11", 1, line="b")
    assert twelve(shop, "2024-12") == ("650", False)
    run(shop, "2024-12", 1, line="b")
    assert twelve(shop, "2024-12") == ("700", True)
    assert codes(totals(shop, "2024-12")) == ["line_begins"]


def test_one_lines_opening_totals_do_not_vouch_for_another_line(shop):
    use(shop, "2024-12", 100)
    use(shop, "2024-12", 100, line="b")
    for month in months("2024-01", 11):
        opening(shop, month, 10, operation="a")
    found = totals(shop, "2024-12")
    assert (found["voc_emitted_12_months_kg"], found["complete"]) == ("210", False)
    assert [each["complete"] for each in found["operations"]] == [True, False]


def test_opening_totals_complete_voc_but_leave_pollutants_unknown(shop):
    use(shop, "2024-12", 100)
    stated = [opening(shop, month, 1, unit="ton") for month in months("2024-01", 11)]
    found = totals(shop, "2024-12")
    assert Decimal(found["voc_emitted_12_months_kg"]) == 11 * Decimal("907.18474") + 50
    assert (found["complete"], found["haps_complete"]) == (True, False)
    for each in stated:
        shop.correct("opening-totals", each, haps_emitted=0)
    assert totals(shop, "2024-12")["haps_complete"]


@pytest.mark.parametrize("scope", [{}, {"operation": "a"}])
@pytest.mark.parametrize(("stated", "counted"), [(80, "80"), (30, "50")])
def test_an_opening_total_beside_entries_counts_the_larger_once(shop, scope, stated, counted):
    use(shop, "2024-12", 100, date="2024-12-20")
    opening(shop, "2024-12", stated, **scope)
    found = totals(shop, "2024-12")
    assert (found["voc_emitted_kg"], found["month_complete"]) == (counted, True)
    assert ("entries_above_opening" in codes(found)) == (counted == "50")


def test_a_group_adds_up_its_own_lines(shop):
    shop.add("operation-groups", code="g", name="G", operations=["b"])
    use(shop, "2024-12", 100)
    use(shop, "2024-12", 10, line="b")
    opening(shop, "2024-11", 3, group="g")
    (group,) = totals(shop, "2024-12")["groups"]
    assert (group["group"], group["voc_emitted_12_months_kg"]) == ("g", "8")


def test_destruction_is_credited_to_controlled_entries_alone(shop):
    oxidizer(shop)
    use(shop, "2025-03", 200)  # 100 kg, of which 19 escape
    use(shop, "2025-03", 20, controlled=False)
    use(shop, "2025-03", 5, material="wash")
    use(shop, "2025-03", 100, material="wash", controlled=True)
    use(shop, "2025-03", 100, material="dust")
    found = totals(shop, "2025-03")
    assert (found["voc_used_kg"], found["voc_emitted_kg"]) == ("216", "54")
    assert found["haps"][0]["emitted_kg"] == "5.8"


def test_a_lapsed_stack_test_earns_nothing(shop):
    oxidizer(shop, valid_until="2025-02-28")
    use(shop, "2025-03", 200)
    found = totals(shop, "2025-03")
    assert (found["voc_emitted_kg"], found["month_complete"]) == ("100", True)
    assert "no_valid_stack_test" in codes(found)


def test_shared_recovery_is_a_mass_balance_that_takes_in_controlled_cleanup(shop):
    adsorber(shop, 100)
    use(shop, "2025-03", 200)
    use(shop, "2025-03", 100, line="b")
    use(shop, "2025-03", 50, line="b", material="wash", controlled=True)
    use(shop, "2025-03", 4, line="b", material="wash")
    found = totals(shop, "2025-03")
    assert (found["voc_used_kg"], found["voc_emitted_kg"]) == ("204", "104")
    assert [each["voc_emitted_kg"] for each in found["operations"]] == ["50", "54"]


@pytest.mark.parametrize(
    ("recovered", "emitted", "complete"), [(150, "0", True), (151, "150", False)]
)
def test_recovering_more_than_was_used_earns_nothing(shop, recovered, emitted, complete):
    adsorber(shop, recovered)
    use(shop, "2025-03", 200)
    use(shop, "2025-03", 100, line="b")
    found = totals(shop, "2025-03")
    assert (found["voc_emitted_kg"], found["month_complete"]) == (emitted, complete)


def test_recovery_is_held_back_while_a_sharing_line_has_a_gap(shop):
    adsorber(shop, 60)
    use(shop, "2025-03", 200)
    line = totals(shop, "2025-03")["operations"][0]
    assert (line["voc_emitted_kg"], line["month_complete"]) == ("100", False)
    shop.add("idle-days", operation="b", **whole("2025-03"))
    assert totals(shop, "2025-03")["voc_emitted_kg"] == "40"


@pytest.mark.parametrize("case", ["metal-coil", "paper-recovery"])
def test_the_credit_is_that_of_the_monthly_performance_tests(plant, case):
    plant.load(case).close(read_case(case)["close_through"])
    credited = [r for r in plant.results(period="month") if r.outcome.symbols.get("R")]
    assert credited
    for result in credited:
        symbols, found = result.outcome.symbols, totals(plant, f"{result.period_start:%Y-%m}")
        (line,) = [o for o in found["operations"] if o["operation"] == result.operation.code]
        expected = (symbols["Mo"] + symbols["Md"]) * symbols["N"] / symbols["G"]
        assert Decimal(line["voc_emitted_kg"]) == pytest.approx(expected)


def test_a_first_stack_test_reaches_back_to_the_first_of_its_month(shop):
    oxidizer(shop, tested_on="2025-03-20")
    run(shop, "2025-02", 2, litres=200)
    assert [totals(shop, month)["voc_emitted_kg"] for month in months("2025-02", 2)] == [
        "100",
        "19",
    ]


@pytest.mark.parametrize(
    ("listed", "toluene"), [([], "20"), ([{"cas": TOLUENE, "weight_fraction": "0.2"}], "40")]
)
def test_a_lab_result_that_lists_no_pollutants_takes_the_data_sheets(shop, listed, toluene):
    lab = {"source": "method24", "effective_from": "2025-01-01", "density": 2, "haps": listed}
    shop.add("formulations", material="paint", **SHEET | lab, voc_weight_fraction="0.3")
    use(shop, "2025-03", 100)
    found = totals(shop, "2025-03")
    assert (found["voc_emitted_kg"], found["haps_emitted_kg"]) == ("60", toluene)


@pytest.mark.parametrize("code", ["no_formulation", "change_within_span"])
def test_an_entry_whose_mass_is_unknown_makes_the_month_incomplete(shop, code):
    shop.add("materials", code="new", name="New", kind="coating")
    if code == "change_within_span":
        for day in ("2025-01-01", "2025-03-15"):
            shop.add("formulations", material="new", **SHEET | {"effective_from": day}, **PAINT)
    use(shop, "2025-03", 100)
    use(shop, "2025-03", 100, material="new")
    found = totals(shop, "2025-03")
    assert (found["voc_emitted_kg"], found["month_complete"]) == ("50", False)
    assert code in codes(found)


def test_a_month_already_added_up_follows_a_corrected_data_sheet(shop):
    use(shop, "2025-03", 100)
    assert totals(shop, "2025-03")["voc_emitted_kg"] == "50"
    shop.correct("formulations", shop.records("formulations")[0], voc_weight_fraction="0.4")
    assert totals(shop, "2025-03")["voc_emitted_kg"] == "40"


def test_the_month_now_running_is_the_default_and_never_complete(shop):
    with time_machine.travel(datetime(2025, 4, 1, 2, tzinfo=UTC)):  # still March at the facility
        use(shop, "2025-03", 100)
        found = shop.api().get("totals/").json()
    assert (found["month"], found["voc_emitted_kg"]) == ("2025-03", "50")
    assert not found["month_complete"]
    assert totals(shop, "2025-03")["month_complete"]


@pytest.mark.parametrize("month", ["2025-13", "March", "2025-3", "2199-01", "0000-01"])
def test_a_month_that_is_none_or_has_not_begun_is_refused(plant, month):
    answer = plant.api().get(f"totals/?month={month}")
    assert (answer.status_code, list(answer.json())) == (400, ["month"])
