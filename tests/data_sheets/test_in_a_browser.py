import pytest
from playwright.sync_api import expect

from tests.browser.fixtures import PHONE, sign_in
from tests.data_sheets.made_up import PRIMER, pdf

pytestmark = pytest.mark.browser


def test_two_sheets_are_dropped_read_and_confirmed_on_a_phone(page, plant):
    sheets = {"gray.pdf": PRIMER, "white.pdf": PRIMER.replace("Gray", "White").replace("HG", "HW")}
    page.set_viewport_size(PHONE)
    sign_in(page, plant.user())
    page.goto(plant.url("materials-list"))
    page.get_by_label("Related lists").get_by_role("link", name="Read data sheets").click()
    page.get_by_label("Drop PDFs here").set_input_files(
        [{"name": k, "mimeType": "application/pdf", "buffer": pdf(v)} for k, v in sheets.items()]
    )
    page.get_by_role("button", name="Read", exact=True).click()
    page.get_by_role("link", name="Harbor White Primer").wait_for()
    page.get_by_role("link", name="Harbor Gray Primer").click()
    for name in ("Harbor Gray Primer", "Harbor White Primer"):
        expect(page.get_by_role("heading", level=1)).to_have_text(name)
        expect(page.get_by_text("Actual VOC 1.20 lb/gal")).to_be_visible()
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
        page.get_by_role("button", name="Save").click()
    expect(page.get_by_text("Saved Harbor White Primer")).to_be_visible()
    stored = plant.records("formulations")
    assert [(str(e.water_volume_fraction), len(e.ingredients)) for e in stored] == [("0.4", 3)] * 2
