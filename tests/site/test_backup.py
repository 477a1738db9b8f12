import json
import shutil
import sqlite3
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from threading import Event

import pytest

from tests.processes import Site
from tests.site.helpers import Api, admin_token, usage

pytestmark = pytest.mark.processes

SHEET = b"%PDF-1.4 a made-up data sheet \x00\xff"
# Through the models, so that it shares no code with the backup.
DUMP = """
from django.apps import apps
for model in apps.get_models(include_auto_created=True):
    print(model._meta.label, list(model._base_manager.order_by("pk").values_list()))
"""


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("original")).migrated()
    with site.serving() as server:
        site.token = admin_token(site)
        api = Api(server.url, site.token)
        api.set_up_plant()
        api.post("facilities/wire/close/", {})
    sheet = site.data / "uploads" / "wire" / "Łódź sheet.pdf"
    sheet.parent.mkdir(parents=True, exist_ok=True)
    sheet.write_bytes(SHEET)
    site.backup = site.folder / "backup.zip"
    site.run("backup", site.backup)
    site.dump = site.python(DUMP)
    return site


def rewritten(source, target, member, change):
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == member else old.read(name))
    return target


def test_a_restored_site_is_the_same_and_still_guards_its_records(original, site):
    site.migrated().run("restore", original.backup)
    assert site.python(DUMP) == original.dump
    assert (site.data / "uploads" / "wire" / "Łódź sheet.pdf").read_bytes() == SHEET
    site.run("verify")
    wipe = "from django.db import connection as c; c.cursor().execute('DELETE FROM %s')"
    refused = site.attempt("shell", "--command", wipe % "facilities_journalentry")
    assert "keeps these rows" in refused.stderr


def test_a_site_moves_to_postgresql_and_back(original, tmp_path, postgres_url):
    moved, back = Site(tmp_path / "moved", DATABASE_URL=postgres_url), Site(tmp_path / "back")
    moved.run("restore", original.backup)
    moved.run("verify")
    moved.run("backup", tmp_path / "moved.zip")
    back.run("restore", tmp_path / "moved.zip")
    assert back.python(DUMP) == original.dump


@pytest.mark.parametrize("database", ["sqlite", "postgresql"])
def test_a_backup_taken_while_people_write_is_consistent(original, tmp_path, database, request):
    live, copy = Site(tmp_path / "live").migrated(), Site(tmp_path / "copy").migrated()
    if database == "postgresql":
        live.env["DATABASE_URL"] = request.getfixturevalue("postgres_url")
    live.run("restore", original.backup)
    stop = Event()

    def write(api):
        while not stop.is_set():
            api.post("facilities/wire/usage/", usage("2025-04-01"))

    with live.serving() as server, ThreadPoolExecutor() as pool:
        writers = [pool.submit(write, Api(server.url, original.token)) for _ in range(3)]
        try:
            live.run("backup", tmp_path / "live.zip")
        finally:
            stop.set()
        for writer in writers:
            writer.result()
    copy.run("restore", tmp_path / "live.zip")
    copy.run("verify")
    entries, journalled = copy.python(
        "print(Usage.objects.count(), JournalEntry.objects.filter(record_type='usage').count())"
    ).split()
    assert int(entries) == int(journalled) > 2


@pytest.mark.parametrize("database", ["sqlite", "postgresql"])
def test_a_backup_of_an_older_schema_is_brought_up_to_date(original, tmp_path, database, request):
    old, new = Site(tmp_path / "old"), Site(tmp_path / "new").migrated()
    if database == "postgresql":
        new.env["DATABASE_URL"] = request.getfixturevalue("postgres_url")
    shutil.copytree(original.data, old.data)
    old.run("migrate", "mfa", "zero")
    old.run("backup", tmp_path / "old.zip")
    new.run("migrate")
    new.run("restore", tmp_path / "old.zip")
    new.run("migrate", "--check")
    assert new.python("print(Usage.objects.count(), Authenticator.objects.count())") == "2 0"


def test_a_database_in_use_is_never_overwritten(original):
    done = original.attempt("restore", original.backup)
    assert done.returncode == 1
    assert "in use" in done.stderr
    assert original.python(DUMP) == original.dump


def test_a_backup_replaces_only_another_backup(original, tmp_path):
    workbook, earlier = tmp_path / "usage.xlsx", tmp_path / "earlier.zip"
    with zipfile.ZipFile(workbook, "w") as archive:
        archive.writestr("manifest.json", '{"format": "something else"}')
    for other in (original.data / "coatledger.sqlite3", workbook):
        before = other.read_bytes()
        done = original.attempt("backup", other)
        assert (done.returncode, other.read_bytes()) == (1, before)
        assert "is not a backup" in done.stderr
    shutil.copy(original.backup, earlier)
    original.run("backup", earlier)


def test_a_backup_has_every_table_that_lasts(original):
    with closing(sqlite3.connect(original.data / "coatledger.sqlite3")) as database:
        names = database.execute("SELECT name FROM sqlite_master WHERE type = 'table'").fetchall()
    with zipfile.ZipFile(original.backup) as archive:
        held = json.loads(archive.read("manifest.json"))["tables"]
    left_out = {name for (name,) in names if name not in held and not name.startswith("axes_")}
    assert left_out == {
        "coatledger_cache",
        "django_migrations",
        "django_session",
        "sqlite_sequence",
    }


def test_a_bad_archive_names_its_fault_and_leaves_nothing_behind(original, site, tmp_path):
    def with_manifest(name, **changes):
        def change(text):
            return json.dumps({**json.loads(text), **changes})

        return rewritten(original.backup, tmp_path / name, "manifest.json", change)

    cut = tmp_path / "cut.zip"
    cut.write_bytes(original.backup.read_bytes()[:-200])
    short = rewritten(original.backup, tmp_path / "s", "tables/records_usage.jsonl", lambda _: b"")
    for archive, cause in [
        (tmp_path / "absent.zip", "no file"),
        (cut, "damaged"),
        (short, "should have 2 rows"),
        (with_manifest("a", version=2), "newer release"),
        (with_manifest("b", migrations=[["records", "9999_later"]]), "newer release"),
        (with_manifest("c", uploads=["../stray"]), "outside the uploads folder"),
    ]:
        done = site.attempt("restore", archive)
        assert done.returncode == 1
        assert cause in done.stderr
    assert not (site.data / "uploads").exists()
    site.run("restore", original.backup)
