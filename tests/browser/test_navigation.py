"""The menu, its tabs and the lists' filters."""

import pytest
from playwright.sync_api import expect

from tests.browser.fixtures import PHONE, sign_in
from tests.plant import Plant

pytestmark = pytest.mark.browser


def test_a_lesser_list_is_a_tab_of_its_menu_entry(page, furniture):
    sign_in(page, furniture.user("inspector"))
    page.goto(furniture.url("usage-list"))
    expect(page.locator("#menu")).not_to_contain_text("Idle days")
    expect(page.locator(".tabs a")).to_have_text(["Usage", "Idle days", "More…"])
    page.locator(".tabs").get_by_role("link", name="More…").click()
    page.get_by_role("link", name="Shared supply").click()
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
    assert [tab["label"] for tab in menu["tabs"]] == ["Periodic reports", "Sent reports"]


def test_a_long_facility_name_does_not_squeeze_the_way_home(page, plant):
    plant.facility.name = "The Oconee Valley Office Furniture Company"
    plant.facility.save()
    page.set_viewport_size(PHONE)
    sign_in(page, plant.user("inspector"))
    page.goto(plant.url("dashboard"))
    assert page.locator(".brand").bounding_box()["width"] >= 24


def test_the_list_of_facilities_fills_in_and_moves_the_one_that_is_over_to_the_top(page, plant):
    over = Plant("zzz").load("metal-furniture", without=["requirements", "usage", "idle-days"])
    line = {"operation": "booth-1"}
    today, limit = over.facility.today(), {"limit": "2.0", "limit_unit": "lb/gal"}
    over.add("requirements", **line, standard="ga-2.33-daily", **limit, effective_from=today)
    over.add("usage", **line, date=today, material="grey-enamel", quantity=50, unit="gal")
    sign_in(page, plant.user("admin"))
    rows = page.locator(".facilities tbody tr")
    expect(rows.locator("[data-label='Tightest limit']")).to_have_count(2)
    expect(rows.first.locator(".share-over")).to_be_visible()
    expect(rows.last).to_contain_text("No limit is in force")


def test_a_page_that_the_plant_does_not_use_yet_is_found_under_all_pages(page, plant):
    sign_in(page, plant.user("manager"))
    menu = page.locator("#menu")
    expect(menu).not_to_contain_text("Control devices")
    menu.get_by_role("link", name="All pages").click()
    page.get_by_role("link", name="Control devices").click()
    expect(menu.locator("[aria-current]")).to_have_text("Control devices")
