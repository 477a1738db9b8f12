"""How a request's body, and the page of a list that it asks for, are read."""

import json
from decimal import Decimal
from typing import Any

from django.core.exceptions import ValidationError as UnreadableValue
from rest_framework.exceptions import NotFound, ParseError, ValidationError
from rest_framework.pagination import CursorPagination
from rest_framework.parsers import JSONParser


class ExactJSONParser(JSONParser):
    """Reads 3.0 as Decimal("3.0"): a float would lose both digits and decimal places."""

    def parse(self, stream: Any, media_type: Any = None, parser_context: Any = None) -> Any:
        try:
            return json.loads(stream.read(), parse_float=Decimal, parse_constant=str)
        except (ValueError, ArithmeticError) as error:
            raise ParseError(f"The body is not valid JSON: {error}") from None
        except RecursionError:
            raise ParseError("The body is nested too deeply.") from None


class Pages(CursorPagination):
    """By cursor: a page costs the same at a million rows, and new rows shift nothing."""

    page_size = 100
    page_size_query_param = "page_size"
    max_page_size = 1000

    def get_ordering(self, request: Any, queryset: Any, view: Any) -> tuple[str, ...]:
        return tuple(getattr(view, "ordering", ("id",)))

    def get_page_size(self, request: Any) -> int | None:
        asked = request.query_params.get("page_size", "1") or "1"
        if not asked.isdecimal() or len(asked) > 18 or int(asked) < 1:
            raise ValidationError({"page_size": [f"Use a number from 1 to {self.max_page_size}."]})
        return super().get_page_size(request)

    def paginate_queryset(self, queryset: Any, request: Any, view: Any = None) -> list[Any] | None:
        try:
            return super().paginate_queryset(queryset, request, view)
        except (NotFound, UnreadableValue, ValueError, OverflowError):
            raise ValidationError({"cursor": ["Follow the `next` address as it is."]}) from None
