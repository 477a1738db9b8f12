import csv
import io

import pytest
from python_calamine import CalamineWorkbook

from tests.browser.fixtures import PHONE, sign_in
from tests.plant import Plant
from tests.totals.shop import cap, opening, run, set_up, use


def download(plant, slug, format, **query):
    answer = plant.client("inspector").get(plant.url("export", slug, format, **query))
    return b"".join(answer.streaming_content)


def test_an_unknown_month_shows_as_a_dash_and_says_what_to_do(shop):
    page = shop.client().get(shop.url("totals", month="2025-03")).text
    assert "Nothing is known of April 2024 to March 2025" in page
    assert "0 lb" not in page


@pytest.mark.parametrize(
    ("name", "query", "status"),
    [
        ("totals", {"month": "2025-13"}, 400),
        ("totals", {"month": "2199-01"}, 400),
        ("totals", {"month": "1900-01"}, 200),
        ("totals", {"of": "line:z"}, 404),
        ("totals", {"of": "line:a"}, 200),
        ("annual-emissions", {"year": "99999"}, 400),
        ("annual-emissions", {"year": "1900"}, 200),
    ],
)
def test_odd_addresses_get_a_plain_answer(shop, name, query, status):
    assert shop.client().get(shop.url(name, **query)).status_code == status


def test_the_years_files_hold_the_calendar_year_and_keep_text_as_text(shop):
    shop.correct("operations", shop.records("operations")[0], name="=1+1")
    run(shop, "2024-03", 12)
    opening(shop, "2024-02", 7)
    text = download(shop, "annual-emissions", "csv", year=2024).decode("utf-8-sig")
    rows = [row for row in csv.DictReader(io.StringIO(text)) if row["substance"] == "VOC"]
    whole = {r["period"]: (r["emitted_kg"], r["complete"]) for r in rows if "Whole" in r["line"]}
    assert whole["2024"] == ("507", "no")
    assert (whole["2024-01"], whole["2024-02"]) == (("", "no"), ("7", "yes"))
    assert not any(row["line"].startswith("=") for row in rows)

    book = CalamineWorkbook.from_filelike(
        io.BytesIO(download(shop, "annual-emissions", "xlsx", year=2024))
    )
    cells = [row[:4] + row[7:8] for row in book.get_sheet_by_index(0).to_python()]
    assert ["2024", "=1+1", "Paint", "VOC", 500] in cells


def test_the_caps_results_can_be_downloaded(shop):
    use(shop, "2024-12", 100)
    cap(shop, 40, period="month")
    shop.close("2024-12-31")
    (row,) = csv.DictReader(io.StringIO(download(shop, "cap-results", "csv").decode("utf-8-sig")))
    assert (row["status"], row["value"], row["limit"]) == ("exceeded", "50", "40")


@pytest.mark.browser
def test_a_manager_adds_a_cap_and_completes_its_window_with_opening_totals(page):
    from playwright.sync_api import expect

    plant = set_up(Plant(units="metric"))
    use(plant, "2024-12", 100)
    plant.close("2024-12-31")
    sign_in(page, plant.user())
    page.goto(plant.url("caps-new"))
    page.locator("[name=name]").fill("Facility VOC")
    page.locator("[name=limit]").fill("200")
    page.locator("[name=effective_from]").fill("2024-12-01")
    page.get_by_role("button", name="Save").click()
    expect(page.locator("#results tbody")).to_contain_text("Incomplete")

    page.get_by_role("link", name="12 months to Dec 31, 2024").click()
    page.get_by_role("main").get_by_role("link", name="Opening totals").click()
    page.get_by_role("link", name="Enter a year at once").click()
    for row in range(1, 12):
        page.locator(f"[name=months-{row}-voc_emitted]").fill("ten" if row == 5 else "10")
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_text("2024-05, VOC emitted: “ten” is not a number")).to_be_visible()
    page.locator("[name=months-5-voc_emitted]").fill("10")
    page.get_by_role("button", name="Save").click()
    page.get_by_label("Month", exact=True).select_option("2024-12")
    page.get_by_role("button", name="Show").click()
    expect(page.locator("#in-twelve")).to_contain_text("160 kg")
    page.wait_for_function("() => Chart.getChart(document.querySelector('canvas'))")

    page.goto(plant.url("caps-list"))
    page.get_by_role("link", name="12 months to Dec 31, 2024").click()
    expect(page.locator(".headline")).to_contain_text("Compliant")
    expect(page.locator("#revisions")).to_contain_text("Added Opening total for January 2024")
    page.set_viewport_size(PHONE)
    for address in (page.url, plant.url("totals"), plant.url("annual-emissions", year=2024)):
        page.goto(address)
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
