"""An id for each request, in its response and on every line logged while it runs."""

import logging
import re
import secrets
import time
from collections.abc import Callable
from contextvars import ContextVar
from typing import TYPE_CHECKING

if TYPE_CHECKING:  # logging set-up imports this module in every command
    from django.http import HttpRequest, HttpResponse

HEADER = "X-Request-ID"
# URL arguments that are the secret of a one-time link.
SECRET_ARGUMENTS = ("key", "secret", "token")

request_id: ContextVar[str] = ContextVar("request_id", default="-")
log = logging.getLogger("coatledger.requests")


class RequestIdFilter(logging.Filter):
    def filter(self, record: logging.LogRecord) -> bool:
        record.request_id = request_id.get()
        return True


class RequestLogMiddleware:
    def __init__(self, get_response: "Callable[[HttpRequest], HttpResponse]") -> None:
        self.get_response = get_response

    def __call__(self, request: "HttpRequest") -> "HttpResponse":
        # A proxy's id is kept, so that its log and ours can be joined.
        offered = request.headers.get(HEADER, "")
        chosen = offered if re.fullmatch(r"[A-Za-z0-9_-]{8,64}", offered) else secrets.token_hex(8)
        previous = request_id.set(chosen)
        started = time.perf_counter()
        try:
            response = self.get_response(request)
            response[HEADER] = chosen
            milliseconds = (time.perf_counter() - started) * 1000
            path = _loggable_path(request)
            log.info("%s %r %s %.0f ms", request.method, path, response.status_code, milliseconds)
            return response
        finally:
            request_id.reset(previous)


def _loggable_path(request: "HttpRequest") -> str:
    path = request.path
    arguments = request.resolver_match.kwargs if request.resolver_match else {}
    for name in SECRET_ARGUMENTS:
        if secret := arguments.get(name):
            path = path.replace(str(secret), "...")
    return path
