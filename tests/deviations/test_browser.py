"""A made-up permit of twelve conditions, from an empty site to a signed certification.

Set SCREENSHOTS to a folder to keep pictures of its pages, and the signed PDF.
"""

import os
from datetime import UTC, datetime
from pathlib import Path

import pytest
import time_machine
from playwright.sync_api import expect

from coatledger.accounts.first_admin import invitation
from compliance.verification import verify
from facilities.models import Facility
from tests.browser.fixtures import DESKTOP, PHONE
from tests.browser.test_first_result import add_material, save
from tests.plant import PASSWORD
from tests.reports.reading import pages_of

pytestmark = pytest.mark.browser
FIRST, PLANT = "2025-12-01", "/f/acme/"
SIGNED = {
    "I.1": "Continuous",
    "I.2": "Continuous",
    "I.3": "Continuous",
    "II.1": "Continuous",
    "II.2": "Intermittent",
    "III.1": "Continuous",
    "IV.1": "Continuous",
    "IV.2": "Intermittent",
    "V.1": "Intermittent",
    "VII.1": "Continuous",
    "IX.1": "Continuous, as attested",
    "IX.2": "Intermittent",
}


@pytest.fixture(autouse=True)
def in_january():
    with time_machine.travel(datetime(2026, 1, 2, 17, tzinfo=UTC)):
        yield


def click(page, name):
    page.get_by_role("link", name=name).or_(page.get_by_role("button", name=name)).first.click()


def fill(page, **typed):
    for name, value in typed.items():
        field = page.locator(f"[name={name}]")
        if value is True:
            field.check()
        elif field.evaluate("each => each.tagName") == "SELECT":
            field.select_option(value)
        else:
            field.fill(value)


def submit(page, **typed):
    fill(page, **typed)
    save(page)
    expect(
        page.get_by_text("Saved.", exact=True).or_(page.locator(".note-success"))
    ).to_be_visible()


def look(page, name):
    for size in (PHONE, DESKTOP):
        page.set_viewport_size(size)
        assert page.evaluate("document.documentElement.scrollWidth") <= size["width"], name
        if folder := os.environ.get("SCREENSHOTS"):
            page.screenshot(path=Path(folder) / f"{name}-{size['width']}.png", full_page=True)


def set_up_the_plant(page):
    page.goto("/accounts/" + invitation().partition("/accounts/")[2])
    page.get_by_label("Your name").fill("Dana Okafor")
    fill(page, username="dana", password1=PASSWORD, password2=PASSWORD)
    page.keyboard.press("Enter")
    click(page, "Add a facility")
    page.get_by_label("Name", exact=True).fill("Acme")
    page.get_by_label("Time zone").select_option(label="Eastern")
    save(page)
    click(page, "Add a line")
    page.get_by_label("Name", exact=True).fill("Booth")
    page.get_by_label("What is coated").select_option(label="Metal furniture")
    page.get_by_label("Usual application method").select_option("manual_electrostatic")
    for weekday in page.locator("[name=idle_weekdays]").all():
        weekday.check()
    save(page)
    page.goto(f"{PLANT}requirements/new/?operation=booth")
    page.get_by_label("Standard", exact=True).select_option(label="Georgia metal furniture, daily")
    submit(page, limit="3.0", effective_from=FIRST)
    page.goto(f"{PLANT}setup/")
    figures = {"voc_content": "2.8", "water_volume_fraction": "0", "solids_volume_fraction": "61"}
    add_material(page, "Grey Enamel", "Coating", "10.4", "VOC less water", **figures)
    page.goto(f"{PLANT}control-devices/new/")
    submit(page, name="Adsorber", kind="recovery", operations=True, in_service_from=FIRST)


def enter_limits_and_checks(page):
    for number, wording, figure, more in (
        ("I.2", "VOC emissions may not exceed … lb a day", "150", {}),
        ("I.3", "VOC emissions may not exceed … tons in any", "1", {"period": "month"}),
        ("II.1", "No coating may exceed", "3.5", {}),
        ("II.2", "of coating a month", "30", {}),
    ):
        page.goto(f"{PLANT}limits/new/")
        click(page, wording)
        page.get_by_label("Where it applies").select_option(label="On Booth")
        submit(page, limit=figure, effective_from=FIRST, permit_condition=number, **more)
    page.goto(f"{PLANT}operating-limits/new/?device=adsorber")
    submit(page, name="No bypass", no_bypass=True, effective_from=FIRST, permit_condition="III.1")
    for number, usual, more in (
        ("IV.1", "Booth filters in place", {}),
        ("IV.2", "Filter pressure drop", {"least": "0.1", "most": "0.5"}),
        ("V.1", "Method 24 test", {}),
    ):
        page.goto(f"{PLANT}checks/")
        if not page.get_by_role("link", name=f"Add: {usual}").is_visible():
            page.get_by_text("Start from a usual check").click()
        click(page, f"Add: {usual}")
        submit(page, effective_from=FIRST, permit_condition=number, **more)


def run_the_booth(page):
    page.goto(f"{PLANT}entry/?date=2025-12-02")
    page.get_by_role("textbox", name="Grey Enamel").fill("40")
    save(page)
    click(page, "It is right: save")  # it puts the month over its gallons
    expect(page.get_by_text("40 gal of Grey Enamel")).to_be_visible()
    filters, drop = (
        page.locator(".check-row", has_text=each) for each in ("Booth filters", "drop")
    )
    filters.get_by_role("button", name="OK").click()
    expect(filters).to_contain_text("Passed")
    drop.get_by_role("textbox").fill("0.7")
    drop.get_by_role("button").click()
    drop.get_by_label("What was done about it?").fill("Changed the filters")
    drop.get_by_role("button").click()
    expect(drop.get_by_role("link")).to_contain_text("out of range")
    page.goto(PLANT)
    click(page, "Close now")


def list_the_conditions(page):
    click(page, "All pages")
    page.get_by_role("main").get_by_role("link", name="Permit conditions").click()
    click(page, "Record the permit")
    dates = {"effective_from": FIRST, "expires_on": "2026-11-30", "certification_due": "Mar 15"}
    fill(page, name="V-25-017", agency="State air agency (made up)", **dates)
    look(page, "permit-form")
    save(page)
    click(page, "Attach its PDF")
    file = {"name": "permit.pdf", "mimeType": "application/pdf", "buffer": b"%PDF made up"}
    page.get_by_label("File to attach").set_input_files(file)
    page.get_by_role("button", name="Attach", exact=True).click()
    click(page, "Its conditions")
    expect(page.get_by_role("link", name="permit.pdf")).to_be_visible()
    click(page, "Fill them in")
    expect(page.get_by_text("Filled in 8 conditions")).to_be_visible()
    click(page, "Add its condition")
    look(page, "condition-form")
    submit(page, number="I.1")
    expect(page.locator("#unnamed")).to_have_count(0)
    click(page, "Add a condition")
    page.get_by_label("Report: Half-year reports").check()
    submit(page, number="VII.1", text="Report deviations every six months.")
    for number, text, where in (
        ("IX.1", "Pay the yearly fee.", "The accounts office"),
        ("IX.2", "Cause no odor beyond the fence.", "The complaints log"),
    ):
        click(page, "Add a condition")
        submit(page, number=number, text=text, tracked_elsewhere=where)


def test_a_permit_of_twelve_conditions_reaches_a_signed_certification(page):
    set_up_the_plant(page)
    enter_limits_and_checks(page)
    run_the_booth(page)
    list_the_conditions(page)

    page.get_by_role("link", name="Deviations", exact=True).click()
    page.get_by_role("row", name="Limit exceeded").get_by_role("link", name="Add the cause").click()
    look(page, "deviation")
    submit(page, cause="A rush order.", corrective_action="Orders are now planned by the month.")
    click(page, "Report a deviation")
    page.get_by_label("Permit condition").select_option(
        label="IX.2: Cause no odor beyond the fence."
    )
    submit(
        page,
        description="A neighbour smelled solvent.",
        start="2025-12-02",
        cause="A door was open.",
    )
    look(page, "deviations")

    page.get_by_role("link", name="What is due").click()
    expect(page.get_by_role("row", name="Apply to renew")).to_contain_text("May 30, 2026")
    look(page, "due")
    click(page, "Yearly compliance certification, January–December 2025")
    expect(page.locator(".headline")).to_have_text("Exceeded")
    click(page, "Review and sign")
    fill(page, title="Plant manager", agreed=True, password=PASSWORD)
    page.get_by_label("Condition IX.1: I attest that compliance was continuous").check()
    page.get_by_label("Condition IX.2: I attest that there was no deviation but").check()
    look(page, "signing")
    page.get_by_role("button", name="Sign", exact=True).click()
    pdf = page.request.get(page.get_by_role("link", name="Signed PDF").get_attribute("href")).body()
    if folder := os.environ.get("SCREENSHOTS"):
        (Path(folder) / "certification.pdf").write_bytes(pdf)
    text = " ".join(pages_of(pdf))
    assert "covers 12 permit conditions; compliance was intermittent with 4;" in text
    assert all(each in text for each in ("A rush order.", "Changed the filters", "Signed by Dana"))

    page.goto(f"{PLANT}permit/?year=2025")
    look(page, "permit")
    numbers, states = (
        page.locator(f"tbody {each}").all_inner_texts() for each in ("strong", ".state")
    )
    assert list(zip(numbers, states, strict=True)) == list(SIGNED.items())
    assert verify(Facility.objects.get()).problems == []
