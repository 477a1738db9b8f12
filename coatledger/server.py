"""The built-in web server behind `serve` and `demo`."""

import signal
import socket
import sys
from argparse import ArgumentParser, ArgumentTypeError
from ipaddress import ip_address

from django.conf import settings
from django.core.management import CommandError
from waitress import create_server

from coatledger import scheduler
from coatledger.web.body_limit import FORM_ALLOWANCE_BYTES


def add_address_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--host",
        default="127.0.0.1",
        help="address to listen on; 0.0.0.0 lets other devices in (default: 127.0.0.1)",
    )
    parser.add_argument("--port", type=_port, default=8000, help="default: 8000")


def _port(value: str) -> int:
    if not value.isdecimal() or int(value) > 65535:
        raise ArgumentTypeError(f"{value!r} is not a port: give a number up to 65535")
    return int(value)


def claim(host: str, port: int, machine: str = "") -> socket.socket:
    """Take the address before any slow work, and make it the site's unless one is set."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    listener = socket.socket(family, socket.SOCK_STREAM)
    if sys.platform != "win32":  # there it would let two servers share the port
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        listener.bind((host, port))
    except OSError as error:
        listener.close()
        raise CommandError(
            f"Cannot listen on {host}, port {port}: {error.strerror}. "
            "Choose another with --host or --port."
        ) from error
    if not settings.SITE_URL_IS_SET:
        _adopt_address(listener.getsockname()[0], listener.getsockname()[1], machine)
    return listener


def _adopt_address(host: str, port: int, machine: str) -> None:
    address = ip_address(host)
    if not address.is_loopback:
        # Devices on the plant's network may know this machine by any name or number. Links in
        # mail are built from SITE_URL, never from the Host header.
        settings.ALLOWED_HOSTS = ["*"]
    if address.is_unspecified:
        host = machine or socket.gethostname()
    elif address.version == 6:
        host = f"[{host}]"
    settings.ALLOWED_HOSTS = [*settings.ALLOWED_HOSTS, host]
    settings.SITE_URL = f"http://{host}:{port}"


def serve(listener: socket.socket, notes: list[str]) -> None:
    """Print the notes once requests are accepted, and serve until interrupted."""
    from coatledger.wsgi import application

    server = create_server(
        application,
        sockets=[listener],
        threads=16,  # more than facilities.turns lets wait
        ident="Coatledger",
        max_request_body_size=settings.MAX_UPLOAD_BYTES + FORM_ALLOWANCE_BYTES + 1,
        # Django reads X-Forwarded-Proto only when COATLEDGER_URL says a proxy adds HTTPS.
        clear_untrusted_proxy_headers=False,
    )
    if settings.CELERY_TASK_ALWAYS_EAGER:
        scheduler.start()
    else:
        notes = [*notes, "REDIS_URL is set, so the Celery worker and beat close and back up."]
    print(f"Coatledger is running at {settings.SITE_URL}/ (Ctrl+C stops it).")
    print(f"Its data folder is {settings.DATA_DIR}", *notes, sep="\n\n", flush=True)
    # On SystemExit, waitress lets the requests in hand finish.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    server.run()
