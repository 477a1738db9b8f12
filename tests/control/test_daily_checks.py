"""Checks on the daily entry page."""

import pytest

from tests.browser.fixtures import sign_in
from tests.control.equipment import equip
from tests.control.test_deviation_days import add_check, record
from tests.plant import Plant

GAUGE = {"unit": "in H2O", "least": "0.1", "most": "0.5"}


def offered(plant, day, role="operator"):
    page = plant.client(role).get(plant.url("entry", operation="line", date=f"2025-03-{day:02}"))
    return {when: [row.check.code for row in rows] for when, rows in page.context["checks"].items()}


def test_a_plant_with_no_check_sees_nothing_of_them(plant):
    equip(plant)
    assert "Checks" not in plant.client().get(plant.url("entry")).text


def test_a_line_s_page_has_its_own_its_device_s_and_the_facility_s_checks_that_are_due(plant):
    equip(plant)
    plant.add("operations", code="other", name="Other")
    plant.add("idle-days", operation="line", date="2025-03-08")
    add_check(plant, "elsewhere", operation="other")
    add_check(plant, "ended", effective_to="2025-03-02")
    add_check(plant, "filters", operation="line")
    add_check(plant, "lids", "week")
    add_check(plant, "seals", "month", device="ox")
    assert offered(plant, 3) == {"now": ["filters", "lids"], "later": ["seals"]}
    record(plant, 4, check="lids")
    assert offered(plant, 4)["now"] == ["filters", "lids"]
    assert [offered(plant, day)["now"] for day in (3, 5, 8)] == [["filters"], ["filters"], []]
    assert offered(plant, 25) == {"now": ["filters", "lids", "seals"], "later": []}
    record(plant, 5, False, "seals")
    assert offered(plant, 6, "inspector") == {"now": ["filters", "seals"], "later": []}


def test_a_reading_out_of_range_is_saved_once_and_only_with_what_was_done(plant):
    equip(plant)
    address = plant.url("entry-check", add_check(plant, **GAUGE).pk)
    client, typed = plant.client("operator"), {"date": "2025-03-04", "form_token": "t"}
    assert "is not a number" in client.post(address, typed | {"value": "0,7"}).text
    assert "What was done about it?" in client.post(address, typed | {"value": "0.7"}).text
    assert not plant.records("check-records").exists()
    for _ in range(2):
        answer = client.post(address, typed | {"value": "0.7", "note": "New filters"})
    assert answer.url == plant.url("entry")
    stored = plant.records("check-records").get()
    assert (str(stored.value), stored.note, stored.result) == ("0.7", "New filters", "failed")


@pytest.mark.browser
def test_each_check_takes_one_tap_or_one_number_and_leaves_typed_amounts_alone(page):
    from playwright.sync_api import expect

    plant = Plant()
    equip(plant)
    rows = [add_check(plant, "filters"), add_check(plant, "gauge", **GAUGE)]
    filters, gauge = (page.locator(f"#check-{each.pk}") for each in rows)
    sign_in(page, plant.user("operator"))
    page.goto(plant.url("entry", operation="line", date="2025-03-06"))
    page.locator(".amount").first.fill("90")
    filters.get_by_role("button", name="OK").click()
    expect(filters).to_contain_text("Passed")

    gauge.get_by_role("textbox").fill("0.7")
    page.get_by_role("button", name="Save").click()
    expect(gauge).to_contain_text("Record this check, then save the amounts")
    page.keyboard.press("Enter")
    expect(gauge.get_by_label("What was done about it?")).to_be_focused()
    page.keyboard.type("Changed the filters\n")
    expect(gauge).to_contain_text("0.7 in H2O, out of range")
    gauge.get_by_role("textbox").fill("0.2")
    gauge.get_by_role("button").click()
    expect(gauge.get_by_role("textbox")).to_have_count(0)

    page.get_by_role("button", name="Save").click()
    expect(page.get_by_role("link", name="90 L of Paint")).to_be_visible()
    assert [(each.in_words, each.note) for each in plant.records("check-records")] == [
        ("Passed", ""),
        ("0.7 in H2O, out of range", "Changed the filters"),
        ("0.2 in H2O", ""),
    ]
