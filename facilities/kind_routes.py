from typing import Any

from django.urls import URLPattern

from facilities.api.kinds import api_routes
from facilities.recordkeeping.kind import RecordKind
from facilities.recordkeeping.pages import page_routes


def kind_routes(kind: RecordKind[Any], **replaced_pages: Any) -> list[URLPattern]:
    """A kind's REST collection and its pages."""
    return [*api_routes(kind), *page_routes(kind, **replaced_pages)]
