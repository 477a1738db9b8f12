import pytest

from tests.browser.fixtures import PHONE, sign_in
from tests.inventory.shop import line, stock_up, used
from tests.plant import Plant

pytestmark = pytest.mark.browser


def save(page):
    page.get_by_role("button", name="Save").click()


def count(page, shop, day, drums):
    page.goto(shop.url("count-sheet"))
    page.get_by_label("Date").fill(day)
    page.get_by_role("group", name="Enamel").get_by_label("drum").fill(drums)
    save(page)


def test_an_operator_on_a_phone_finds_unlogged_paint_and_logs_it(page):
    from playwright.sync_api import expect

    shop = stock_up(Plant(units="metric"))
    shop.api("integration").post("purchases/", line(material="EN-9", quantity=2, unit="pails"))
    page.set_viewport_size(PHONE)
    sign_in(page, shop.user("operator"))
    count(page, shop, "2025-02-28", "2")
    count(page, shop, "2025-03-31", "0.5")

    page.get_by_role("link", name="See unmatched purchases").click()
    page.get_by_role("link", name="Match EN-9").click()
    page.get_by_label("It is this material").select_option("enamel")
    page.get_by_label("Size of one container").fill("20")
    page.get_by_label("Unit of “pails”").select_option("L")
    save(page)
    expect(page.get_by_text("Every purchase has its material.")).to_be_visible()

    page.goto(shop.url("balance"))
    expect(page.get_by_role("row").filter(has_text="Enamel")).to_contain_text("Use not logged")
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    page.get_by_role("link", name="Turn into usage").click()
    page.get_by_label("Line that used it").select_option("booth-1")
    save(page)
    expect(page.get_by_role("row").filter(has_text="Enamel")).to_contain_text("Balanced")
    assert used(shop) == [("booth-1", "enamel", "340", "L")]


def test_a_manager_writes_a_recipe_and_enters_an_amount_of_it(page):
    from playwright.sync_api import expect

    shop = stock_up(Plant(units="metric"))
    sign_in(page, shop.user())
    page.goto(shop.url("mixes-new"))
    page.get_by_role("textbox", name="Name").fill("Two-pack")
    for row, (code, parts) in enumerate([("enamel", "8"), ("hardener", "2"), ("xylene", "1")]):
        page.locator(f"[name=components-{row}-material]").select_option(code)
        page.locator(f"[name=components-{row}-parts]").fill(parts)
    save(page)
    expect(page.get_by_text("0.4 kg/L")).to_be_visible()

    page.get_by_role("link", name="Enter an amount").click()
    page.get_by_label("Line", exact=True).select_option("booth-1")
    page.get_by_label("Amount", exact=True).fill("11")
    save(page)
    expect(page.get_by_role("row").filter(has_text="Hardener")).to_contain_text("2 L")
    assert [row[2] for row in used(shop)] == ["8", "2", "1"]
