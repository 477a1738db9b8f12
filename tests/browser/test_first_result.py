"""From an empty site to a closed result, and the daily entry page in use."""

import pytest
from playwright.sync_api import expect

from coatledger.accounts.first_admin import invitation
from facilities.models import Facility
from tests.browser.fixtures import PHONE, sign_in
from tests.plant import PASSWORD

pytestmark = pytest.mark.browser


def save(page):
    page.get_by_role("button", name="Save", exact=True).click()


def add_material(page, name, kind, density, voc_given, **figures):
    page.get_by_role("link", name="Add a material").click()
    page.get_by_label("Name", exact=True).first.fill(name)
    page.get_by_label("Kind").select_option(label=kind)
    page.get_by_label("Density", exact=True).fill(density)
    page.get_by_label(voc_given).check()
    for field, figure in figures.items():
        page.locator(f"[name=sheet-{field}]").fill(figure)
    save(page)


def test_an_empty_site_reaches_a_closed_result(page):
    page.goto("/accounts/" + invitation().partition("/accounts/")[2])
    page.get_by_label("Your name").fill("Dana Okafor")
    page.locator("[name=username]").fill("dana")
    page.locator("[name=password1]").fill(PASSWORD)
    page.locator("[name=password2]").fill(PASSWORD)
    page.keyboard.press("Enter")

    page.get_by_role("link", name="Add a facility").click()
    page.get_by_label("Name", exact=True).fill("Acme <Desks> & Co")
    page.get_by_label("Time zone").select_option(label="Eastern")
    save(page)

    page.get_by_role("link", name="Add a line").click()
    page.get_by_label("Name", exact=True).fill("Booth 1")
    page.get_by_label("What is coated").select_option(label="Metal furniture")
    page.get_by_label("Usual application method").select_option("manual_electrostatic")
    save(page)

    page.get_by_role("link", name="Choose a standard for Booth 1").click()
    page.get_by_label("Standard", exact=True).select_option(label="Georgia metal furniture, daily")
    expect(page.get_by_text("Georgia 2.33.3(d): VOC per unit")).to_be_visible()
    page.get_by_label("Limit", exact=True).fill("3.0")
    page.get_by_label("Applies from").fill(str(Facility.objects.get().yesterday()))
    save(page)

    figures = {"voc_content": "2.8", "water_volume_fraction": "0", "solids_volume_fraction": "61"}
    add_material(page, "Grey Enamel", "Coating", "10.4", "VOC less water", **figures)
    add_material(page, "Xylene", "Thinner", "7.2", "Not at all")

    page.get_by_role("link", name="Enter usage").click()
    expect(page.get_by_role("textbox", name="Grey Enamel")).to_be_focused()
    keys = ["4", "0", "Tab", "1"]
    for key in keys:
        page.keyboard.press(key)
    expect(page.locator("#preview")).to_contain_text("2.98 lb/gal, limit 3.0")
    page.keyboard.press("Enter")
    expect(page.get_by_text("40 gal of Grey Enamel")).to_be_visible()

    page.get_by_role("link", name="Dashboard").click()
    page.get_by_role("button", name="Close now").click()
    page.locator("td[data-label='Last result'] a").click()
    expect(page.locator(".headline")).to_have_text("Compliant 2.98 lb/gal, limit 3.0")
    expect(page.locator("#workings")).to_contain_text("1.717")
    expect(page.locator(".place")).to_have_text("Acme <Desks> & Co")


def test_on_a_phone_a_slip_is_kept_questioned_stored_once_and_corrected_after_the_close(
    page, furniture
):
    page.set_viewport_size(PHONE)
    sign_in(page, furniture.user("operator"))
    page.goto(furniture.url("entry", date="2025-03-07"))
    primer = page.get_by_role("textbox", name="Water Primer")
    primer.fill("1,200")
    primer.press("Enter")
    expect(page.get_by_text("is not a number")).to_be_visible()
    expect(primer).to_have_value("1,200")

    primer.fill("1200")
    expect(page.locator("#warning")).to_contain_text("1.782 lb/gal")
    primer.press("Enter")
    expect(page.get_by_text("far more than usual")).to_be_visible()
    question = page.get_by_role("alert").filter(has_text="far more than usual")
    expect(question).to_be_focused()  # so that a habitual second Enter saves nothing
    page.get_by_role("button", name="It is right: save").dblclick()
    expect(page.get_by_text("Saved.")).to_be_visible()
    assert furniture.records("usage").filter(date="2025-03-07").count() == 1

    furniture.close("2025-03-31")
    page.get_by_role("link", name="Correct Water Primer").click()
    page.get_by_label("Amount").fill("120")
    save(page)
    expect(page.get_by_text("This affects a closed period")).to_be_visible()
    page.get_by_label("Reason for the change").fill("One zero too many")
    save(page)
    expect(page.locator(".saved")).to_contain_text("120 L of Water Primer")
    expect(page.locator(".saved")).to_contain_text("revision 2")


def test_mending_a_questioned_amount_takes_the_question_away(page, furniture):
    sign_in(page, furniture.user("operator"))
    page.goto(furniture.url("entry", date="2025-03-07"))
    primer = page.get_by_role("textbox", name="Water Primer")
    primer.fill("1200")
    primer.press("Enter")
    expect(page.get_by_text("far more than usual")).to_be_visible()
    primer.fill("120")
    expect(page.get_by_text("far more than usual")).to_be_hidden()
    save(page)
    expect(page.locator(".saved")).to_contain_text("120 L of Water Primer")


def test_did_not_run_is_one_click_and_enter_goes_on_to_the_next_working_day(page, furniture):
    sign_in(page, furniture.user("operator"))
    page.goto(furniture.url("entry", date="2025-04-04"))
    page.get_by_role("button", name="Did not run").click()
    expect(page.get_by_role("link", name="Next: Monday, Apr 7")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_contain_text("Apr 7")
    assert furniture.records("idle-days").filter(date="2025-04-04").count() == 1
