"""The made-up plants of tests/permit_cases, through the REST API."""

import json
from pathlib import Path

import pytest
from django.core.management import call_command

from compliance.results.reader import Reader
from tests.compliance.test_cases import agrees

FOLDER = Path(__file__).parent.parent / "permit_cases"


def key(result):
    return result["code"], result["period_start"], result["period_end"]


@pytest.mark.parametrize("name", sorted(each.stem for each in FOLDER.glob("*.json")))
def test_a_plant_gets_the_results_of_its_permit(name, plant):
    case, api = json.loads((FOLDER / f"{name}.json").read_text("utf-8")), plant.api("admin")
    for collection, items in case["post"].items():
        response = api.post(f"{collection}/", items)
        assert response.status_code == 201, response.json()
    assert api.post("close/", {"through": case["close_through"]}).status_code == 200

    results = {key(each): each for each in api.get("results/?page_size=1000").json()["results"]}
    assert set(results) == set(map(key, case["expect"]))
    for expected in case["expect"]:
        actual = results[key(expected)]
        actual["findings"] = [finding["code"] for finding in actual["findings"]]
        assert actual["source"] == "limit"
        for field, value in expected.items():
            is_figure = field in ("value", "limit")
            assert agrees(actual[field], value) if is_figure else actual[field] == value, actual
    for result in {
        (each.of, each.status): each for each in Reader(plant.facility).current()
    }.values():
        assert plant.client().get(result.url).status_code == 200
        assert api.get(f"cap-results/{result.pk}/").json()["inputs"]["end"] == str(
            result.period_end
        )
    call_command("verify")
