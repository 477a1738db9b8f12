"""The routes of a kind of record."""

from functools import partial
from typing import Any

from django.urls import URLPattern

from facilities.access import READERS, facility_page
from facilities.api.kinds import api_routes
from facilities.recordkeeping.pages import (
    Kind,
    detail_page,
    edit_page,
    list_page,
    new_page,
    void_page,
)
from facilities.routes import page_route


def kind_routes(kind: Kind, **replaced: Any) -> list[URLPattern]:
    """A kind's REST collection and its pages."""
    return [*api_routes(kind), *page_routes(kind, **replaced)]


def page_routes(kind: Kind, **replaced: Any) -> list[URLPattern]:
    """`replaced` swaps in the kind's own view for `list`, `new`, `detail`, `edit` or `void`."""
    writers = [role for role in kind.writers if role in READERS]
    pages: list[tuple[str, str, Any, Any]] = [
        ("list", "", list_page, READERS),
        ("new", "new/", new_page, writers),
        ("detail", "<id:id>/", detail_page, READERS),
        ("edit", "<id:id>/edit/", edit_page, kind.correctors),
        ("void", "<id:id>/void/", void_page, kind.correctors),
    ]
    return [
        page_route(
            f"{kind.slug}/{route}",
            facility_page(roles)(replaced.get(name) or partial(view, kind)),
            f"{kind.slug}-{name}",
        )
        for name, route, view, roles in pages
    ]
