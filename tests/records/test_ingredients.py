from importlib import import_module

import pytest
from django.apps import apps
from django.core.management import call_command
from django.db import connection

from facilities.models import JournalEntry
from tests.records.test_materials import FORM, SHEET

TOLUENE = {"cas": "108-88-3", "name": "Toluene", "weight_fraction": "0.1"}
EDIT = {
    "material": "grey-enamel",
    "source": "manufacturer",
    "effective_from": "2024-01-01",
    "density": "10.4",
    "density_unit": "lb/gal",
    "voc_given": "weight",
    "voc_weight_fraction": "27",
    "water_volume_fraction": "0",
}


def typed(*rows):
    return {"sheet-haps_given": "listed"} | {
        f"sheet-ingredients-{number}-{cell}": text
        for number, row in enumerate(rows)
        for cell, text in zip(("name", "cas", "weight_fraction"), row, strict=True)
    }


def only(plant):
    (found,) = plant.api().get("formulations/").json()["results"]
    return found


@pytest.mark.parametrize(
    ("lists", "status"),
    [
        ({}, "assumed_none"),
        ({"haps": None, "ingredients": None}, "assumed_none"),
        ({"haps_status": "unstated"}, "unstated"),
        ({"haps": []}, "stated"),
        ({"ingredients": []}, "stated"),
        ({"haps": [TOLUENE], "haps_status": "unstated"}, "stated"),
        ({"ingredients": [TOLUENE]}, "stated"),
    ],
)
def test_rest_tells_none_from_not_stated_and_a_record_sent_back_stays_as_it_is(
    furniture, lists, status
):
    api = furniture.api()
    stored = api.post("formulations/", SHEET | lists).json()
    assert stored["haps_status"] == status and isinstance(stored["haps"], list)
    assert (stored["ingredients"] is None) == (lists.get("ingredients") is None)
    assert api.patch(f"formulations/{stored['id']}/", stored).json() == stored
    changed = api.patch(f"formulations/{stored['id']}/", {"density": "10.5"}).json()
    assert changed["haps_status"] == status


def test_taking_the_ingredients_away_does_not_say_that_it_has_none(furniture):
    sheet = furniture.add("formulations", **SHEET, ingredients=[TOLUENE])
    assert furniture.correct("formulations", sheet, ingredients=None).haps_status != "stated"


@pytest.mark.parametrize("share", ["0.3", 0.3, "0.1-0.3", "≥0.1 - <0.3", "<0.3", "0.1 to 0.3"])
def test_the_top_of_a_range_counts_and_the_sum_may_pass_one(furniture, share):
    rows = [{"name": "Resin", "weight_fraction": "0.9"}, TOLUENE | {"weight_fraction": share}]
    stored = furniture.api().post("formulations/", SHEET | {"ingredients": rows}).json()
    assert [each["weight_fraction"] for each in stored["ingredients"]] == ["0.9", "0.3"]


@pytest.mark.parametrize(
    "rows",
    [
        [TOLUENE, TOLUENE],
        [TOLUENE | {"cas": "108-88-4"}],
        [TOLUENE | {"weight_fraction": "10"}],
        [TOLUENE | {"weight_fraction": ">0.1"}],
        [TOLUENE | {"weight_fraction": "0.3-0.1"}],
        [TOLUENE | {"counts_as": "fine"}],
        [{"cas": "108-88-3", "weight_fraction": "0.1"}],
    ],
)
def test_ingredients_that_cannot_stand_are_refused(furniture, rows):
    answer = furniture.api().post("formulations/", SHEET | {"ingredients": rows})
    assert (answer.status_code, list(answer.json())) == (400, ["ingredients"])


@pytest.mark.parametrize(
    ("answer", "status", "said"),
    [
        ("", "unstated", "They are not stated"),
        ("unknown", "unstated", "They are not stated"),
        ("none", "stated", "stated to have no HAPs"),
    ],
)
def test_the_form_never_takes_a_blank_for_none(plant, answer, status, said):
    posted = FORM | {"sheet-haps_given": answer}
    assert said in plant.client().post(plant.url("materials-new"), posted, follow=True).text
    assert (only(plant)["haps_status"], only(plant)["ingredients"]) == (status, None)


def test_the_form_takes_section_three_as_it_is_printed(plant):
    rows = typed(("m-Xylene", "108-38-3", "≥10 - <25%"), ("Acetone", "", "0.5"))
    page = plant.client().post(plant.url("materials-new"), FORM | rows, follow=True).text
    assert [each["weight_fraction"] for each in only(plant)["ingredients"]] == ["0.25", "0.005"]
    assert "Organic HAP, counted with xylenes" in page and "Not a HAP; exempt from VOC" in page


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (typed(), "List at least one"),
        (typed(("Toluene", "", "5")) | {"sheet-haps_given": "none"}, "Choose the first answer"),
        (typed(("Toluene", "78-93-3", "5")), "is a HAP with the CAS number 108-88-3"),
        (typed(("Toluene", "", "")), "Row 1, weight fraction"),
    ],
)
def test_the_form_asks_before_it_stores_a_doubtful_list(plant, change, said):
    assert said in plant.client().post(plant.url("materials-new"), FORM | change).text
    assert not plant.records("materials").exists()


@pytest.mark.parametrize(
    ("lists", "answer", "status"),
    [
        ({}, "assumed", "assumed_none"),
        ({}, "none", "stated"),
        ({"ingredients": []}, "none", "stated"),
        ({"ingredients": []}, "unknown", "unstated"),
        ({"ingredients": [TOLUENE]}, "unknown", "unstated"),
        ({"haps": [TOLUENE]}, "unknown", "unstated"),
        ({"haps": [TOLUENE]}, "none", "stated"),
    ],
)
def test_a_correction_on_the_form_says_what_was_answered(furniture, lists, answer, status):
    sheet = furniture.add("formulations", **SHEET, **lists)
    address = furniture.url("formulations-edit", sheet.pk)
    assert furniture.client().post(address, EDIT | {"haps_given": answer}).status_code == 302
    sheet.refresh_from_db()
    assert (sheet.haps_status, sheet.haps, sheet.ingredients or None) == (status, [], None)


def test_saving_the_form_untouched_changes_no_ingredient(furniture):
    row = {"name": "Resin", "weight_fraction": "0.10", "exempt": False}
    sheet = furniture.add("formulations", **SHEET, ingredients=[row])
    cells = {"name": "Resin", "weight_fraction": "10", "exempt": "False"}
    posted = EDIT | {"haps_given": "listed"} | {f"ingredients-0-{k}": v for k, v in cells.items()}
    address = furniture.url("formulations-edit", sheet.pk)
    assert furniture.client().post(address, posted).status_code == 302
    assert not JournalEntry.objects.filter(action="corrected").exists()


def test_a_manager_confirms_those_that_have_none(furniture):
    furniture.close("2025-03-31")
    first, second, *_ = furniture.records("formulations")
    lab = furniture.add("formulations", **SHEET | {"source": "method24"})
    client, address = furniture.client(), furniture.url("confirm-haps")
    offered = [each for each, _ in client.get(address).context["rows"]]
    assert first in offered and lab not in offered

    furniture.correct("formulations", second, haps=[TOLUENE])  # while the page was open
    page = client.post(address, {"none": [first.pk, second.pk]}, follow=True)
    assert "no HAPs in 1 formulation" in page.text
    assert not {first, second} & {each for each, _ in page.context["rows"]}
    second.refresh_from_db()
    assert second.haps == [TOLUENE]
    row = JournalEntry.objects.filter(record_type="formulations", record_id=first.pk).last()
    assert (row.reason, row.actor_name) == ("Confirmed that it has no HAPs.", "acme-manager")


def test_an_imported_file_that_lists_nothing_is_not_stated(plant, tmp_path):
    path = tmp_path / "materials.csv"
    path.write_text("Name,Category,Density (lb/gal)\nXylol,Thinner,7.2\n")
    call_command("import_file", "acme", "materials", str(path))
    assert only(plant)["haps_status"] == "unstated"


def test_the_upgrade_marks_as_stated_only_what_the_first_release_listed(furniture):
    listed = furniture.add("formulations", **SHEET, haps=[TOLUENE])
    furniture.records("formulations").update(haps_status="assumed_none")  # as the column is added
    import_module("records.migrations.0003_haps_status").mark_listed(
        apps, connection.schema_editor()
    )
    assert list(furniture.records("formulations").exclude(haps_status="assumed_none")) == [listed]
