import pytest
from hypothesis import HealthCheck, settings

from facilities import triggers
from tests.plant import Plant

pytest_plugins = ["tests.browser.fixtures"]

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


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
