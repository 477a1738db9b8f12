"""A week typed and pasted in Chromium."""

import pytest
from playwright.sync_api import expect

from tests.browser.fixtures import PHONE, sign_in
from tests.compliance.test_entry_grid import MON, TUE, WED, grid_booth, stored

pytestmark = pytest.mark.browser


def test_a_week_is_typed_and_pasted_with_each_day_s_result_beneath(page, plant):
    grid_booth(plant)
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    sign_in(page, plant.user("operator"))
    page.goto(plant.url("entry", operation="booth", date=MON))
    page.get_by_role("link", name="Week", exact=True).click()
    page.wait_for_load_state()

    page.get_by_label("Enamel, Mon Mar 10").click()
    for key in ("8", "0", "Enter", "4", "Enter", "3", "9", "ArrowRight", "ArrowDown", "ArrowUp"):
        page.keyboard.press(key)
    expect(page.get_by_label("Enamel, Wed Mar 12")).to_be_focused()
    expect(page.locator("#days td").first).to_contain_text("2.85 lb/gal")

    page.evaluate("navigator.clipboard.writeText('Thinner\\t1,5\\r\\nPrimer\\t20\\r\\n')")
    with page.expect_navigation():
        page.keyboard.press("Control+V")
    bad = page.get_by_label("Thinner, Wed Mar 12")
    expect(bad).to_be_focused()
    expect(bad).to_have_value("1,5")
    bad.fill("1.5")
    expect(bad).to_have_attribute("aria-invalid", "false")

    page.set_viewport_size(PHONE)
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    page.keyboard.press("Control+Enter")
    expect(page.get_by_text("Saved: 5 added.")).to_be_visible()
    assert stored(plant) == [
        (MON, "enamel", "80"),
        (MON, "thinner", "4"),
        (TUE, "enamel", "39"),
        (WED, "primer", "20"),
        (WED, "thinner", "1.5"),
    ]
