"""Made-up files in the layouts of accounting systems, data loggers and historians."""

import json
from datetime import datetime
from decimal import Decimal

import pytest

from .files import LEDGERS

CASES = json.loads((LEDGERS / "expected.json").read_text())
# The files that leave something open, with the answers that give their rows.
ANSWERS = {
    "order-date-and-receipt-date.csv": ["quantity=D"],
    "odoo-order.csv": ["quantity=F"],
    "year-first.csv": ["date-order=ymd"],
    "zone-in-heading.csv": ["zone=stated"],
    "historian-tags.csv": ["tag=RTO_CHAMBER"],
}


def stored(plant, kind):
    if kind == "materials":
        sheets = plant.records("formulations")
        return [
            (f.material.code, each["cas"], Decimal(each["weight_fraction"]))
            for f in sheets
            for each in f.ingredients
        ]
    found = plant.records(kind).order_by("id")
    if kind == "temperatures":
        return [(r.at, r.temperature, r.unit) for r in found]
    return [(str(r.date), r.material.code, r.quantity, r.unit) for r in found]


def expected(case):
    if case["kind"] == "temperatures":
        return [(datetime.fromisoformat(at), Decimal(heat), u) for at, heat, u in case["rows"]]
    return [(*row[:2], Decimal(row[2]), *row[3:]) for row in case["rows"]]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_each_file_is_read_rightly_or_asked_about(works, import_file, case):
    data, options = (LEDGERS / case["file"]).read_bytes(), case["options"]
    if answers := ANSWERS.get(case["file"]):
        assert case["may_ask"]
        asked = import_file(works, case["kind"], data, *options)
        assert asked.failed and not stored(works, case["kind"])
        assert all(f"--answer {answer} " in asked.err for answer in answers)
        options = [*options, *(f"--answer={answer}" for answer in answers)]
    ran = import_file(works, case["kind"], data, *options)
    assert ran.err == ""
    assert stored(works, case["kind"]) == expected(case)
