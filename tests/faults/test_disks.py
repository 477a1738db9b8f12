"""A disk that is full or read-only, and files that are no longer what was handed in."""

import errno
import os
import re
import shlex
import subprocess
from contextlib import suppress
from datetime import date, timedelta
from hashlib import sha256
from pathlib import Path

import pytest
import requests
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection

from facilities import storage
from records.imports.models import Import
from tests.plant import PASSWORD
from tests.processes import Site, migrated_sqlite
from tests.site.helpers import Api, first_link

LOG = "date,line,material,quantity,unit\n" + "".join(
    f"2025-04-{day:02},{{line}},xylene,{day},gal\n" for day in range(1, 21)
)


@pytest.fixture
def uploads(settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path
    return tmp_path


def hand_in(plant):
    data = LOG.format(line=plant.records("operations")[0].code).encode()
    form = {"kind": "usage", "file": SimpleUploadedFile("log.csv", data)}
    return data, plant.client().post(plant.url("imports"), form)


def files_in(folder):
    return [each for each in folder.rglob("*") if each.is_file()]


def test_a_write_that_breaks_off_leaves_no_file(uploads):
    def chunks():
        yield b"the first half"
        raise OSError(errno.ENOSPC, "No space left on device")

    with pytest.raises(OSError, match="No space"):
        storage.keep(f"imports/1/{sha256(b'whole').hexdigest()}", chunks())
    assert files_in(uploads) == []


def test_a_short_file_is_never_imported_and_uploading_it_again_mends_it(furniture, uploads):
    data, response = hand_in(furniture)
    (kept,) = files_in(uploads)
    kept.write_bytes(data[: data.index(b"2025-04-15")])
    client, before = furniture.client(), furniture.records("usage").count()
    version = client.get(response.url).context["version"]
    refused = client.post(response.url, {"store": "1", "version": version})
    assert "damaged" in refused.text
    assert furniture.records("usage").count() == before
    hand_in(furniture)
    assert kept.read_bytes() == data
    assert Import.objects.latest("id").report["new"] == 20


def test_a_damaged_attachment_is_not_handed_out(furniture, uploads):
    def attach():
        sheet = furniture.records("formulations")[0]
        file = SimpleUploadedFile("sheet.pdf", b"a made-up data sheet")
        form = {"record_type": "formulations", "record_id": sheet.pk, "file": file}
        return f"documents/{api.post('documents/', form, 'multipart').json()['id']}/file/"

    api = furniture.api()
    address = attach()
    files_in(uploads)[0].write_bytes(b"a made-up")
    assert "damaged" in api.get(address).json()["detail"]
    assert api.get(attach()).getvalue() == b"a made-up data sheet"


def test_a_database_that_refuses_writes_is_named_until_one_works(client, transactional_db, plant):
    refuse, allow = {
        "sqlite": ("PRAGMA query_only = ON", "PRAGMA query_only = OFF"),
        "postgresql": [f"SET default_transaction_read_only = {each}" for each in ("on", "off")],
    }[connection.vendor]
    api, form = plant.api(), {"login": plant.user().username, "password": PASSWORD}
    connection.cursor().execute(refuse)
    try:
        assert "is read-only" in client.post("/accounts/login/", form).text
        assert "is read-only" in api.post("operations/", {"code": "a", "name": "A"}).text
        assert client.get("/healthz?strict").json()["status"] == "read_only"
    finally:
        connection.cursor().execute(allow)
    assert api.post("operations/", {"code": "a", "name": "A"}).status_code == 201
    assert client.get("/healthz?strict").status_code == 200


def on_a_small_disk(site, then="true"):
    """Each of the site's commands gets a new 20 MB data folder, which only it can see."""
    site.data.mkdir()
    data, database = shlex.quote(str(site.data)), shlex.quote(str(migrated_sqlite()))
    script = f"mount -t tmpfs -o size=20m tmpfs {data} && cd {data}"
    script += f' && cp {database} coatledger.sqlite3 && {then} && exec "$@"'
    wrapper = ["unshare", "--map-root-user", "--mount", "sh", "-c", script, "sh"]
    with suppress(OSError):
        if subprocess.run([*wrapper, "true"], capture_output=True).returncode == 0:
            site.command = [*wrapper, *site.command]
            return site
    pytest.skip("needs a private mount namespace")


@pytest.mark.processes
@pytest.mark.parametrize("has_run_before", [True, False])
def test_a_read_only_folder_does_not_start(tmp_path, has_run_before):
    key = "echo key > secret-key" if has_run_before else "true"
    site = on_a_small_disk(Site(tmp_path), f'{key} && mount -o remount,bind,ro "$PWD"')
    done = site.attempt("serve", "--port", 0)
    assert done.returncode == 1
    assert "read-only" in done.stderr.lower() and str(site.data) in done.stderr
    assert "Traceback" not in done.stderr


def submit(browser, address, **fields):
    browser.get(address)
    return browser.post(address, {"csrfmiddlewaretoken": browser.cookies["csrftoken"], **fields})


@pytest.mark.processes
def test_a_full_disk_is_named_and_what_was_typed_is_saved_once_there_is_room(tmp_path):
    with on_a_small_disk(Site(tmp_path)).serving() as server:
        browser, url = requests.Session(), server.url
        passwords = {"password1": PASSWORD, "password2": PASSWORD}
        submit(browser, first_link(server.output()), first_name="Pat", username="pat", **passwords)
        submit(browser, f"{url}/facilities/new/", name="Shop", timezone="UTC", units="us")
        token = {"name": "ERP", "role": "manager", "last_day": date.today() + timedelta(30)}
        page = submit(browser, f"{url}/f/shop/tokens/", **token).text
        api = Api(url, re.search(r"cl_\w+", page)[0])
        filler = Path(f"/proc/{server.pid}/cwd/filler")
        with pytest.raises(OSError, match="No space"):
            filler.write_bytes(bytes(20 * 1024 * 1024))

        signing_in = submit(
            requests.Session(), f"{url}/accounts/login/", login="pat", password=PASSWORD
        )
        assert (signing_in.status_code, "disk is full" in signing_in.text) == (503, True)
        assert PASSWORD not in signing_in.text
        line = {"code": "a", "name": "A"}
        sent = requests.post(
            f"{api.root}facilities/shop/operations/", json=line, headers=api.headers
        )
        assert (sent.status_code, sent.headers["Retry-After"]) == (503, "60")
        typed = submit(browser, f"{url}/f/shop/members/", name="Robin Typed", role="operator")
        assert "disk is full" in typed.text
        health = requests.get(f"{url}/healthz?strict")
        assert (health.status_code, health.json()["status"]) == (503, "disk_full")
        assert server.output().count("server's disk is full") == 3

        os.remove(filler)
        assert requests.get(f"{url}/healthz?strict").status_code == 200
        kept = dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', typed.text))
        assert "Send this link to Robin Typed" in browser.post(typed.url, kept).text
