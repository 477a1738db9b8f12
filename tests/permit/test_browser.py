"""From a permit's sentence to a closed result."""

import pytest
from playwright.sync_api import expect

from tests.browser.fixtures import PHONE, sign_in
from tests.permit.test_adding import add_oxidizer, set_up
from tests.plant import Plant

pytestmark = pytest.mark.browser


def test_a_permit_s_sentence_becomes_a_closed_result(page):
    plant = set_up(Plant())
    add_oxidizer(plant)
    today = plant.facility.yesterday()
    for material, gallons in (("low", 30), ("high", 10)):
        used = {"operation": "booth", "date": str(today), "unit": "gal"}
        plant.add("usage", **used, material=material, quantity=gallons)
    sign_in(page, plant.user())
    page.get_by_role("link", name="Permit limits").click()
    page.get_by_role("link", name="Add a limit").click()
    page.get_by_role("link", name="No coating may exceed … lb/gal, less water").click()

    figure, trial = page.get_by_label("Limit", exact=True).first, page.locator("#trial")
    expect(figure).to_be_focused()
    page.get_by_label("Where it applies").select_option(label="On Booth")
    figure.fill("3.0")
    page.get_by_role("button", name="Use 5.06 lb/gal of solids").click()
    expect(trial).to_contain_text("may not exceed 5.06 lb/gal of solids on any day")

    page.get_by_label("Basis").select_option(label="less water")
    figure.fill("3.5")
    expect(trial).to_contain_text(
        "On Booth, VOC from any one coating may not exceed 3.5 lb/gal less"
    )
    expect(trial).to_contain_text("5 lb/gal, limit 3.5 (High Enamel)")
    page.set_viewport_size(PHONE)
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    page.get_by_label("Applies from").fill(str(today))
    page.get_by_label("Permit condition").fill("II.1")
    page.get_by_role("button", name="Save").click()
    expect(page.locator("h1")).to_have_text("VOC in each coating")

    page.goto(plant.url("dashboard"))
    page.get_by_role("button", name="Close now").click()
    page.locator("td[data-label='Last result'] a").click()
    expect(page.locator(".headline")).to_contain_text("Exceeded 5 lb/gal, limit 3.5")
    expect(page.get_by_role("main")).to_contain_text("High Enamel")
