from typing import Any

from django.core.exceptions import ValidationError as UnreadableValue
from rest_framework.exceptions import NotFound, ValidationError
from rest_framework.pagination import CursorPagination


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
