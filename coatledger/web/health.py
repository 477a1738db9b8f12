"""The health check."""

import logging

from django.db import Error
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from coatledger.backup import automatic
from compliance.closing.run import overdue_facilities
from facilities import storage

log = logging.getLogger(__name__)


@never_cache
@require_safe
def healthz(request: HttpRequest) -> JsonResponse:
    """Only a lost database fails without `?strict`: a restart would mend none of the rest."""
    fault = storage.standing_fault()
    try:
        overdue = len(overdue_facilities())
    except Error as error:
        log.error("The database does not answer: %s %s", error, fault.cause if fault else "")
        return JsonResponse({"status": "database_unavailable"}, status=503)
    if fault:
        status = fault.status
    elif overdue:
        status = "close_overdue"
    else:
        status = "backup_failed" if automatic.trouble() else "ok"
    return JsonResponse(
        {"status": status, "overdue_facilities": overdue},
        status=503 if status != "ok" and "strict" in request.GET else 200,
    )
