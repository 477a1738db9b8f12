"""Every page at desktop and phone width, with no data and with plenty.

Set SCREENSHOTS to a folder to keep a picture of each.
"""

import os
from collections import deque
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from axe_playwright_python.base import AXE_SCRIPT
from django.db import transaction
from django.urls import resolve

from compliance import demo
from tests.browser.fixtures import DESKTOP, PHONE, sign_in
from tests.permissions.test_routes import CASES, ROUTES, address_of
from tests.plant import Plant

pytestmark = pytest.mark.browser

PAGES = {name for name in CASES if CASES[name].get is not None and not name.startswith("api-")}
OF_THE_SITE = {name for name in PAGES if "facility>" not in ROUTES[name][0]}
OF_NO_RECORD = {name for name in PAGES - OF_THE_SITE if ROUTES[name][0].count("<") == 1}

LINKS = """[...document.querySelectorAll('a[href^="/"]')].map(link => link.getAttribute("href"))"""
FAULTS = """async () => {
  await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
  // A long list's later rows repeat its first ones, and take most of axe's time.
  const exclude = [":is(tbody, .history) > :nth-child(n + 11)"];
  const {violations} = await axe.run({exclude}, {resultTypes: ["violations"], preload: false});
  const root = document.documentElement;
  return violations
    .filter(each => ["serious", "critical"].includes(each.impact))
    .map(each => `${each.id} at ${each.nodes[0].target}`)
    .concat(root.scrollWidth > root.clientWidth ? ["scrolls sideways"] : []);
}"""


class Tour:
    """Visits one page of each route, and gathers what is wrong with them."""

    def __init__(self, page, name, without=()):
        self.page, self.name = page, name
        self.seen, self.faults = set(without), []
        page.add_init_script(AXE_SCRIPT)

    def visit(self, address):
        """Returns the page's links."""
        route = resolve(urlsplit(address).path).url_name
        if route in self.seen or route.startswith("api-"):
            return []
        self.seen.add(route)
        response = self.page.request.get(address)
        if response.status != 200:
            self.faults.append(f"{address} answers {response.status}")
            return []
        if not response.body().lstrip().lower().startswith(b"<!doctype html"):
            return []  # a download, or a part of a page
        self.page.goto(address)
        # The width that the last page ended on comes first, which spares a resize.
        for size in sorted((DESKTOP, PHONE), key=lambda size: size != self.page.viewport_size):
            self.page.set_viewport_size(size)
            where = f"{self.name}-{route}-{size['width']}"
            self.faults += [f"{where}: {fault}" for fault in self.page.evaluate(FAULTS)]
            if folder := os.environ.get("SCREENSHOTS"):
                self.page.screenshot(path=Path(folder) / f"{where}.png", full_page=True)
        return self.page.evaluate(LINKS)

    def follow_links(self, *starts):
        waiting = deque(starts)
        while waiting:
            waiting += self.visit(waiting.popleft())

    def visit_routes(self, routes, plant):
        for route in sorted(routes - self.seen):
            with transaction.atomic():
                arguments = CASES[route].args(plant)
            self.visit(address_of(route, plant.facility, arguments))


def test_every_page_of_an_empty_site(page, plant):
    # The API reference is Swagger UI's markup, which is not ours to mend.
    tour = Tour(page, "empty", without={"api_docs"})
    tour.follow_links("/accounts/login/")
    tour.seen.discard("home")  # it only led back to the sign-in page
    sign_in(page, plant.user("admin"))
    tour.visit_routes(OF_THE_SITE | OF_NO_RECORD, plant)
    assert tour.faults == []
    assert {"dashboard", "entry", "materials-new", "account_people"} <= tour.seen


def test_every_page_that_shows_records(page, plant):
    demo.build()
    sign_in(page, plant.user("admin"))
    blank_forms = {name for name in PAGES if name.endswith("-new")}
    tour = Tour(page, "plenty", without=(OF_THE_SITE | blank_forms) - {"home"})
    lists = ("control-devices", "stack-tests", "temperatures", "excursions", "calibrations")
    equipment = [f"/f/wire/{each}/" for each in lists]
    tour.follow_links("/f/furniture/", "/", "/f/paper/recoveries/", *equipment)
    assert {"result", "report-month", "stack-tests-detail", "usage-edit"} <= tour.seen

    # What the demo plants have no link to gets a record in a plant of its own.
    for number, route in enumerate(sorted(PAGES - tour.seen)):
        other = Plant(f"other-{number}").load("metal-furniture")
        other.close("2025-03-31")
        tour.visit_routes({route}, other)
    assert tour.faults == []
