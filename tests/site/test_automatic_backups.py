import sqlite3
import zipfile
from contextlib import closing
from datetime import UTC, datetime, timedelta
from io import BytesIO
from pathlib import Path

import pytest
import time_machine
from django.core.cache import caches
from django.urls import reverse

from coatledger.backup import automatic, rows, views
from coatledger.backup.automatic import Backup
from tests.plant import PASSWORD
from tests.processes import Site, wait_until
from tests.site.helpers import Api, admin_token


@pytest.fixture
def folder(settings, tmp_path):
    settings.DATA_DIR, settings.BACKUP_DIR = tmp_path / "data", tmp_path / "drive" / "backups"
    settings.DATA_DIR.mkdir()
    caches["process"].clear()
    return settings.BACKUP_DIR


@pytest.fixture
def unchecked(monkeypatch):
    """For tests of everything but the trial restore, which takes a process."""
    monkeypatch.setattr(automatic, "_check_that_it_restores", lambda path: None)


def health(client):
    response = client.get("/healthz?strict")
    return response.status_code, response.json()["status"]


def test_one_backup_is_made_each_night_by_the_plant_s_clock(plant, folder, unchecked):
    for hour in range(30):  # from 19:25 in New York, through two in the morning, to 00:25
        with time_machine.travel(datetime(2030, 1, 10, 0, 25, tzinfo=UTC) + timedelta(hours=hour)):
            automatic.back_up_if_due()
            made = [f"{each.made_at:%d %H:%M}" for each in automatic.kept()]
        assert made == ["10 07:25" if hour >= 7 else "10 00:25"]


def test_thinning_keeps_days_weeks_months_years_and_upgrades():
    start, backups = datetime(2025, 1, 1, 7, tzinfo=UTC), []
    upgrade = Backup(start - timedelta(days=3), "upgrade", Path("upgrade"))
    for day in range(7 * 365):
        backups.append(Backup(start + timedelta(day), "nightly", Path(str(day))))
        gone = automatic.surplus([*backups, upgrade])
        assert upgrade not in gone
        backups = [each for each in backups if each not in gone]
    days = [str(each.made_at.date()) for each in backups]
    assert days[:5] == [f"{year}-12-31" for year in range(2026, 2031)]
    assert {day[:7] for day in days[5:]} == {f"2031-{month:02}" for month in range(1, 13)}
    assert days[-7:] == [f"2031-12-{day}" for day in range(24, 31)]
    assert len(days) == 26


def test_other_files_in_the_folder_are_never_thinned(plant, folder, unchecked):
    folder.mkdir(parents=True)
    others = [folder / f"coatledger-abcdef-2020-01-01-0{n}0000-nightly.zip" for n in range(3)]
    for each in others:
        each.touch()
    automatic.back_up("nightly")
    assert all(each.exists() for each in others)
    assert len(automatic.kept()) == 1


@pytest.mark.processes
def test_a_copy_that_does_not_restore_is_no_backup(furniture, folder, monkeypatch):
    read = rows.read
    monkeypatch.setattr(rows, "read", lambda m: () if m.__name__ == "Material" else read(m))
    automatic.back_up_if_due()
    assert "The copy did not restore" in automatic.trouble()
    assert list(folder.iterdir()) == []


def test_a_failure_is_told_to_administrators_until_a_backup_works(
    client, plant, folder, unchecked, mailoutbox, caplog
):
    admin = plant.user("admin")
    admin.email = "admin@example.com"
    admin.save()
    automatic.back_up("nightly")
    folder.rename(folder.with_name("unplugged"))
    for _ in range(2):
        automatic.back_up_or_tell("nightly")
    assert [(m.to, "Connect its drive" in m.body) for m in mailoutbox] == [([admin.email], True)]
    assert "Connect its drive" in caplog.text
    assert health(client) == (503, "backup_failed")
    for page in ("dashboard", "alerts"):
        assert "The last backup failed" in plant.client("admin").get(plant.url(page)).text
    others = plant.client("manager").get(plant.url("alerts")).text
    assert "not being backed up" in others and str(folder) not in others

    folder.with_name("unplugged").rename(folder)
    automatic.back_up_if_due()
    assert health(client) == (200, "ok")
    with time_machine.travel(datetime.now(UTC) + timedelta(days=3, hours=1)):
        assert automatic.trouble() == "No backup has been made for 3 days."


def test_an_administrator_makes_sees_and_downloads_one(transactional_db, plant, folder, unchecked):
    admin = plant.client("admin")
    admin.post(reverse("backups"))
    wait_until(lambda: not views._running.locked(), "the backup")
    (backup,) = automatic.kept()
    address = reverse("backup-download", args=[backup.path.name])
    page = admin.get(reverse("backups")).text
    assert f"made on {backup.made_at.astimezone(plant.facility.zone):%b %-d, %Y}" in page
    assert address in page
    assert plant.client("manager").get(address).status_code == 403
    assert admin.post(address).url.startswith(reverse("account_reauthenticate"))
    admin.post(reverse("account_reauthenticate"), {"password": PASSWORD})
    assert "not encrypted" in admin.get(address).text
    assert "manifest.json" in zipfile.ZipFile(BytesIO(admin.post(address).getvalue())).namelist()
    assert admin.post(reverse("backup-download", args=["secret-key"])).status_code == 404


@pytest.mark.processes
def test_a_site_backs_up_before_an_upgrade_and_when_it_starts(site, tmp_path):
    def migrations_of_mfa():
        with closing(sqlite3.connect(site.data / "coatledger.sqlite3")) as database:
            return database.execute("SELECT name FROM django_migrations WHERE app='mfa'").fetchall()

    folder, backups = tmp_path / "backups", "COATLEDGER_BACKUPS"
    with site.migrated().serving() as server:
        Api(server.url, admin_token(site)).set_up_plant()
    site.run("migrate", "mfa", "zero")

    site.env[backups] = str(site.data / "secret-key" / "not a folder")
    refused = site.attempt("serve", "--port", 0)
    assert "not upgraded, because the backup before it failed" in refused.stderr
    assert (refused.returncode, migrations_of_mfa()) == (1, [])

    site.env[backups] = str(folder)
    site.run("migrate")
    (before,) = folder.glob("*-upgrade.zip")
    assert migrations_of_mfa()
    assert "tables/mfa_authenticator.jsonl" not in zipfile.ZipFile(before).namelist()

    site.env[backups] = str(folder / "moved")
    with site.serving():
        (nightly,) = wait_until(lambda: list(folder.glob("moved/*-nightly.zip")), "a backup")
    copy = Site(tmp_path / "copy")
    copy.run("restore", nightly)
    assert copy.python("print(Usage.objects.count())") == "2"
    assert not list(site.data.glob("restore-check-*"))
