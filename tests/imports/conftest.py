import io
from typing import NamedTuple

import pytest
from django.core.management import CommandError, call_command


class Ran(NamedTuple):
    failed: bool
    out: str
    err: str


@pytest.fixture
def booth(plant):
    """The plant that the sample logs belong to, with nothing entered."""
    return plant.load("metal-furniture", without=("usage", "idle-days"))


@pytest.fixture
def works(plant):
    """The plant that the ledgers and the loggers' files belong to."""
    plant.add("operations", code="booth-1", name="Booth 1")
    plant.add("materials", code="P-100", name="Grey Primer", kind="coating")
    plant.add("materials", code="T-200", name="Black Enamel", kind="coating")
    plant.add(
        "control-devices",
        code="rto-1",
        name="RTO 1",
        kind="thermal",
        operations=["booth-1"],
        in_service_from="2020-01-01",
    )
    return plant


@pytest.fixture
def import_file(tmp_path):
    def run(plant, kind, data, *options):
        path, out, err = tmp_path / "log.csv", io.StringIO(), io.StringIO()
        path.write_bytes(data.encode() if isinstance(data, str) else data)
        try:
            call_command(
                "import_file", plant.facility.code, kind, path, *options, stdout=out, stderr=err
            )
        except CommandError as error:
            return Ran(True, out.getvalue(), f"{err.getvalue()}{error}")
        return Ran(False, out.getvalue(), err.getvalue())

    return run
