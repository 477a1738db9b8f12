"""A facility's menu, from the `LINKS` in each app's `navigation` module."""

from functools import cache
from importlib import import_module
from importlib.util import find_spec
from typing import Any, NamedTuple

from django.apps import apps
from django.http import HttpRequest

from facilities.access import READERS, Roles
from facilities.routes import url

SECTIONS = ("", "Results", "Records", "Inventory", "Control equipment", "Set-up")


class Link(NamedTuple):
    section: str
    order: int
    label: str
    route: str
    roles: Roles = READERS


@cache
def _links() -> list[Link]:
    names = [f"{app.name}.navigation" for app in apps.get_app_configs()]
    return sorted(link for name in names if find_spec(name) for link in import_module(name).LINKS)


def facility_context(request: HttpRequest) -> dict[str, Any]:
    """Context processor: the facility, the user's role there, and its menu."""
    facility, role = getattr(request, "facility", None), getattr(request, "role", "")
    if facility is None:
        return {}

    def menu() -> list[dict[str, Any]]:
        links = [(link, url(link.route, facility)) for link in _links() if role in link.roles]
        under = [address for _, address in links if request.path.startswith(address)]
        current = max(under, key=len, default="")
        sections = []
        for section in SECTIONS:
            items = [
                {"label": link.label, "url": address, "current": address == current}
                for link, address in links
                if link.section == section
            ]
            if items:
                is_open = any(item["current"] for item in items)
                sections.append({"title": section, "links": items, "open": is_open})
        return sections

    return {"facility": facility, "role": role, "menu": menu}
