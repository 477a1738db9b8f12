"""The whole plants of tests/cases, through the REST API."""

from decimal import ROUND_HALF_UP, Decimal

import pytest
from django.core.management import call_command

from tests.plant import CASES, read_case

# Advice that a case does not list, and the results that carry it. Any other finding is false.
ADVICE = {
    # A lab result higher in VOC exists for the material, and these entries name no batch.
    ("edges", "method24_not_applied"): [
        ("booth-2", "ga-2.33-daily", "2025-03-03"),
        ("booth-2", "ga-2.33-daily", "2025-03-05"),
        ("booth-2", "permit-daily-less-water", "2025-03-03"),
        ("booth-2", "permit-daily-less-water", "2025-03-05"),
        ("booth-2", "permit-monthly-solids", "2025-03-03"),
    ],
    # The adsorber has no reading for 4 March.
    ("paper-recovery", "recovery_not_daily"): [
        ("coater-1", "ga-2.43-daily", "2025-03-04"),
        ("coater-1", "ga-2.43-monthly", "2025-03-01"),
        ("coater-2", "ga-2.43-monthly", "2025-03-01"),
    ],
    # With control it is 2.62 lb/gal of solids, and 1.7 less water is the same as 2.21.
    ("wire-incinerator", "check_on_solids"): [
        ("enameler", "ga-2.53-daily", f"2025-03-0{day}") for day in (4, 5)
    ],
    # The test of 5 March falls short of the minimums.
    ("wire-incinerator", "stack_test_ignored"): [
        ("enameler", "ga-2.53-daily", f"2025-03-0{day}") for day in (5, 6, 7)
    ],
}


def key(result):
    return result["operation"], result["standard"], result["period_start"]


def agrees(actual, expected):
    return abs(Decimal(actual) - Decimal(expected)) <= abs(Decimal(expected)) / 10**7


@pytest.mark.parametrize("name", CASES)
def test_a_plant_gets_its_expected_results(name, plant):
    case, api = read_case(name), plant.api("admin")
    for collection, items in case["post"].items():
        response = api.post(f"{collection}/", items)
        assert response.status_code == 201, response.json()
    assert api.post("close/", {"through": case["close_through"]}).status_code == 200

    results = {
        key(each): each for each in api.get("performance-tests/?page_size=1000").json()["results"]
    }
    assert set(results) == {key(each) for each in case["expect"]}
    for expected in case["expect"]:
        actual = results[key(expected)]
        advice = {code for (of, code), keys in ADVICE.items() if of == name and key(actual) in keys}
        detail = api.get(f"performance-tests/{actual['id']}/").json()
        # No case has temperature readings, so all credit for an oxidizer is taken without them.
        if any(control["efficiency"] for control in detail["inputs"]["controls"]):
            advice.add("not_monitored")
        for field, value in {"findings": [], **expected}.items():
            where = (*key(expected), field, actual)
            if field == "findings":
                assert {finding["code"] for finding in actual[field]} == {*value, *advice}, where
            elif field == "symbols":
                assert all(agrees(actual[field][symbol], value[symbol]) for symbol in value), where
            elif field == "value_rounds_to":
                assert (
                    str(Decimal(actual["value"]).quantize(Decimal(value), ROUND_HALF_UP)) == value
                )
            elif field in ("value", "limit"):
                assert agrees(actual[field], value), where
            else:
                assert actual[field] == value, where
        assert detail["inputs"]["start"] == actual["period_start"]
        assert actual["value"] is None or any(step["symbol"] == "N" for step in detail["workings"])
        assert plant.client().get(plant.url("result", actual["id"])).status_code == 200
    call_command("verify")
