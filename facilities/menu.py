"""A facility's menu, from the `LINKS` in each app's `navigation` module."""

from collections.abc import Callable
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from typing import Any, NamedTuple

from django.apps import apps
from django.http import HttpRequest
from django.utils.functional import SimpleLazyObject

from facilities.access import MANAGERS, READERS, STAFF, Roles
from facilities.routes import url

SECTIONS = ("", "Results", "Records", "Inventory", "Control equipment", "Set-up")


class Link(NamedTuple):
    section: str
    order: int
    label: str  # blank for pages that belong under `tab_of` but have no tab
    route: str
    roles: Roles = READERS
    tab_of: str = ""  # the route whose page offers this as a tab, which keeps the menu short
    unless: Callable[[Any], bool] | None = None  # true of a facility whose menu has it, not the tab

    @property
    def entry(self) -> str:
        return self.tab_of or self.route


def declared(name: str) -> list[Any]:
    """What each app's `navigation` module holds under this name.

    `JOURNAL_TYPES` titles the app's journal rows that are of no kind of record, by record type.
    """
    names = [f"{app.name}.navigation" for app in apps.get_app_configs()]
    modules = [import_module(each) for each in names if find_spec(each)]
    return [getattr(module, name) for module in modules if hasattr(module, name)]


@cache
def _links() -> list[Link]:
    return sorted(link for links in declared("LINKS") for link in links)


def facility_context(request: HttpRequest) -> dict[str, Any]:
    """Context processor: the facility, the user's role there, and its menu."""
    facility, role = getattr(request, "facility", None), getattr(request, "role", "")
    if facility is None:
        return {}

    def menu() -> dict[str, Any]:
        holds = cache(lambda test: test and test(facility))
        own = [link._replace(tab_of="") if holds(link.unless) else link for link in _links()]
        addresses = {link: url(link.route, facility) for link in own if role in link.roles}
        under = [link for link, address in addresses.items() if request.path.startswith(address)]
        if not under:  # a role that has no pages
            return {}
        current = max(under, key=lambda link: len(addresses[link]))

        def item(link: Link, is_current: bool) -> dict[str, Any]:
            return {"label": link.label, "url": addresses[link], "current": is_current}

        sections = []
        for section in SECTIONS:
            links = [link for link in addresses if link.section == section and not link.tab_of]
            items = [item(link, link.route == current.entry) for link in links]
            if items:
                is_open = any(each["current"] for each in items)
                sections.append({"title": section, "links": items, "open": is_open})
        related = [link for link in addresses if link.entry == current.entry and link.label]
        tabs = [item(link, link == current) for link in related]
        has_tabs = len(tabs) > 1 and request.path == addresses[current]
        return {"sections": sections, "tabs": tabs if has_tabs else []}

    may = {"is_staff": role in STAFF, "is_manager": role in MANAGERS}
    return {"facility": facility, "role": role, **may, "menu": SimpleLazyObject(menu)}
