from datetime import UTC, datetime, timedelta

import pytest
import time_machine
from django.core.cache import caches
from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.plant import Plant


def test_facilities_that_need_attention_come_first(furniture):
    Plant("aaa").close()
    with time_machine.travel(datetime(2025, 4, 2, 12, tzinfo=UTC)):
        furniture.close()
        cards = furniture.client("admin").get("/").context["cards"]
    assert [(card["facility"].code, card.get("exceeded")) for card in cards] == [
        ("acme", 1),
        ("aaa", None),
    ]


def test_the_calendar_and_the_trend_show_each_day_s_status(furniture):
    furniture.close("2025-03-31")
    shown = furniture.client().get(furniture.url("dashboard", month="2025-03")).context
    days = {cell.day.day: cell.words for week in shown["weeks"] for cell in week if cell}
    assert [days[day] for day in (2, 3, 4, 8)] == ["Did not run", "Compliant", "Exceeded", ""]
    series = {each["label"]: each["data"] for each in shown["trend"]["series"]}
    assert series["Limit"] == [3] * 4
    assert series["Exceeded"] == [None, pytest.approx(3.116571429), None, None]


def test_a_late_entry_that_breaks_a_closed_day_shows_at_once(furniture):
    with time_machine.travel(datetime(2025, 4, 2, 12, tzinfo=UTC)):
        furniture.close()
        client, address = furniture.client(), furniture.url("dashboard")
        assert "exceeded its limit: Mar 4" in client.get(address).text
        furniture.add(
            "usage",
            operation="booth-1",
            date="2025-03-05",
            material="xylene",
            quantity=5,
            unit="gal",
        )
        assert "exceeded its limit: 2 days, last Mar 5" in client.get(address).text


@pytest.mark.parametrize("month", ["0001-01", "9999-12", "2199-12", "1900-01", "x"])
def test_any_month_in_the_address_gives_a_page(furniture, month):
    assert furniture.client().get(furniture.url("dashboard", month=month)).status_code == 200


def queries(code, lines, days):
    plant = Plant(code).load(
        "metal-furniture", without=["operations", "requirements", "usage", "idle-days"]
    )
    dates = [plant.facility.today() - timedelta(ago) for ago in range(days)]
    for line in (f"line-{number}" for number in range(lines)):
        plant.add("operations", code=line, name=line, default_method="dip")
        plant.add(
            "requirements",
            operation=line,
            standard="permit-daily-solids",
            limit=1,
            limit_unit="kg/L",
            effective_from=dates[-1],
        )
        used = {"operation": line, "material": "grey-enamel", "quantity": 30, "unit": "gal"}
        plant.add_all("usage", [{**used, "date": day} for day in dates])
    plant.close()
    client, api = plant.client(), plant.api()
    row = {
        "row-0-material": "grey-enamel",
        "row-0-quantity": "31",
        "row-0-unit": "gal",
        "form_token": "t",
    }
    counts = []
    for request in (
        lambda: client.get(plant.url("dashboard")),
        lambda: client.get(plant.url("entry")),
        lambda: client.post(plant.url("entry"), row),
        lambda: client.get(plant.url("usage-list")),
        lambda: client.get(plant.url("results")),
        lambda: api.get("usage/"),
        lambda: api.get("performance-tests/"),
    ):
        caches["process"].clear()
        with CaptureQueriesContext(connection) as captured:
            assert request().status_code in (200, 302)
        counts.append(len(captured))
    return counts


def test_query_counts_do_not_grow_with_lines_or_history(db):
    counts = zip(queries("small", 1, 70), queries("large", 4, 200), strict=True)
    assert all(large <= small for small, large in counts)


def test_the_list_of_facilities_revises_each_stale_one_and_takes_no_query_for_the_rest(furniture):
    def visit():
        with CaptureQueriesContext(connection) as captured:
            cards = client.get("/").context["cards"]
        return cards[0].get("exceeded"), len(captured)

    with time_machine.travel(datetime(2025, 4, 2, 12, tzinfo=UTC)):
        client = furniture.client("admin")
        furniture.close()
        alone = visit()
        Plant("second").load("edges").close()
        Plant("third").close()
        assert visit()[1] == alone[1]
        furniture.void("usage", furniture.records("usage").get(material__code="xylene"))
        visit()
    assert [each.revision for each in furniture.results(standard="nsps-ee")] == [2]


def test_the_list_of_requirements_gives_a_limit_that_the_standard_sets(plant):
    plant.add("operations", code="line", name="Line")
    for standard in ("nsps-ee", "nsps-tt"):
        plant.add("requirements", operation="line", standard=standard, effective_from="2025-03-01")
    listed = plant.client().get(plant.url("requirements-list")).text
    assert "0.90 kg/L" in listed and "Worked out monthly" in listed
