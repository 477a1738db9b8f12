import pytest

from tests.processes import Site, postgres_database

SIGN = """
from tests.plant import Plant
from tests.reports.reading import signed
plant = Plant().load("metal-furniture")
plant.close("2025-03-31")
print(signed(plant).pdf_sha256)
"""
HASH = """
from hashlib import sha256
from compliance.reports.models import SignedFile
print(sha256(SignedFile.objects.get().content).hexdigest())
"""


@pytest.mark.processes
def test_a_signed_copy_survives_a_move_to_postgresql(tmp_path):
    with postgres_database() as address:
        old, new = Site(tmp_path / "old"), Site(tmp_path / "new", DATABASE_URL=address)
        old.migrated()
        digest = old.python(SIGN)
        old.run("backup", tmp_path / "backup.zip")
        new.run("restore", tmp_path / "backup.zip")

        assert new.python(HASH) == digest
        assert "1 signed report checked, ok" in new.run("verify")
