"""The menu, its tabs and the lists' filters."""

import pytest
from playwright.sync_api import expect

from tests.browser.fixtures import PHONE, sign_in

pytestmark = pytest.mark.browser


def test_a_lesser_list_is_a_tab_of_its_menu_entry(page, furniture):
    sign_in(page, furniture.user("inspector"))
    page.goto(furniture.url("usage-list"))
    expect(page.locator("#menu")).not_to_contain_text("Idle days")
    page.locator(".tabs").get_by_role("link", name="Shared supply").click()
    expect(page.locator("[aria-current]")).to_have_text(["Usage", "Shared supply"])

    expect(page.get_by_label("Voided")).to_be_hidden()
    page.get_by_role("button", name="Filter…").click()
    expect(page.get_by_label("Voided")).to_be_visible()


def test_results_are_filtered_by_the_plants_own_standards(furniture):
    page = furniture.client().get(furniture.url("results")).text
    assert "subpart EE" in page
    assert "subpart TT" not in page


def test_report_settings_sit_under_periodic_reports(furniture):
    menu = furniture.client().get(furniture.url("report-settings-new")).context["menu"]
    links = [link for section in menu["sections"] for link in section["links"]]
    assert [link["label"] for link in links if link["current"]] == ["Periodic reports"]
    menu = furniture.client().get(furniture.url("periodic-reports")).context["menu"]
    assert [tab["label"] for tab in menu["tabs"]] == ["Periodic reports", "Causes", "Sent reports"]


def test_a_long_facility_name_does_not_squeeze_the_way_home(page, plant):
    plant.facility.name = "The Oconee Valley Office Furniture Company"
    plant.facility.save()
    page.set_viewport_size(PHONE)
    sign_in(page, plant.user("inspector"))
    page.goto(plant.url("dashboard"))
    assert page.locator(".brand").bounding_box()["width"] >= 24
