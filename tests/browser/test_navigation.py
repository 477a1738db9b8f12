"""The menu, its tabs and the lists' filters."""

import pytest
from playwright.sync_api import expect

from tests.browser.fixtures import sign_in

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
