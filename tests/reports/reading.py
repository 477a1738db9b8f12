"""Reports as their readers get them."""

import json
import re
from html import unescape
from io import BytesIO

from pypdf import PdfReader

from compliance.reports.naming import report_named
from compliance.reports.signing import sign
from tests.compliance.test_permit_cases import FOLDER


def pages_of(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(pdf)).pages]


def monthly(plant, name="2025-03.pdf"):
    response = plant.api("inspector").get(f"reports/monthly/{name}")
    assert response.status_code == 200, response.content
    return response.content


def text_of(response):
    assert response.status_code == 200
    main = response.content.decode().partition("<main")[2].partition(">")[2]
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", main)).split())


def page_text(plant, route, *arguments, role="inspector"):
    return text_of(plant.client(role).get(plant.url(route, *arguments)))


def signed(plant, name="2025-03"):
    return sign(plant.facility, plant.user(), report_named(name), "Dana Okafor", "Plant manager")


def small_plant(plant, first="2025-01-01", standard="permit-daily-less-water", **requirement):
    """One line, idle unless it has an entry, and a paint of 0.3 kg/L under a limit of 0.4."""
    plant.add("operations", code="line", name="Line", idle_weekdays=[1, 2, 3, 4, 5, 6, 7])
    terms = {"limit": "0.4", "limit_unit": "kg/L", "effective_from": first, **requirement}
    plant.add("requirements", operation="line", standard=standard, **terms)
    for code, kind, voc in (("paint", "coating", "0.3"), ("thinner", "diluent", "1")):
        plant.add("materials", code=code, name=code.title(), kind=kind)
        plant.add(
            "formulations",
            material=code,
            effective_from="2020-01-01",
            source="manufacturer",
            density="1",
            density_unit="kg/L",
            voc_weight_fraction=voc,
            water_volume_fraction="0",
        )
    return plant


def permit_plant(plant, name):
    """One of tests/permit_cases, closed."""
    case = json.loads((FOLDER / f"{name}.json").read_text("utf-8"))
    for slug, items in case["post"].items():
        plant.add_all(slug, items)
    plant.close(case["close_through"])
    return plant


def use(plant, day, material="paint", litres="100"):
    item = {"date": day, "material": material, "quantity": litres, "unit": "L"}
    return plant.add("usage", operation="line", **item)
