from typing import Any

from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiResponse
from rest_framework.response import Response
from rest_framework.views import exception_handler

from facilities.recordkeeping.errors import Conflict, Refused

# For `extend_schema(responses={200: ..., **ERRORS})`.
ERRORS = {
    status: OpenApiResponse(OpenApiTypes.OBJECT, description)
    for status, description in {
        400: "Nothing was stored. Each key names a field, with the causes as a list.",
        401: "The token is missing, expired or revoked.",
        403: "The token's role may not do this.",
        404: "There is no such facility or record for this token.",
        413: "The body is over the size limit.",
        415: "The body is not of the content type that this route takes.",
        429: "Too many requests; see the Retry-After header.",
        503: "The site is busy, or cannot write. Send it again after the Retry-After header.",
    }.items()
}


def handle(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, Refused):
        return Response(error.first, 409 if isinstance(error, Conflict) else 400)
    return exception_handler(error, context)
