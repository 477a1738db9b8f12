import json
import re
import shutil
import socket
import sqlite3
import subprocess
import sys
from contextlib import closing
from importlib.metadata import version

import pytest
import requests
from django.core.management import load_command_class

from coatledger.server import claim
from tests.processes import ROOT, wait_until
from tests.site.helpers import Api, admin_token, first_link

pytestmark = pytest.mark.processes


def test_an_empty_folder_becomes_a_site_that_catches_up_when_restarted(site):
    with site.serving() as server:
        page = requests.get(first_link(server.output()))
        assert "Create the administrator" in page.text
        token = admin_token(site)
        Api(server.url, token).set_up_plant()
        key = (site.data / "secret-key").read_text()
    assert server.returncode == 0
    # The one file holds everything, so a copy of it alone is whole.
    copy = shutil.copy(site.data / "coatledger.sqlite3", site.folder / "copy.sqlite3")
    with closing(sqlite3.connect(copy)) as database:
        assert database.execute("SELECT count(*) FROM records_usage").fetchone() == (2,)
    assert not re.search("WARNING|ERROR|Traceback", server.output())
    with site.serving() as server:
        api = Api(server.url, token)
        wait_until(lambda: len(api.results("facilities/wire/performance-tests/")) == 2, "a close")
    assert (site.data / "secret-key").read_text() == key


def test_a_port_in_use_is_named(site):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = site.attempt("serve", "--port", taken.getsockname()[1])
    assert done.returncode == 1
    assert "Choose another with --host or --port" in done.stderr


def test_the_demo_keeps_clear_of_the_real_database_and_its_logins_work(site):
    real = site.folder / "real.sqlite3"
    site.env["DATABASE_URL"] = f"sqlite:///{real}"
    with site.serving("demo") as server:
        logins = re.findall(r"^  (\S+) +(\S+) +(\S+)$", server.output(), re.MULTILINE)[1:]
        assert {"manager", "operator", "inspector"} <= {role.lower() for role, _, _ in logins}
        for _, username, password in logins:
            browser, address = requests.Session(), f"{server.url}/accounts/login/"
            token = browser.get(address).cookies["csrftoken"]
            form = {"login": username, "password": password, "csrfmiddlewaretoken": token}
            assert "Sign out" in browser.post(address, form).text
        token, address = re.search(r'Bearer (\w+)" "(.+)"', server.output()).groups()
        assert requests.get(address, headers={"Authorization": f"Bearer {token}"}).json()["results"]
    assert not real.exists()
    assert [path.name for path in site.data.iterdir()] == ["demo-data"]


def test_with_an_https_address_the_deployment_checks_are_clean(site):
    site.env["COATLEDGER_URL"] = "https://voc.example.com"
    site.run("check", "--deploy", "--fail-level", "WARNING")


def test_behind_a_proxy_plain_requests_are_sent_to_https(site):
    site.env["COATLEDGER_URL"] = "https://voc.example.com"
    with site.migrated().serving() as server:
        address = f"{server.url}/accounts/login/"
        plain = requests.get(address, allow_redirects=False)
        assert plain.headers["Location"] == "https://voc.example.com/accounts/login/"
        secure = requests.get(
            address, headers={"X-Forwarded-Proto": "https"}, allow_redirects=False
        )
        assert "Secure" in secure.headers["Set-Cookie"]
        assert requests.get(f"{server.url}/healthz", allow_redirects=False).status_code == 200


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("COATLEDGER_URL", "voc.example.com"),
        ("COATLEDGER_API_RATE", "lots"),
        ("COATLEDGER_LOG_LEVEL", "loud"),
        ("DATABASE_URL", "mysql://db/coatledger"),
        ("EMAIL_URL", "mail.example.com"),
        ("OIDC_ISSUER", "https://id.example.com"),
    ],
)
def test_a_bad_setting_is_named_without_a_traceback(site, name, value):
    site.env[name] = value
    done = site.attempt("migrate")
    assert done.returncode == 1
    assert name in done.stderr
    assert "Traceback" not in done.stderr


def test_help_lists_the_site_s_own_commands_and_the_version_is_its_own(site):
    listed = site.run("help")
    assert all(f"\n{name} " in listed for name in ("serve", "verify", "import_file"))
    assert "startproject" not in listed
    assert "migrate" in site.run("help", "--commands").split()
    assert site.run("--version").strip() == version("coatledger")


def test_a_command_on_a_new_data_folder_says_to_migrate(site):
    done = site.attempt("create_token", "robot")
    assert done.returncode == 1
    assert "migrate" in done.stderr
    assert "Traceback" not in done.stderr


def test_no_way_of_starting_accepts_the_database_of_a_newer_release(site):
    with (
        closing(sqlite3.connect(site.migrated().data / "coatledger.sqlite3")) as database,
        database,
    ):
        database.execute(
            "INSERT INTO django_migrations VALUES (999, 'records', '9999_later', '2030-01-01')"
        )
    wsgi = [sys.executable, "-c", "import coatledger.wsgi"]
    for done in (
        site.attempt("serve", "--port", 0),
        site.attempt("close"),
        subprocess.run(wsgi, env=site.env, capture_output=True, text=True),
    ):
        assert done.returncode == 1
        assert "newer release of Coatledger (migration records.9999_later)" in done.stderr


def test_the_image_s_links_name_localhost_and_not_the_container(settings):
    command = json.loads(re.search("^CMD (.*)", (ROOT / "Dockerfile").read_text(), re.M)[1])
    options = (
        load_command_class("coatledger", "serve").create_parser("", "").parse_args(command[2:])
    )
    settings.SITE_URL, settings.ALLOWED_HOSTS = "", []
    with claim(options.host, 0, options.machine_name) as listener:
        assert f"http://localhost:{listener.getsockname()[1]}" == settings.SITE_URL
