import pytest

from tests.federal.works import Works


@pytest.fixture
def works(plant):
    return Works(plant)
