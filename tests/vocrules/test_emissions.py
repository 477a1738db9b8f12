"""One line's month as masses. Paint is 1 kg/L with 0.2 kg of VOC in a litre."""

from datetime import date
from decimal import Decimal

import pytest

from tests.vocrules.build import (
    adsorber,
    lab,
    march,
    oxidizer,
    paint,
    plant,
    sheet,
    solvent,
    stack_test,
    use,
)
from vocrules import (
    Contents,
    Device,
    ExcursionDays,
    Ingredient,
    Material,
    Operation,
    Service,
    tally,
)
from vocrules.plant.substances import ASSUMED_NONE

TOLUENE = "108-88-3"


def month(entries, materials=None, pollutants=None, as_of=date.max, **records):
    whole = plant(entries, materials, **records)
    for material in whole.materials.values():
        for each in material.formulations:
            haps = (pollutants or {}).get(each.id, {}).items()
            listed = tuple(Ingredient(cas, "", share) for cas, share in haps)
            material.contents[each] = Contents(None, listed, ASSUMED_NONE)
    return tally(whole, "line", march(1), as_of).emissions


def notes(found):
    return [(note.code, note.subject, note.detail) for note in found.notes]


def test_every_kind_of_material_counts_by_its_mass():
    materials = [paint(density="1.5"), solvent(), solvent("wash", "cleanup")]
    entries = [use(100), use(30, unit="kg"), use(10, "thinner"), use(5, "wash")]
    assert month(entries, materials) == ({"voc": (30 + 6 + 8 + 4,) * 2}, (), None)


def test_an_oxidizer_is_credited_for_controlled_entries_but_never_for_powder():
    materials = [paint(), Material("dust", "powder", [sheet("0.01")])]
    entries = [use(100), use(50, controlled=False), use(100, "dust")]
    device = oxidizer(stack_test(), excursions=[ExcursionDays(march(3), march(3))])
    found = month(entries, materials, devices=[device])
    assert found[:2] == ({"voc": (31, 20 * Decimal("0.19") + 10 + 1)}, ())


@pytest.mark.parametrize(
    ("recovered", "emitted", "noted"),
    [(5, 15, []), (20, 0, []), (21, 20, [("recovery_exceeds_use", "adsorber", "2025-03")])],
)
def test_recovery_is_taken_off_unless_it_is_more_than_was_used(recovered, emitted, noted):
    found = month([use(100)], devices=[adsorber((3, recovered))])
    assert (found.amounts["voc"], notes(found)) == ((20, emitted), noted)


def test_a_shared_adsorber_is_split_by_controlled_mass_with_controlled_cleanup():
    materials = [paint(), solvent("wash", "cleanup", "1")]
    other = [use(100), use(40, "wash"), use(500, "wash", controlled=False)]
    others = [Operation("other", other, [(march(1), march(31))])]
    device = adsorber((3, 40), lines=("line", "other"))
    assert month([use(100)], materials, devices=[device], others=others).amounts["voc"] == (20, 10)


def test_a_sharing_line_s_gap_holds_back_recovery_but_not_destruction():
    shared = adsorber((20, 10), lines=("line", "other"), first=march(16))
    devices = [oxidizer(stack_test(), last=march(15)), shared]
    entries = [use(100), use(100, day=20), use(1, "new")]
    materials = [paint(), Material("new", "coating")]
    found = month(entries, materials, devices=devices, others=[Operation("other")])
    assert found.amounts["voc"].emitted_kg == 20 * Decimal("0.19") + 20
    assert [code for code, *_ in notes(found)] == ["no_formulation", "shared_device_incomplete"]


def test_days_after_the_last_due_are_not_missing_but_their_entries_are_checked():
    materials = [paint(), Material("new", "coating")]
    found = month([use(1, day=2), use(1, "new", day=9)], materials, as_of=march(4), idle=())
    assert notes(found) == [
        ("missing_days", "line", "2025-03-01, 2025-03-03 to 2025-03-04"),
        ("no_formulation", "new", "2025-03-09"),
    ]


def test_an_entry_whose_mass_is_unknown_is_left_out_and_blocks():
    content = {"voc_content": "0.3", "voc_content_unit": "kg/L", "voc_content_basis": "less_water"}
    materials = [paint(sheet(), sheet("0.3", since=4)), paint(lab(None, **content), code="wet")]
    found = month([use(100, through=5), use(100, "wet")], materials)
    assert found.amounts == {} and all(note.finding.blocking for note in found.notes)
    assert notes(found) == [
        ("change_within_span", "paint", "2025-03-03 to 2025-03-05"),
        ("missing_property", "wet", "water content"),
    ]


@pytest.mark.parametrize(("in_the_lab_result", "kg"), [({}, 10), ({TOLUENE: Decimal("0.15")}, 15)])
def test_a_lab_result_s_own_pollutants_come_before_the_data_sheet_s(in_the_lab_result, kg):
    materials = [paint(sheet(id=1), lab(id=2))]
    found = month([use(100)], materials, {1: {TOLUENE: Decimal("0.1")}, 2: in_the_lab_result})
    assert found.amounts == {"voc": (30, 30), TOLUENE: (kg, kg), "all_haps": (kg, kg)}


def test_a_device_with_no_test_earns_nothing():
    device = Device("oxidizer", "thermal", [Service("line", date.min)])
    found = month([use(100)], devices=[device])
    assert found.amounts["voc"] == (20, 20) and not found.findings()[0].blocking


def test_an_unknown_mass_that_never_reached_the_adsorber_holds_back_no_recovery():
    materials = [paint(), Material("wash", "cleanup")]
    unknown = use(1, "wash", controlled=False)
    others = [Operation("other", [unknown], [(march(1), march(31))])]
    device = adsorber((3, 5), lines=("line", "other"))
    found = month([use(100), unknown], materials, devices=[device], others=others)
    assert found.amounts["voc"] == (20, 15)
