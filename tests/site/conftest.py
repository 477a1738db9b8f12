import pytest
from django.contrib.auth.models import User

from tests.processes import Site, postgres_database
from tests.site.helpers import PASSWORD


@pytest.fixture
def pat(db):
    return User.objects.create_user("pat", "pat@example.com", PASSWORD)


@pytest.fixture
def site(tmp_path):
    return Site(tmp_path / "site")


@pytest.fixture
def postgres_url():
    with postgres_database() as url:
        yield url
