import pytest
from playwright.sync_api import expect

from compliance.alerts.audience import interests
from tests.browser.fixtures import PHONE, sign_in

pytestmark = pytest.mark.browser


def fits(page):
    return page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_from_an_alert_to_its_cause_to_a_coating_that_would_mend_it(page, clock, plant):
    clock(32)
    furniture = plant.load("metal-furniture")
    furniture.close()
    page.set_viewport_size(PHONE)
    sign_in(page, furniture.user())
    page.goto(furniture.url("alerts"))
    expect(page.locator("#limits")).to_contain_text("Booth 1 exceeded its limit: Mar 4, 2025")
    assert fits(page)
    page.get_by_role("link", name="See why").click()
    page.get_by_role("link", name="Mar 4, 2025").click()
    expect(page.locator("#drivers tbody tr").first).to_contain_text("10.8 lb over")
    page.get_by_role("link", name="What if it changed?").click()

    expect(page.get_by_label("Material to change")).to_have_value("xylene")
    expect(page.locator("[name=sheet-density]")).to_be_hidden()
    page.get_by_label("Material to change").select_option(label="Grey Enamel")
    page.get_by_label("Replace it with").select_option(label="One not yet bought…")
    page.locator("[name=sheet-density]").fill("11")
    page.get_by_label("VOC less water").check()
    page.locator("[name=sheet-voc_content]").fill("1.9")
    page.locator("[name=sheet-solids_volume_fraction]").fill("72")
    page.get_by_role("button", name="Replay").click()
    expect(page.get_by_text("State the water content")).to_be_visible()
    page.locator("[name=sheet-water_volume_fraction]").fill("0")
    page.get_by_role("button", name="Replay").click()

    expect(page.locator("#answer")).to_contain_text("Exceedances avoided1 of 1")
    day = page.locator("#periods tr", has_text="Mar 4, 2025")
    expect(day).to_contain_text("Exceeded")
    expect(day).to_contain_text("Would pass 2.264")
    page.wait_for_load_state()
    drawn = "Chart.getChart(document.querySelector('canvas')).data.datasets.map(d => d.label)"
    assert page.evaluate(drawn) == ["Limit", "As recorded", "Would pass"]
    assert fits(page)


def test_an_operator_chooses_what_to_hear_of(page, shop):
    operator = shop.user("operator")
    sign_in(page, operator)
    page.get_by_role("link", name="Alerts", exact=True).click()
    page.get_by_role("link", name="Alerts by mail").click()
    page.get_by_label("Days not entered").uncheck()
    page.get_by_label("Unmatched purchases").check()
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_text("Your choice of mail is saved.")).to_be_visible()
    assert interests(operator)[0].topics == ["limits", "excursions", "purchases"]
