"""Every page that the user may open at a facility, with those that its menu leaves out."""

from typing import Any

from django.http import HttpResponse
from django.shortcuts import render

from facilities.access import READERS, PageRequest, facility_page
from facilities.menu import SECTIONS, Link, links_for
from facilities.models import Facility
from facilities.recordkeeping.kind import all_kinds
from facilities.routes import url


@facility_page(READERS)
def all_pages(request: PageRequest, facility: Facility) -> HttpResponse:
    links = links_for(facility, request.role)
    unused = {link.route for link, is_used in links.items() if not is_used}

    def row(link: Link) -> dict[str, Any]:
        kind = all_kinds().get(link.route.removesuffix("-list"))
        return {
            "link": link,
            "url": url(link.route, facility),
            "about": link.about or (kind.about if kind else ""),
            "unused": bool(unused & {link.route, link.entry}),
        }

    sections: dict[str, list[dict[str, Any]]] = {title: [] for title in SECTIONS}
    for entry in (link for link in links if not link.tab_of):
        tabs = [link for link in links if link.tab_of == entry.route and link.label]
        sections[entry.section] += map(row, [entry, *tabs])
    return render(request, "facilities/all_pages.html", {"sections": sections.items()})
