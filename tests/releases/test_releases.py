"""What each release stored still opens, whole. The backups here are never made again."""

import ast
import shutil
from pathlib import Path

import pytest

from tests.processes import ROOT, Site, postgres_database

pytestmark = pytest.mark.processes
BACKUPS = sorted(Path(__file__).parent.glob("*.zip"))
AMENDED = """
from compliance.reports.signatures import signatures_of, stands
from facilities.models import Facility
print(sum(not stands(each) for at in Facility.objects.all() for each in signatures_of(at)))
"""
JUDGE_ALL_AGAIN = """
from compliance.closing.run import revise
from facilities.models import Facility
from facilities.recordkeeping.correcting import correct
from facilities.recordkeeping.kind import all_kinds
acme, usage = Facility.objects.get(code="acme"), all_kinds()["usage"]
for entry in usage.records(acme).filter(voided=False, origin=""):
    correct(usage, acme, None, entry.pk, {"quantity": str(entry.quantity + 1)}, "Recounted")
revise(acme)
"""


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
    assert "FAILED" not in site.run("verify")
    assert site.python(AMENDED) == "0"
    told = site.python("from tests.releases.plants import amended_and_explained as f; f()")
    assert told.splitlines() == ["[]", "[('excursion', 'Flame out')]"]


def grow(folder, *classes):
    """A copy of the engine in which each of these has one more field: last, with a default."""
    shutil.copytree(ROOT / "vocrules", folder / "vocrules", ignore=lambda *_: ["__pycache__"])
    grown = []
    for path in (folder / "vocrules").rglob("*.py"):
        tree = ast.parse(path.read_text(encoding="utf-8"))
        for node in tree.body:
            if isinstance(node, ast.ClassDef) and node.name in classes:
                node.body += ast.parse("added_later: str = 'its default'").body
                path.write_text(ast.unparse(tree), encoding="utf-8")
                grown.append(node.name)
    assert sorted(grown) == sorted(classes)
    return shutil.copy(ROOT / "manage.py", folder)


def test_stored_results_still_verify_after_their_snapshots_gain_a_field(tmp_path):
    site = Site(tmp_path / "site")
    site.run("restore", BACKUPS[0])
    site.python(JUDGE_ALL_AGAIN)  # so that some results are this engine's, and compared whole
    site.command[-1] = grow(tmp_path, "Snapshot", "Sheet", "CapSnapshot", "Month")
    assert site.python("import vocrules; print(vocrules.Snapshot._fields[-1])") == "added_later"
    assert site.python("from tests.releases.plants import close_again; close_again()") == "0 0"
    assert "FAILED" not in site.run("verify")
