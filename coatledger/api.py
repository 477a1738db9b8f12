"""Who may use the REST API, and how often: `Authorization: Bearer TOKEN`, and its rate limit."""

import re
import time
from typing import TYPE_CHECKING, Any

from django.conf import settings
from django.core.cache import caches
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from knox.auth import TokenAuthentication
from rest_framework.exceptions import AuthenticationFailed
from rest_framework.throttling import BaseThrottle

if TYPE_CHECKING:  # rest_framework.views imports this module while it loads
    from rest_framework.request import Request
    from rest_framework.views import APIView

REFUSAL = "This token is unknown, expired or revoked."


class BearerAuthentication(TokenAuthentication):
    def authenticate_credentials(self, token: bytes) -> tuple[Any, Any]:
        # knox would fail on bytes that are not UTF-8, and PostgreSQL on a NUL.
        if not re.fullmatch(rb"\w+", token):
            raise AuthenticationFailed(REFUSAL)
        try:
            return super().authenticate_credentials(token)
        except AuthenticationFailed as error:
            raise AuthenticationFailed(REFUSAL) from error


class BearerScheme(OpenApiAuthenticationExtension):
    target_class = BearerAuthentication
    name = "token"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}


class TokenThrottle(BaseThrottle):
    """One counter per clock minute. DRF's own throttles copy a list of every recent request."""

    def allow_request(self, request: "Request", view: "APIView") -> bool:
        if request.auth is None:
            return True
        counters = caches["process"]
        key = f"requests:{request.auth.pk}:{time.time() // 60:.0f}"
        counters.add(key, 0, timeout=120)
        return counters.incr(key) <= settings.API_REQUESTS_PER_MINUTE

    def wait(self) -> float:
        return 60 - time.time() % 60
