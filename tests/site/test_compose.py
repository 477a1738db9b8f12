"""The commands in docker-compose.yml, run as plain processes on real PostgreSQL and Redis."""

import os
import re
import shlex
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import pytest
import requests
import yaml

from tests.processes import ROOT, free_port, redis_server, wait_until
from tests.site.helpers import Api, admin_token, usage

SERVICES = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]
SEND_SCHEDULED_CLOSE = """
from celery.beat import Scheduler
from coatledger.celery import app
scheduler = Scheduler(app)
scheduler.apply_async(scheduler.schedule["close"])
"""


def test_no_secret_has_a_default_and_every_lasting_service_has_a_health_check():
    for name, service in SERVICES.items():
        assert "healthcheck" in service or name == "migrate"
        for variable, value in service.get("environment", {}).items():
            if "PASSWORD" in variable or "SECRET" in variable:
                assert re.fullmatch(r"\$\{\w+:(-|\?.+)\}", value)


def test_the_image_does_not_run_as_root():
    assert re.findall(r"^USER (\w+)", (ROOT / "Dockerfile").read_text(), re.M) == ["coatledger"]


@pytest.mark.processes
@pytest.mark.skipif(os.name != "posix", reason="gunicorn needs a POSIX system")
def test_the_services_pass_their_health_checks_close_a_plant_and_outlive_redis(site, postgres_url):
    port, redis_port = free_port(), free_port()
    tools = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    for variable, value in SERVICES["web"]["environment"].items():
        if default := re.fullmatch(r"\$\{\w+:-(.*)\}", value):
            site.env[variable] = default[1]
    site.env.update(DATABASE_URL=postgres_url, PATH=tools, COATLEDGER_BACKUPS="")

    def local(command):
        return re.sub(r"[\d.]+:8000", f"127.0.0.1:{port}", command).replace("$$", "$")

    def healthy(name):
        check = local(SERVICES[name]["healthcheck"]["test"])
        return subprocess.run(check, shell=True, env=site.env, cwd=site.folder).returncode == 0

    def revisions():
        return api.results("facilities/wire/performance-tests/?revisions=all")

    with ExitStack() as stack:
        with redis_server(site, redis_port) as site.env["REDIS_URL"]:
            program, *arguments = shlex.split(SERVICES["migrate"]["command"])
            assert program == "coatledger"
            site.run(*arguments)
            running = {
                name: stack.enter_context(site.process(shlex.split(local(service["command"]))))
                for name, service in SERVICES.items()
                if "build" in service and name != "migrate"
            }
            for name in running:
                wait_until(lambda name=name: healthy(name), f"{name} to be healthy")
            api = Api(f"http://127.0.0.1:{port}", admin_token(site))
            api.set_up_plant()
            site.python(SEND_SCHEDULED_CLOSE)
            wait_until(lambda: len(revisions()) == 2, "the worker to close")
            styles = requests.get(f"http://127.0.0.1:{port}/static/vendor/tabler/tabler.min.css")
            assert styles.status_code == 200
            assert styles.headers["X-Request-ID"] in running["web"].output()

        api.post("facilities/wire/usage/", usage("2025-03-04"))

        with redis_server(site, redis_port):
            for name in running:
                wait_until(lambda name=name: healthy(name), f"{name} to recover")
            site.python(SEND_SCHEDULED_CLOSE)
            wait_until(lambda: len(revisions()) == 3, "the late entry to be closed")
    site.run("verify")
