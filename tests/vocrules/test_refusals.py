"""What the engine refuses as a library, at the very edge of what it takes."""

from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest

from tests.vocrules.build import march, plant, requirement, run, sheet, stack_test, stream, use
from vocrules import (
    ApprovedEfficiency,
    Device,
    InvalidInput,
    Material,
    Operation,
    Requirement,
    Service,
    StatedCapture,
)
from vocrules.plant.formulations import check_formulation
from vocrules.plant.temperatures import check_temperature


def logged(**entry):
    return Operation("line", [use(**{"quantity": 1, **entry})])


def served(first, last):
    def device(code, *dates):
        return Device(code, "thermal", [Service("line", *map(march, dates))])

    return plant([], devices=[device("one", 10, 20), device("two", first, last)])


def approved(value):
    own = (ApprovedEfficiency("hvlp", Decimal(value), "Letter"),)
    return requirement("nsps-ee", transfer_efficiencies=own)


def claimed(prior, evidence="usage"):
    return requirement("nsps-ee", exemption=evidence, prior_year_use=Decimal(prior))


def captured(*values):
    return stack_test(capture_efficiencies=[StatedCapture("line", Decimal(v), "") for v in values])


def one_run(**figures):
    return stack_test(runs=[run(**figures)])


def stated(**figures):
    check_formulation(sheet(**figures), "coating")


def content(kg_l):
    voc = {"voc_content_unit": "kg/L", "voc_content_basis": "actual"}
    stated(voc=None, voc_content=Decimal(kg_l), **voc)


def wet(solids_by_weight):
    """0.5 L of water in a litre of 2 kg is 24.955% by weight; with the VOC, 44.955%."""
    stated(density="2", water="0.5", solids="0.2", solids_weight_fraction=solids_by_weight)


def heat(degrees, unit):
    check_temperature("temperature", Decimal(degrees), unit)


# A way to build something, the arguments that it just takes, those it just refuses, and the field.
EDGES = [
    (lambda kind: Material("m", kind), ["powder"], ["paint"], "kind"),
    (lambda amount: logged(quantity=amount), ["0.001"], [0], "quantity"),
    (lambda last: logged(through=last), [3], [2], "through"),
    (lambda last: logged(through=last), [31], [date(2025, 4, 1)], "through"),
    (served, [1, 9], [1, 10], "operations"),
    (served, [21, 31], [20, 31], "operations"),
    (lambda id: Requirement("line", id, march(1)), ["nsps-ee"], ["nsps-xx"], "standard"),
    (lambda last: requirement("nsps-ee", 5, last), [5], [4], "effective_to"),
    (claimed, [0], ["-0.1"], "prior_year_use"),
    (claimed, [0, "purchases"], [0, "invoices"], "exemption"),
    (lambda v: requirement("nsps-mm-prime-edp", edp_volume_l=v), ["0.5"], ["0"], "edp_volume_l"),
    (approved, ["0.01"], [0], "transfer_efficiencies"),
    (approved, [1], ["1.01"], "transfer_efficiencies"),
    (lambda day: stack_test(5, valid_until=day), [5], [4], "valid_until"),
    (captured, [0], ["-0.01"], "capture_efficiencies"),
    (captured, [1], ["1.01"], "capture_efficiencies"),
    (captured, [1], [1, 1], "capture_efficiencies"),
    (lambda minutes: one_run(minutes=minutes), ["0.5"], [0], "runs"),
    (lambda dscm: one_run(sample=dscm), ["0.001"], [0], "runs"),
    (lambda ppmv: one_run(more=[stream("inlet", ppmv)]), [1_000_000], [1_000_001], "runs"),
    (lambda kg_l: stated(density=kg_l), ["5"], ["5.01"], "density"),
    (lambda share: stated(solids=share), ["1"], ["1.001"], "solids_volume_fraction"),
    (content, [0], ["-0.01"], "voc_content"),
    (wet, ["0.56045"], ["0.56046"], "voc_weight_fraction"),
    (heat, [-90, "C"], ["-90.1", "C"], "temperature"),
    (heat, [2000, "C"], ["2000.1", "C"], "temperature"),
    (heat, [-130, "F"], ["-130.1", "F"], "temperature"),
    (heat, [3632, "F"], ["3632.1", "F"], "temperature"),
]


@pytest.mark.parametrize(("build", "taken", "refused", "field"), EDGES)
def test_just_past_the_edge_is_refused_by_its_field(build, taken, refused, field):
    build(*taken)
    with pytest.raises(InvalidInput, match=f"^{field}: ") as refusal:
        build(*refused)
    assert refusal.value.field == field


def test_a_test_s_shortfalls_are_told_by_run():
    short = replace(stack_test(), runs=[run(), run(minutes=45)])
    assert short.shortfalls() == [
        "The test has 2 of the 3 runs needed.",
        "Run 2 lasted 45 minutes, under 60.",
    ]
