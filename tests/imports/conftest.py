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
