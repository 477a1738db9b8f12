"""Refusing an oversized request from its headers, before anything parses it."""

from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from coatledger.web import errors

# Room for the fields that travel with a file of exactly the stated size.
FORM_ALLOWANCE_BYTES = 1024 * 1024


class BodyLimitMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        length = str(request.META.get("CONTENT_LENGTH") or "")
        if not length and "chunked" in request.headers.get("Transfer-Encoding", "").lower():
            # Under gunicorn, Django would read such a body as empty.
            return errors.length_required(request)
        if length.isdecimal() and int(length) > _limit(request):
            return errors.too_large(request)
        return self.get_response(request)


def _limit(request: HttpRequest) -> int:
    if request.content_type == "multipart/form-data":
        return settings.MAX_UPLOAD_BYTES + FORM_ALLOWANCE_BYTES
    return settings.MAX_BODY_BYTES
