"""Error responses: a page for people, JSON under /api/."""

import sys

from django.conf import settings
from django.core.exceptions import (
    DisallowedHost,
    RequestDataTooBig,
    TooManyFieldsSent,
    TooManyFilesSent,
)
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string

from coatledger.web import unavailable
from coatledger.web.request_log import request_id

MEGABYTE = 1024 * 1024


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    # Django calls it a bad request when the session cannot be saved.
    if response := unavailable.response_to(request, exception):
        return response
    if isinstance(exception, RequestDataTooBig):
        return too_large(request)
    if isinstance(exception, DisallowedHost):
        detail = (
            "The site does not answer to this address. "
            "Whoever runs it can add the name to COATLEDGER_HOSTS."
        )
    elif isinstance(exception, TooManyFilesSent):
        detail = f"Send up to {settings.DATA_UPLOAD_MAX_NUMBER_FILES} files at a time."
    elif isinstance(exception, TooManyFieldsSent):
        detail = f"A form can hold up to {settings.DATA_UPLOAD_MAX_NUMBER_FIELDS:,} fields."
    else:
        detail = "The request could not be read. Go back and try again."
    return _respond(request, 400, "That request was not understood", detail)


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    detail = str(exception) or "Your role does not allow this. A manager can change your role."
    return _respond(request, 403, "You cannot do that", detail, navigation=True)


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    detail = (
        "Nothing was saved. This happens after signing in again in another tab, or when cookies "
        "are blocked. Go back, reload the page and send it again."
    )
    return _respond(request, 403, "That form has expired", detail, navigation=True)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    detail = "There is nothing at this address, or it belongs to a facility you have no access to."
    return _respond(request, 404, "Page not found", detail, navigation=True)


def length_required(request: HttpRequest) -> HttpResponse:
    return _respond(request, 411, "Length needed", "Send the body with a Content-Length header.")


def too_large(request: HttpRequest) -> HttpResponse:
    detail = (
        f"Nothing was saved. A request can hold up to {settings.MAX_BODY_BYTES // MEGABYTE} MB, "
        f"and an uploaded file up to {settings.MAX_UPLOAD_BYTES // MEGABYTE} MB. "
        "Send it in smaller parts."
    )
    return _respond(request, 413, "That is too large", detail)


def server_error(request: HttpRequest) -> HttpResponse:
    if response := unavailable.response_to(request, sys.exception()):  # raised by a middleware
        return response
    detail = (
        "The fault is in the site, not in what you did. If you were saving something, check "
        "whether it is there before sending it again. "
        f"Whoever runs the site can find the cause in its log under {request_id.get()}."
    )
    return _respond(request, 500, "Something went wrong", detail)


def _respond(
    request: HttpRequest, status: int, title: str, detail: str, navigation: bool = False
) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse({"detail": detail}, status=status)
    context = {"title": title, "detail": detail}
    if navigation and hasattr(request, "user"):
        page = render_to_string("errors/page.html", context, request)
    else:
        # The navigation needs the session and the database, which may be what failed.
        page = render_to_string("errors/bare.html", context)
    return HttpResponse(page, status=status)
