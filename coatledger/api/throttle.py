"""The rate limit on each token."""

import time
from typing import TYPE_CHECKING

from django.conf import settings
from django.core.cache import caches
from rest_framework.throttling import BaseThrottle

if TYPE_CHECKING:  # rest_framework.views imports this module while it loads
    from rest_framework.request import Request
    from rest_framework.views import APIView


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
