"""What each release stored still opens, whole. The backups here are never made again."""

from pathlib import Path

import pytest

from tests.processes import Site, postgres_database

pytestmark = pytest.mark.processes
BACKUPS = sorted(Path(__file__).parent.glob("*.zip"))


@pytest.fixture(params=["sqlite", "postgresql"])
def site(request, tmp_path):
    if request.param == "sqlite":
        yield Site(tmp_path)
        return
    with postgres_database() as address:
        yield Site(tmp_path, DATABASE_URL=address)


@pytest.mark.parametrize("backup", BACKUPS, ids=lambda path: path.stem)
def test_a_release_s_backup_restores_and_verifies_and_nothing_is_stored_twice(site, backup):
    site.run("restore", backup)
    assert "1 signed report checked, ok" in site.run("verify")
    assert site.python("from tests.releases.plants import close_again; close_again()") == "0 0"
