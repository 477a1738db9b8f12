"""What only a browser shows: the content security policy at work, layout and accessibility."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.contrib.sessions.models import Session

from coatledger.accounts import first_admin
from tests.browser.fixtures import PHONE, sign_in
from tests.plant import PASSWORD, Plant

pytestmark = pytest.mark.browser


def check(page):
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), page.url
    violations = Axe().run(page).response["violations"]
    assert [v["id"] for v in violations if v["impact"] in ("serious", "critical")] == [], page.url


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name).or_(page.get_by_role("link", name=name)).click()


def test_on_a_phone_the_first_administrator_sets_up_an_account_and_a_token(
    page, live_server, settings
):
    settings.SITE_URL = live_server.url
    page.set_viewport_size(PHONE)
    page.goto(first_admin.invitation().split()[-1])
    check(page)
    for name, value in [("first_name", "Ada"), ("username", "ada")]:
        page.locator(f"[name={name}]").fill(value)
    for field in page.locator("[type=password]").all():
        field.fill(PASSWORD)
    press(page, "Create and sign in")
    press(page, "Account")
    check(page)
    press(page, "Turn on")
    page.locator("[name=password]").fill(PASSWORD)
    press(page, "Confirm")
    check(page)
    assert page.get_by_alt_text("QR code").evaluate("image => image.naturalWidth")

    page.goto(Plant().url("tokens"))
    page.get_by_label("Name").fill("Purchasing")
    press(page, "Make the token")
    check(page)
    *_, header, address = page.locator("#example").input_value().split('"')
    answer = page.request.get(address.strip(), headers=dict([header.split(": ")]))
    assert answer.json()["code"] == "acme"


def test_single_sign_on_gets_past_the_content_security_policy(page, provider):
    sign_in(page, Plant().user())
    press(page, "Account")
    page.get_by_role("button", name="Connect").click()
    page.locator("[name=password]").fill(PASSWORD)
    press(page, "Confirm")
    press(page, "Sign out")
    check(page)
    page.get_by_role("button", name="Sign in with Acme ID").click()
    page.get_by_role("link", name="Account").click()
    page.get_by_text("Single sign-on: connected").wait_for()


def test_the_api_reference_works_from_the_site_alone(page, live_server):
    requested = []
    page.on("request", lambda request: requested.append(request.url))
    page.goto("/api/v1/docs/")
    page.locator("[data-tag=usage]").click()
    page.locator(".opblock-summary-post").first.click()
    page.get_by_text("Request body").wait_for()
    assert all(address.startswith((live_server.url, "data:")) for address in requested)


def test_copy_works_where_the_browser_offers_no_clipboard(page):
    plant = Plant()
    sign_in(page, plant.user())
    page.add_init_script("delete Navigator.prototype.clipboard")  # as over plain HTTP
    page.goto(plant.url("members", role="operator"))
    page.locator("[name=name]").fill("Robin")
    press(page, "Make the link")
    page.get_by_role("button", name="Copy").click()
    page.get_by_role("button", name="Copied").wait_for()
    page.locator("[name=name]").press("ControlOrMeta+v")
    assert page.locator("[name=name]").input_value() == page.locator("#link").input_value()


def test_an_entry_typed_after_the_session_ended_is_saved_after_signing_in_again(page):
    plant = Plant().load("metal-furniture")
    sign_in(page, plant.user())
    page.goto(plant.url("entry", date="2025-03-31"))
    before = plant.records("usage").count()
    Session.objects.all().delete()
    page.locator(".amount").first.fill("12")
    with page.context.expect_page() as opened:
        page.locator("#preview").get_by_role("link", name="Sign in again").click()
    opened.value.locator("[name=login]").fill(plant.user().username)
    opened.value.locator("[name=password]").fill(PASSWORD)
    opened.value.keyboard.press("Enter")
    opened.value.get_by_role("button", name="Sign out").wait_for()
    assert [each for each in page.errors if "401" not in each] == []
    page.errors.clear()
    while not page.get_by_text("Saved.", exact=True).count():  # it may ask about the amount first
        with page.expect_navigation():
            page.locator("#entry .btn-primary").click()
    assert plant.records("usage").count() == before + 1
