"""The workings as an inspector reads them. `workings.txt` holds each case's, step by step."""

from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

from tests.vocrules.build import (
    adsorber,
    march,
    oxidizer,
    paint,
    result,
    sheet,
    solvent,
    stack_test,
    use,
)
from vocrules import ApprovedEfficiency, Operation, StatedCapture, explain
from vocrules.units import US

AS_PRINTED = sheet(
    None,
    water=None,
    density="10",
    density_unit="lb/gal",
    voc_content="2.5",
    voc_content_unit="lb/gal",
    voc_content_basis="less_water",
    water_weight_fraction="0.2",
)
APPROVED = (ApprovedEfficiency("hvlp", Decimal("0.65"), "Letter of 4 May"),)
STATED = [StatedCapture("line", Decimal("0.8"), "Method 204")]
OTHER = Operation("other", [use(300)], [(march(1), march(31))])
PARTLY = [use(100), use(50, controlled=False)]


def dipped(litres, **terms):
    entries = [use(litres, method="electrodeposition")]
    return result("nsps-mm-prime-edp", entries, terms={"edp_volume_l": "1000", **terms})


CASES = {
    "A Georgia day in pounds": lambda: result(
        "ga-2.33-daily",
        [use(30, unit="gal"), use(10, unit="gal"), use(2, "thinner", unit="gal")],
        [paint(AS_PRINTED), solvent()],
        terms={"limit": "3.0", "limit_unit": "lb/gal", "rounding_approval": "Permit 4.2"},
    ),
    "Transfer efficiency, a bypass and a lost exemption": lambda: result(
        "nsps-ee",
        [use(100, method="dip"), use(50, method="hvlp", controlled=False), use(5, "thinner")],
        terms={"transfer_efficiencies": APPROVED, "exemption": "usage", "prior_year_use": "4800"},
        devices=[oxidizer(stack_test())],
    ),
    "Coil, partly under an oxidizer": lambda: result(
        "nsps-tt", PARTLY, devices=[oxidizer(stack_test(capture_efficiencies=STATED))]
    ),
    "Coil, partly under a shared adsorber": lambda: result(
        "nsps-tt", PARTLY, devices=[adsorber((3, 40), lines=("line", "other"))], others=[OTHER]
    ),
    "Coil, each coating": lambda: result("nsps-tt", [use(100)], [paint(voc="0.1")]),
    "Coil, all controlled": lambda: result("nsps-tt", [use(100)], devices=[oxidizer(stack_test())]),
    "Two devices in a month with days missing": lambda: result(
        "permit-monthly-less-water",
        [use(100), use(100, day=20), use(10, "thinner")],
        devices=[
            oxidizer(stack_test(), last=march(15)),
            adsorber((20, 6), (21, 4), first=march(16)),
        ],
        idle=(),
    ),
    "Tape, recovered with a bypass": lambda: result(
        "nsps-rr", PARTLY, [paint(solids_weight_fraction="0.6")], devices=[adsorber((3, 15))]
    ),
    "Tape, exempt": lambda: result(
        "nsps-rr",
        [use(100)],
        terms={"exemption": "usage", "prior_year_use": "0", "first": date(2024, 4, 1)},
    ),
    "Electrodeposition, little turnover": lambda: dipped(60),
    "Electrodeposition, some turnover": lambda: dipped(200),
    "Electrodeposition, full turnover": lambda: dipped(320),
    "Electrodeposition, a short month": lambda: dipped(60, last=20),
}


def written(case):
    return "\n".join(" | ".join(filter(None, step)) for step in CASES[case]().workings)


@pytest.mark.parametrize("case", CASES)
def test_the_workings_read_as_they_should(case):
    text = Path(__file__).with_name("workings.txt").read_text(encoding="utf-8")
    expected = dict(block.strip().split("\n", 1) for block in text.split("\n\n"))
    assert written(case) == expected[f"# {case}"]


def in_pounds(standard, **terms):
    enamel = sheet("0.26", density="10.4", density_unit="lb/gal")
    judged = result(standard, [use("31.9", unit="gal")], [paint(enamel)], terms=terms)
    return [f"{step.numbers} = {step.result}" for step in explain(*judged, units=US)]


def test_gallons_and_pounds_are_converted_only_at_the_end_and_only_if_the_limit_needs_it():
    steps = in_pounds("permit-daily-less-water", limit="3.0", limit_unit="lb/gal")
    assert steps[0] == "31.9 × 10.4 × 0.26 = 86.2576 lb" and "kg" not in " ".join(steps)
    *before, converted, _ = in_pounds("permit-daily-less-water", limit="0.36", limit_unit="kg/L")
    assert (before, converted) == (steps[:-1], "2.704 ÷ 8.345404 = 0.3240107 kg/L")


@pytest.mark.parametrize(
    ("standard", "stated", "cited"),
    [
        ("nsps-ss", (), {"T": "60.453(b)(1)(i)(C)", "G": "60.453(b)(1)(i)(D)"}),
        ("nsps-rr", (), dict.fromkeys("FER", "60.444(c)(4)")),
        ("nsps-ww-base", STATED, {"F": "60.493(b)(2)(i)(A)"}),
        ("nsps-ww-base", (), {"F": "not this rule's method"}),
    ],
)
def test_each_step_cites_its_own_paragraph(standard, stated, cited):
    devices = [oxidizer(stack_test(capture_efficiencies=stated))]
    coating = paint(solids_weight_fraction="0.6")
    steps = result(standard, [use(100, method="dip")], [coating], devices=devices).workings
    citations = {step.symbol: step.citation for step in steps}
    assert all(citations[symbol].endswith(rule) for symbol, rule in cited.items())


def test_a_value_a_hair_over_its_limit_is_shown_with_the_digits_that_tell_them_apart():
    *_, last = result("nsps-tt", [use(100)], [paint(voc="0.140000001")]).workings
    assert last.numbers == "0.280000002 > 0.28 kg/L"
