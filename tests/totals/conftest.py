import pytest

from tests.totals.shop import set_up


@pytest.fixture
def shop(plant):
    return set_up(plant)
