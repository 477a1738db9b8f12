from decimal import Decimal

import pytest

from tests.inventory.shop import line, material, stock_up, used
from tests.plant import Plant


@pytest.fixture
def shop(db):
    return stock_up(Plant(units="metric"))


def enter(shop, slug, date, quantity, unit="L", material="enamel", **more):
    return shop.add(slug, date=date, material=material, quantity=quantity, unit=unit, **more)


def use(shop, date, quantity, unit="L", **more):
    return enter(shop, "usage", date, quantity, unit, operation="booth-1", **more)


@pytest.fixture
def march(shop):
    """450 + 600 − 20 − 30 − 300 = 700 L left the store."""
    enter(shop, "counts", "2025-02-28", 2, "drums")
    enter(shop, "counts", "2025-02-28", 50)
    enter(shop, "purchases", "2025-02-28", 999)  # in the opening count already
    enter(shop, "purchases", "2025-03-31", 3, "drums")
    enter(shop, "purchases", "2025-03-10", -25, "kg")
    enter(shop, "waste-shipments", "2025-03-20", 30)
    enter(shop, "counts", "2025-03-31", "1.5", "drum")
    return shop


def figures(shop, address="stock-balances/"):
    response = shop.api("inspector").get(address)
    assert response.status_code == 200, response.json()
    return {each["material"]: each for each in response.json()["results"]}


def log(shop, amount, **typed):
    field = f"amount{material(shop, 'enamel').pk}"
    typed = {"operation": "booth-1", "controlled": "on", field: amount, **typed}
    return shop.client("operator").post(shop.url("log-balance"), typed)


@pytest.mark.parametrize(
    ("logged", "unlogged", "status"),
    [
        (665, "35", "balanced"),
        (664, "36", "unlogged"),
        (735, "-35", "balanced"),
        (736, "-36", "overlogged"),
    ],
)
def test_logged_use_is_set_beside_what_left_the_store(march, logged, unlogged, status):
    use(march, "2025-02-28", 999)
    use(march, "2025-03-01", logged)
    use(march, "2025-04-01", 999)
    march.void("usage", use(march, "2025-03-05", 999))
    balance = figures(march)["enamel"]
    columns = ("opening", "purchased", "waste", "closing", "by_the_books", "unlogged", "status")
    assert [balance[c] for c in columns] == ["450", "580", "30", "300", "700", unlogged, status]


def test_stock_on_hand_runs_on_from_the_last_count(march):
    use(march, "2025-03-02", 100)
    use(march, "2025-04-02", 50, "kg")
    enter(march, "purchases", "2025-04-03", 7, material="xylene")
    use(march, "2025-04-01", 5, material="xylene")  # from stock that nobody recorded
    use(march, "2025-04-04", 2, material="xylene")
    now = figures(march, "stock/")
    assert {code: (row["counted_on"], row["on_hand"]) for code, row in now.items()} == {
        "enamel": ("2025-03-31", "260"),
        "xylene": (None, "5"),
    }
    assert figures(march, "stock/?date=2025-03-02")["enamel"]["on_hand"] == "350"
    assert "260 L" in march.client("inspector").get(march.url("stock")).text


def test_a_share_outside_the_rule_left_the_store_too(march):
    shares = [{"operation": line, "area": 1, "dry_weight": 1} for line in ("booth-1", None)]
    enter(march, "allocations", "2025-03-05", 700, shares=shares)
    assert figures(march)["enamel"]["unlogged"] == "0"


def test_a_total_that_reaches_past_a_count_is_divided_by_days(shop):
    enter(shop, "counts", "2025-03-10", 100)
    enter(shop, "counts", "2025-03-20", 0)
    use(shop, "2025-03-01", 310, through="2025-03-31")
    balance = figures(shop)["enamel"]
    assert (balance["logged"], balance["prorated"], balance["status"]) == ("100", True, "balanced")


def test_an_amount_without_a_density_is_unknown_and_never_zero(shop):
    for day in ("2025-02-28", "2025-03-31"):
        enter(shop, "counts", day, 10, material="wash")
    enter(shop, "purchases", "2025-03-03", 5, "kg", material="wash")
    balance = figures(shop)["wash"]
    assert (balance["purchased"], balance["unlogged"], balance["status"]) == (None, None, "unknown")
    assert "Needs a density" in shop.client().get(shop.url("balance")).text


def test_the_balance_becomes_the_month_s_usage_once(march):
    march.add("requirements", operation="booth-1", standard="nsps-ee", effective_from="2025-03-01")
    assert 'value="700"' in march.client().get(march.url("log-balance")).text
    assert log(march, "500", method="dip").status_code == 302
    assert "more than is still unlogged" in log(march, "500").text
    assert log(march, "200", operation="booth-2").status_code == 302
    assert "more than is still unlogged" in log(march, "200").text
    assert used(march) == [("booth-1", "enamel", "500", "L"), ("booth-2", "enamel", "200", "L")]
    assert figures(march)["enamel"]["unlogged"] == "0"
    march.close("2025-03-31")
    assert (march.results()[0].status, round(march.results()[0].value, 4)) == (
        "compliant",
        Decimal("0.8889"),
    )


def test_a_balance_across_month_end_is_divided_by_days(shop):
    enter(shop, "counts", "2025-02-27", 290)
    enter(shop, "counts", "2025-03-28", 0)
    log(shop, "290")
    assert [(str(e.date), str(e.through), e.quantity) for e in shop.records("usage")] == [
        ("2025-02-28", "None", 10),
        ("2025-03-01", "2025-03-28", 280),
    ]


def test_counts_months_apart_are_not_turned_into_usage(shop):
    enter(shop, "counts", "2025-01-31", 100)
    enter(shop, "counts", "2025-03-31", 0)
    assert "at most 38 days apart" in shop.client().get(shop.url("log-balance")).text
    assert (log(shop, "100").status_code, used(shop)) == (200, [])


def test_a_balance_that_lacks_an_unmatched_purchase_is_not_turned_into_usage(march):
    march.add("purchases", **line(material="ZZ-9"))
    assert "Match the unmatched purchases first" in log(march, "700").text
    assert used(march) == []


def test_a_line_with_a_daily_limit_is_warned_first(march):
    limit = {"standard": "ga-2.33-daily", "limit": "3", "limit_unit": "lb/gal"}
    march.add("requirements", operation="booth-1", effective_from="2025-03-15", **limit)
    asked = log(march, "700")
    assert ("has a daily limit" in asked.text, used(march)) == (True, [])


def test_the_count_sheet_stores_zero_skips_blanks_and_questions_a_second_count(shop):
    client, address = shop.client("operator"), shop.url("count-sheet")
    cells = client.get(address).context["forms"][0].cells
    name = {(cell.material.code, cell.unit): name for name, cell in cells.items()}
    typed = {"date": "2025-03-31", name["enamel", "drum"]: "2", name["wash", "L"]: "0"}
    assert "not a number" in client.post(address, typed | {name["xylene", "L"]: "a bit"}).text
    assert client.post(address, typed).status_code == 302
    assert "Already counted for this day: Enamel, Gun Wash" in client.post(address, typed).text
    assert [(each.material.code, *each.amount) for each in shop.records("counts")] == [
        ("enamel", 400, "L"),
        ("wash", 0, "L"),
    ]
