"""Every page at desktop and phone width, with no data and with plenty.

Set SCREENSHOTS to a folder to keep a picture of each.
"""

import os
from collections import deque
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.contrib.auth.models import User
from django.urls import resolve

from compliance import demo
from tests.browser.fixtures import DESKTOP, PHONE, sign_in
from tests.plant import PASSWORD

pytestmark = pytest.mark.browser

LINKS = "[...document.querySelectorAll('a[href^=\"/\"]')].map(link => link.getAttribute('href'))"
OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
SERIOUS = {"resultTypes": ["violations"]}


def faults(page, name):
    found = []
    for label, size in (("desktop", DESKTOP), ("phone", PHONE)):
        page.set_viewport_size(size)
        page.evaluate(
            "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))"
        )
        if page.evaluate(OVERFLOW) > 0:
            found.append(f"{name} scrolls sideways on a {label}")
        for violation in Axe().run(page, options=SERIOUS).response["violations"]:
            if violation["impact"] in ("serious", "critical"):
                found.append(
                    f"{name}, {label}: {violation['id']} at {violation['nodes'][0]['target']}"
                )
        if folder := os.environ.get("SCREENSHOTS"):
            page.screenshot(path=Path(folder) / f"{name}-{label}.png", full_page=True)
    return found


def crawl(page, starts, prefix):
    """Follow links to one page of each route. Returns the routes and their faults."""
    waiting, seen, found = deque(starts), set(), []
    while waiting:
        address = waiting.popleft()
        name = resolve(urlsplit(address).path).url_name
        if name in seen or name.startswith("api-"):
            continue
        seen.add(name)
        response = page.request.get(address)
        if response.status != 200:
            found.append(f"{address} answers {response.status}")
        elif response.headers["content-type"].startswith("text/html"):
            page.goto(address)
            waiting += page.evaluate(LINKS)
            found += faults(page, f"{prefix}-{name}")
    return seen, found


def test_an_empty_facility(page, plant):
    page.goto("/accounts/login/")
    found = faults(page, "empty-login")
    sign_in(page, plant.user("admin"))
    seen, more = crawl(page, ["/"], "empty")
    assert {"dashboard", "entry", "materials-new", "reports"} <= seen
    assert found + more == []


def test_the_demo_plants(page):
    demo.build()
    manager = User.objects.get(username="manager")
    manager.set_password(PASSWORD)
    manager.save()
    sign_in(page, manager)
    special = ["/f/wire/control-devices/", "/f/wire/stack-tests/", "/f/paper/recoveries/"]
    seen, found = crawl(page, ["/f/furniture/", "/", *special], "plenty")
    assert {"result", "report-month", "stack-tests-detail", "usage-edit"} <= seen
    assert found == []
