import pytest

from tests.inventory.shop import stock_up


@pytest.fixture
def shop(plant):
    return stock_up(plant)
