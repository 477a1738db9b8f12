"""Telling a page's script that the session has ended."""

from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import resolve_url


class EndedSessionMiddleware:
    """htmx would follow the redirect, and put the sign-in page inside a preview."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        response = self.get_response(request)
        if "HX-Request" in request.headers:
            sign_in = resolve_url(settings.LOGIN_URL)
            if response.get("Location", "").startswith(sign_in):
                return HttpResponse(status=401, headers={"X-Sign-In": sign_in})
        return response
