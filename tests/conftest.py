import gc
import shutil

import pytest
from django.db import connection
from hypothesis import HealthCheck, settings

from compliance import memory
from facilities import triggers
from tests.plant import Plant
from tests.processes import migrated_sqlite

pytest_plugins = ["tests.browser.fixtures"]

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_collection_finish():
    gc.freeze()  # what is loaded by now stays, so the collector need not walk it again


@pytest.fixture(scope="session")
def django_db_keepdb(django_db_keepdb):
    """On SQLite, start from a copy of a migrated database, which Django is told to keep."""
    if connection.vendor != "sqlite":
        return django_db_keepdb
    shutil.copy(migrated_sqlite(), connection.settings_dict["TEST"]["NAME"])
    return True


@pytest.fixture(scope="session")
def django_db_createdb(django_db_createdb):
    return django_db_createdb and connection.vendor != "sqlite"


@pytest.fixture(autouse=True)
def _nothing_remembered():
    """So that no test's count of queries depends on the test before it."""
    memory.forget()


@pytest.fixture
def plant(db):
    """An empty facility."""
    return Plant()


@pytest.fixture
def furniture(plant):
    """The metal furniture case, March 2025, not yet closed."""
    return plant.load("metal-furniture")


@pytest.fixture(scope="session", autouse=True)
def _flush_past_the_triggers():
    """Emptying the tables between tests has to lift the triggers; the flush puts them back."""
    from django.core.management.commands.flush import Command

    flush = Command.handle

    def lift_then_flush(self, **options):
        triggers.remove(options["database"])
        flush(self, **options)
        triggers.install(options["database"])

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Command, "handle", lift_then_flush)
        yield
