"""The health check."""

import logging

from django.db import Error
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from compliance.closing.run import overdue_facilities

log = logging.getLogger(__name__)


@never_cache
@require_safe
def healthz(request: HttpRequest) -> JsonResponse:
    """An overdue close fails only `?strict`: restarting the web server would not mend it."""
    try:
        overdue = len(overdue_facilities())
    except Error as error:
        log.error("The database does not answer: %s", error)
        return JsonResponse({"status": "database_unavailable"}, status=503)
    return JsonResponse(
        {"status": "close_overdue" if overdue else "ok", "overdue_facilities": overdue},
        status=503 if overdue and "strict" in request.GET else 200,
    )
