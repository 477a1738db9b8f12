"""Running Coatledger as real processes, each site with a data folder and database of its own."""

import hashlib
import os
import secrets
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from urllib.parse import urlsplit

import psycopg
import pytest

ROOT = Path(__file__).resolve().parent.parent
SITE_VARIABLES = ("COATLEDGER_", "DATABASE_URL", "DJANGO_", "EMAIL_", "OIDC_", "REDIS_URL")


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_until(condition, what, seconds=120):
    """The condition's first true value. The limit only stops a hang; it measures nothing."""
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        with suppress(OSError):
            if value := condition():
                return value
        time.sleep(0.1)
    pytest.fail(f"Gave up waiting for {what}")


class Site:
    def __init__(self, folder, **variables):
        self.folder = folder
        folder.mkdir(parents=True, exist_ok=True)
        self.data = folder / "data"
        self.env = {k: v for k, v in os.environ.items() if not k.startswith(SITE_VARIABLES)}
        self.env["COATLEDGER_BACKUPS"] = "off"  # each one starts a process for its trial restore
        self.env.update(COATLEDGER_DATA=str(self.data), PYTHONPATH=str(ROOT), **variables)
        self.command = [sys.executable, str(ROOT / "manage.py")]

    def migrated(self):
        """Gives a site on SQLite its empty tables, sooner than `migrate` would."""
        self.data.mkdir(exist_ok=True)
        shutil.copy(migrated_sqlite(), self.data / "coatledger.sqlite3")
        return self

    def attempt(self, *arguments):
        command = [*self.command, *map(str, arguments)]
        return subprocess.run(
            command, env=self.env, cwd=self.folder, capture_output=True, encoding="utf-8"
        )

    def run(self, *arguments):
        done = self.attempt(*arguments)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    def python(self, code):
        return self.run("shell", "--verbosity", "0", "--command", code).strip()

    @contextmanager
    def process(self, command):
        """Yields the process, with `output()` giving all that it has printed."""
        log = self.folder / f"{secrets.token_hex(4)}.log"
        with log.open("w") as file:
            process = subprocess.Popen(
                command,
                env=self.env,
                cwd=self.folder,
                stdout=file,
                stderr=subprocess.STDOUT,
                start_new_session=True,
            )
        process.output = log.read_text
        try:
            yield process
        finally:
            process.terminate()
            with suppress(subprocess.TimeoutExpired):
                process.wait(20)
            if os.name == "posix":  # its children too, which share the session made above
                with suppress(ProcessLookupError, PermissionError):
                    os.killpg(process.pid, signal.SIGKILL)
            print(process.output())  # pytest shows it when the test fails

    @contextmanager
    def serving(self, command="serve", *arguments):
        """Yields the server's process, with its `url`."""
        port = free_port()
        with self.process([*self.command, command, "--port", str(port), *arguments]) as server:
            wait_until(
                lambda: "Its data folder" in server.output() or server.poll() is not None,
                "the server to start",
                seconds=300,
            )
            assert server.poll() is None, server.output()
            server.url = f"http://127.0.0.1:{port}"
            yield server


@cache
def migrated_sqlite():
    """A database just as `migrate` leaves it. It is kept until what shapes it changes."""
    shaping = ["[!.]*/**/migrations/*.py", "[!.]*/**/models.py", "[!.]*/**/models/*.py"]
    shaping += ["facilities/triggers.py", "coatledger/settings/*.py", "constraints.txt"]
    files = sorted(path for pattern in shaping for path in ROOT.glob(pattern))
    digest = hashlib.sha256(b"".join(path.name.encode() + path.read_bytes() for path in files))
    kept = ROOT / ".pytest_cache" / "databases" / f"{digest.hexdigest()[:16]}.sqlite3"
    if not kept.exists():
        kept.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=kept.parent) as folder:
            site = Site(Path(folder))
            site.run("migrate")
            (site.data / "coatledger.sqlite3").replace(kept)
    return kept


@contextmanager
def postgres_database(copy_of=None):
    """The URL of a new database, which is empty or a copy of the one at another URL.

    When no server answers, the test fails if CI_DATABASE_URL names one, and otherwise skips.
    """
    expected = os.environ.get("CI_DATABASE_URL")
    server = expected or "postgresql://127.0.0.1:5432/postgres"
    try:
        admin = psycopg.connect(server, autocommit=True, connect_timeout=5)
    except psycopg.OperationalError:
        if expected:
            raise
        pytest.skip("No PostgreSQL server answers; set CI_DATABASE_URL")
    name = f"coatledger_test_{secrets.token_hex(4)}"
    with admin:
        template = urlsplit(copy_of).path[1:] if copy_of else "template1"
        admin.execute(f"CREATE DATABASE {name} TEMPLATE {template}")
        try:
            yield urlsplit(server)._replace(path=f"/{name}").geturl()
        finally:
            admin.execute(f"DROP DATABASE {name} WITH (FORCE)")


@contextmanager
def redis_server(site, port=None):
    """The URL of a private Redis, which a test may stop. Skips when none is installed."""
    if not shutil.which("redis-server"):
        pytest.skip("redis-server is not installed")
    port = port or free_port()
    command = ["redis-server", "--bind", "127.0.0.1", "--port", str(port), "--save", ""]
    with site.process(command) as server:
        wait_until(lambda: "Ready to accept" in server.output(), "Redis to start")
        yield f"redis://127.0.0.1:{port}/0"
