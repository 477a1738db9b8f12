import pytest
import time_machine

from tests.inventory.shop import claim_exemption, line, stock_up
from tests.plant import Plant


@pytest.fixture(autouse=True)
def _in_april():
    with time_machine.travel("2025-04-15T16:00Z"):
        yield


@pytest.mark.parametrize(
    ("sent", "words"),
    [
        ({"quantity": 1000}, ["2,042 L left", "Exempt so far"]),  # and 8 twelfths of 1,200 L
        ({"quantity": "3041.99999"}, ["0.00001 L left", "Nearly used up"]),
        ({"quantity": 3042}, ["Nothing left", "Exemption lost"]),
        ({"material": "ZZ-9"}, ["At most 3,042 L left", "Not proven", "unmatched purchases: 1"]),
    ],
)
def test_the_page_says_how_much_is_left(db, sent, words):
    shop = stock_up(Plant(units="metric"))
    claim_exemption(shop, "1200")
    shop.add_all("purchases", [line(**sent), line("wash", material="wash", quantity=5000)])
    page = shop.client("inspector").get(shop.url("small-user")).text
    assert [each for each in words if each not in page] == []


def test_what_is_left_is_rounded_down(shop):
    claim_exemption(shop)
    shop.add("purchases", **line(quantity="0.001"))
    assert "1,014 gal left" in shop.client().get(shop.url("small-user")).text  # of 1,014.95
