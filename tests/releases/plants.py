"""The made-up site behind each release's backup. It runs inside a scratch site's own process.

To add a release: `python -m tests.releases.plants tests/releases/VERSION.zip`.
"""

import json
import sys
import tempfile
from pathlib import Path

from tests.control.equipment import readings
from tests.processes import Site

PURCHASE = {
    "date": "2025-03-03",
    "material": "paint",
    "quantity": "55.0",
    "unit": "gal",
    "external_id": "PO-1",
}
SENT = {"purchases": [PURCHASE], "temperatures": readings("2025-03-04T08:00", 6, 700)}


def build():
    from django.core.files.uploadedfile import SimpleUploadedFile

    from compliance.equipment.explanations import explain
    from compliance.monitoring.models import Event
    from facilities.recordkeeping.kind import all_kinds
    from facilities.services.documents import attach
    from records.imports import uploads
    from records.imports.storing.run import run
    from tests.control.equipment import equip
    from tests.plant import CASES, Plant, read_case
    from tests.reports.reading import signed

    for case in CASES:
        Plant(case).load(case).close(read_case(case)["close_through"])
    plant = Plant("acme")
    equip(plant)
    for slug, items in SENT.items():
        plant.add_all(slug, items)
    cap = {"pollutant": "voc", "limit": "9", "limit_unit": "ton", "period": "12_months"}
    plant.add("caps", code="cap", name="Cap", effective_from="2025-03-01", **cap)
    sheet = SimpleUploadedFile("sheet.pdf", b"%PDF made up")
    attach(all_kinds()["materials"], plant.facility, None, plant.records("materials")[0].pk, sheet)
    log = b"Date,Paint (L)\n2025-03-06,80\n"
    upload = uploads.describe(plant.facility, None, "usage", "log.csv", log)
    run(upload, log, None, lambda *_: None, store=True)
    plant.close("2025-03-31")
    explain(Event.objects.get(facility=plant.facility), None, {"cause": "Flame out"})
    plant.correct("usage", plant.records("usage")[0], quantity="90")
    plant.close("2025-03-31")
    signed(plant)
    build_permits()


def build_permits():
    """Every kind of limit, with checks, deviations, an adopted rule and a signed certification."""
    from compliance.reports.naming import report_named
    from compliance.reports.signing import sign
    from tests.compliance.test_permit_cases import FOLDER
    from tests.plant import Plant

    plants = {}
    for path in sorted(FOLDER.glob("*.json")):
        case, plant = json.loads(path.read_text(encoding="utf-8")), Plant(path.stem)
        for slug, items in case["post"].items():
            plant.add_all(slug, items)
        plant.close(case["close_through"])
        plants[path.stem] = plant
    plant = plants["hap-rates"]
    rule = {"rule": "neshap-rrrr", "option": "rate", "source": "existing"}
    plant.add("adopted-rules", operation="furniture", effective_from="2024-01-01", **rule)
    plant.add("reported-deviations", description="An open drum", start="2024-03-04")
    plant.add("permits", code="v", name="V-1", effective_from="2024-01-01")
    elsewhere = plant.add(
        "conditions", permit="v", number="1", text="Lids", tracked_elsewhere="Log"
    )
    plant.close("2024-12-31")
    year = report_named("certification-2024")
    sign(plant.facility, plant.user(), year, "Dana Okafor", "Manager", attested=[elsewhere.pk])


def close_again():
    """Prints how many results a close of the same days stores, and how many resends are new."""
    from compliance.closing.run import close, closed_through
    from facilities.models import Facility
    from facilities.recordkeeping.kind import all_kinds
    from facilities.recordkeeping.storing import store

    acme = Facility.objects.get(code="acme")
    sent = [each for slug in SENT for each in store(all_kinds()[slug], acme, None, SENT[slug])]
    stored = [close(each, closed_through(each)).total() for each in Facility.objects.all()]
    print(sum(stored), sum(each.created for each in sent))


def amended_and_explained():
    """Prints the reports that are amended, and the cause of each deviation that has one."""
    from datetime import date

    from compliance.deviations.listing import deviations
    from compliance.reports.signatures import signatures_of
    from compliance.results.reader import Reader
    from facilities.models import Facility
    from vocrules import Period

    acme = Facility.objects.get(code="acme")
    found = deviations(Reader(acme), Period(date.min, date.max))
    print([each.report_name for each in signatures_of(acme) if each.amended])
    print([(each.kind, each.cause) for each in found if each.cause])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        site = Site(Path(folder))
        site.run("migrate")
        site.python("from tests.releases.plants import build; build()")
        print(site.run("backup", Path(sys.argv[1]).resolve()))
