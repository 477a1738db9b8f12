import pytest

from tests.browser.fixtures import sign_in
from tests.control.equipment import equip
from tests.plant import Plant

pytestmark = pytest.mark.browser


def fill_run(page, number, *ppmv, minutes="60"):
    run = page.get_by_role("group", name=f"Run {number}", exact=True)
    run.get_by_label("Duration").fill(minutes)
    run.get_by_label("Sample volume").fill("0.004")
    for place, concentration in enumerate(ppmv):
        run.locator("[name$=ppmv_carbon]").nth(place).fill(concentration)
        run.locator("[name$=-flow]").nth(place).fill("1000")


def test_entering_a_three_run_test_turns_an_exceeded_day_compliant(page):
    from playwright.sync_api import expect

    plant = Plant()
    device = equip(plant, tested=False)
    plant.close("2025-03-05")
    sign_in(page, plant.user())
    page.goto(plant.url("results"))
    expect(page.locator("td .state-exceeded")).to_have_count(3)

    page.goto(plant.url("control-devices-detail", device.pk))
    expect(page.get_by_text("Gap: no credit")).to_be_visible()
    page.get_by_role("link", name="New stack test").click()
    page.get_by_label("Tested on").fill("2025-03-04")
    page.get_by_label("Firebox temperature").fill("1500")
    fill_run(page, 1, "1000", "20", "250", minutes="45")
    expect(page.locator("#run-figures-1")).to_contain_text("78.4%")
    expect(page.locator("#run-figures-1")).to_contain_text("Short of the minimum")
    for number, outlet in enumerate(("20", "30", "40"), 1):
        fill_run(page, number, "1000", outlet, "250")
    expect(page.locator("#figures tr").last.locator("td").last).to_have_text("77.6%")
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_role("heading", level=1)).to_contain_text("Stack test of Oxidizer")

    page.goto(plant.url("results"))
    expect(page.locator("td .state-compliant")).to_have_count(2)
    expect(page.locator("td .state-exceeded")).to_have_count(1)


def test_a_retest_of_four_runs_takes_up_the_earlier_capture_figure(page):
    from playwright.sync_api import expect

    plant = Plant()
    equip(plant)
    sign_in(page, plant.user())
    page.goto(plant.url("stack-tests-new"))
    page.get_by_label("Tested on").fill("2025-03-04")
    page.get_by_label("Firebox temperature").fill("1500")
    page.get_by_role("button", name="Add a run").click()
    for number in (1, 2, 3, 4):
        fill_run(page, number, "1000", "10")
    expect(page.locator("#run-figures-4")).to_contain_text("99%")
    page.get_by_role("button", name="Use 80% from the test of Jan 10, 2025").click()
    expect(page.locator("#figures tr").last.locator("td").last).to_have_text("79.2%")
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_text("Stated: F from the stack test of Jan 10, 2025")).to_be_visible()
    assert len(plant.records("stack-tests").last().runs) == 4
