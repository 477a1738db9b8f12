from hashlib import sha256

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from playwright.sync_api import expect

from compliance.reports.models import Signature
from facilities.recordkeeping.kind import all_kinds
from facilities.services.documents import attach
from tests.browser.fixtures import sign_in
from tests.plant import PASSWORD, Plant

pytestmark = pytest.mark.browser


@pytest.fixture
def march(transactional_db):
    plant = Plant().load("metal-furniture")
    plant.close("2025-03-31")
    return plant


def downloaded(page, link):
    with page.expect_download() as started:
        link.click()
    return started.value.path()


def test_an_inspector_reaches_all_behind_a_figure_in_three_clicks(page, march):
    formulation = march.records("formulations").get(material__code="xylene")
    upload = SimpleUploadedFile("xylene.pdf", b"%PDF made up")
    attach(all_kinds()["formulations"], march.facility, None, formulation.pk, upload)
    march.correct(
        "usage", march.records("usage").get(material__code="xylene"), "Reread", quantity="7"
    )
    sign_in(page, march.user("inspector"))
    page.goto(march.url("reports"))
    month = page.get_by_role("row", name="March 2025").first
    expect(month).to_contain_text("Exceeded")
    month.get_by_role("link", name="March 2025", exact=True).click()
    expect(page.get_by_role("link", name="Review and sign")).to_have_count(0)

    page.locator("#exceedances").get_by_role("link", name="lb/gal").click()
    expect(page.locator("#workings")).to_contain_text("N ≤ limit")
    expect(page.locator("#entries")).to_contain_text("7 qt")
    expect(page.locator("#changes")).to_contain_text("Reread")
    page.locator("#formulations").get_by_role("link", name="Xylene").click()
    sheet = downloaded(page, page.get_by_role("link", name="xylene.pdf"))
    assert sheet.read_bytes() == b"%PDF made up"


def test_a_manager_explains_and_signs_a_month_and_the_copy_checks_out(page, march):
    sign_in(page, march.user())
    page.goto(march.url("report-month", "2025-03"))
    page.get_by_role("link", name="Add the cause").click()
    page.get_by_label("Cause", exact=True).fill("Cold paint")
    page.get_by_label("Corrective action").fill("A drum heater")
    page.get_by_role("button", name="Save").click()
    expect(page.locator("#exceedances")).to_contain_text("A drum heater")

    page.get_by_role("link", name="Review and sign").click()
    page.get_by_label("Your full name").fill("Dana Okafor")
    page.get_by_label("Your title").fill("Plant manager")
    page.get_by_label("I have read the statement").check()
    page.get_by_label("Your password").fill(PASSWORD)
    page.get_by_role("button", name="Sign", exact=True).click()
    copy = downloaded(page, page.get_by_role("link", name="Signed PDF"))
    assert sha256(copy.read_bytes()).hexdigest() == Signature.objects.get().pdf_sha256

    page.get_by_role("link", name="Audit trail", exact=True).click()
    page.get_by_role("link", name="Verify", exact=True).click()
    page.get_by_label("The PDF").set_input_files(copy)
    page.get_by_role("button", name="Check the PDF").click()
    expect(page.get_by_role("status")).to_contain_text("This PDF was signed by Dana Okafor")
    page.get_by_role("button", name="Verify the records").click()
    expect(page.get_by_role("status")).to_contain_text("No mismatch was found")
