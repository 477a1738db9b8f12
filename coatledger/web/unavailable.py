"""Answering a request that could not write: the site is busy, or its disk refused."""

import logging
from collections.abc import Callable

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.utils.log import log_response

from facilities import storage, turns

log = logging.getLogger(__name__)


class TurnMiddleware:
    """It comes before the session's, which also writes."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        with turns.as_request() as turn:
            response = self.get_response(request)
        if turn.retry_seconds and not turn.has_stored:
            response.status_code, response["Retry-After"] = 503, turn.retry_seconds
            # Django would log each of these as an error.
            log_response("Put off", response=response, request=request, logger=log, level="debug")
        elif turn.has_stored and not turn.retry_seconds:
            storage.forget_faults()
        return response

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        return response_to(request, error)


def response_to(request: HttpRequest, error: BaseException | None) -> HttpResponse | None:
    """None if the error has some other cause."""
    if isinstance(error, storage.DamagedFile):
        log.error("%s: %s", request.path, error)
        return _respond(request, "That file is damaged", str(error))
    if not (cause := turns.put_off(error)):
        return None
    if turns.has_stored():  # no form: sending it again could store it twice
        detail = f"{cause} Check what was saved before you send it again."
        return _respond(request, "Only part of this may have been saved", detail)
    if request.method in ("GET", "HEAD"):
        return _respond(request, "This cannot be shown yet", cause, again=True)
    if fields := _typed(request):
        return _respond(request, "Not saved yet", cause, fields=fields)
    return _respond(request, "That could not be done yet", cause, go_back=True)


def _typed(request: HttpRequest) -> list[tuple[str, str]]:
    """The form's fields, to be sent again. A password or a file never goes back into a page."""
    if request.path.startswith("/api/"):
        return []
    try:
        fields = [(name, value) for name, values in request.POST.lists() for value in values]
    except OSError:  # a large upload is read through a temporary file
        return []
    return [] if request.FILES or any("password" in name for name, _ in fields) else fields


def _respond(request: HttpRequest, title: str, detail: str, **shown: object) -> HttpResponse:
    """The middleware makes it a 503 if the request can be sent again."""
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": f"{title}. {detail}"}, status=500)
    # Without the navigation, which needs the session and the database.
    shown |= {"title": title, "detail": detail, "address": request.get_full_path()}
    page = render_to_string("errors/unavailable.html", shown)
    return HttpResponse(page, status=500, headers={"Cache-Control": "no-store"})
