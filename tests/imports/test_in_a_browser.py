import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from records.imports import jobs
from tests.browser.fixtures import PHONE, sign_in

from .files import FIVE_ENTRIES, LEDGERS, SAMPLES, stored_usage

pytestmark = pytest.mark.browser


def assert_usable(page):
    found = Axe().run(page).response["violations"]
    assert [v["id"] for v in found if v["impact"] in ("serious", "critical")] == []
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_a_log_is_uploaded_stored_in_the_background_and_voided(page, booth, monkeypatch):
    monkeypatch.setattr(jobs, "SHORT_FILE_BYTES", 0)
    sign_in(page, booth.user("operator"))
    page.goto(booth.url("imports"))
    assert_usable(page)
    page.get_by_label("File", exact=True).set_input_files(SAMPLES / "windows-title-and-total.csv")
    page.get_by_role("button", name="Preview").click()
    page.get_by_role("button", name="Import 5 entries").click()
    expect(page.get_by_text("5 entries imported")).to_be_visible()
    assert stored_usage(booth) == FIVE_ENTRIES

    page.get_by_role("link", name="Void").click()
    page.get_by_label("Reason").fill("Last year's log")
    page.get_by_role("button", name="Void the import").click()
    expect(page.get_by_text("Voided by")).to_be_visible()
    assert stored_usage(booth) == []


def test_pasted_cells_are_matched_on_a_phone(page, booth):
    page.set_viewport_size(PHONE)
    sign_in(page, booth.user())
    page.goto(booth.url("imports"))
    page.get_by_label("Or paste cells").fill("Date\tStuff\tAmount\n3/13/25\tGray\t40\n")
    page.get_by_role("button", name="Preview").click()
    page.get_by_label("Column B (Stuff) holds").select_option("Material")
    page.get_by_label("Unit", exact=True).select_option("gal")
    page.get_by_role("button", name="Preview again").click()
    page.get_by_label("“Gray” is").select_option("Grey Enamel")
    assert_usable(page)
    page.get_by_role("button", name="Preview again").click()
    page.get_by_role("button", name="Import 1 entry").click()
    expect(page.get_by_text("1 entry imported")).to_be_visible()
    assert stored_usage(booth) == [("2025-03-13", "booth-1", "grey-enamel", 40, "gal")]


def test_a_question_is_answered_on_a_phone(page, works):
    page.set_viewport_size(PHONE)
    sign_in(page, works.user())
    page.goto(works.url("imports", kind="purchases"))
    page.get_by_label("File", exact=True).set_input_files(LEDGERS / "odoo-order.csv")
    page.get_by_role("button", name="Preview").click()
    assert_usable(page)
    page.get_by_role("radio", name="Received Qty").check()
    page.get_by_role("button", name="Answer and preview").click()
    page.get_by_role("button", name="Import 2 entries").click()
    expect(page.get_by_text("2 entries imported")).to_be_visible()
    assert sorted(each.quantity for each in works.records("purchases")) == [10, 55]
