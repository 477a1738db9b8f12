import csv
from decimal import Decimal as D
from pathlib import Path

import pytest

from records.cas import read_cas
from vocrules.plant import substances
from vocrules.plant.substances import (
    ALL_HAPS,
    ASSUMED_NONE,
    EACH_HAP,
    ORGANIC_HAPS,
    STATED,
    UNSTATED,
    Contents,
    Ingredient,
    classify,
    shares,
)

XYLENES, M_XYLENE, TOLUENE, MEK, ACETONE = "1330-20-7", "108-38-3", "108-88-3", "78-93-3", "67-64-1"


def row(cas, share="0.1", name="", **said):
    return Ingredient(cas, name, D(share), **said)


def listing(*rows, haps=()):
    return shares(Contents(rows, tuple(haps)))


def test_every_number_in_the_tables_has_its_check_digit():
    folder = Path(substances.__file__).parent / "substance_tables"
    rows = [
        r for path in folder.glob("*.csv") for r in csv.DictReader(path.read_text().splitlines())
    ]
    numbers = [r["cas"] for r in rows if r.get("cas")]
    assert len(numbers) > 300 and list(map(read_cas, numbers)) == numbers


def test_a_sheet_s_ingredients_become_shares():
    found = listing(
        row(XYLENES, "0.06"),
        row(M_XYLENE, "0.06"),
        row(TOLUENE),
        row("7789-06-2", "0.02"),
        row(MEK),
        row(ACETONE, "0.2"),
    )
    each = {XYLENES: D("0.12"), TOLUENE: D("0.1"), "chromium_compounds": D("0.02")}
    assert found.of(EACH_HAP) == each
    assert found.of(ALL_HAPS) == {ALL_HAPS: D("0.24")}
    assert found.of(ORGANIC_HAPS) == {ORGANIC_HAPS: D("0.22")}
    named = [found.of(cas)[cas] for cas in (XYLENES, M_XYLENE, MEK, ACETONE)]
    assert named == [D("0.12"), D("0.06"), D("0.1"), D("0.2")]
    assert found.exempt_weight() == D("0.2")


@pytest.mark.parametrize(
    ("cas", "name", "said", "haps", "organic"),
    [
        ("95-48-7", "", "", ["1319-77-3"], True),
        ("112-34-5", "Butyl Carbitol", "", ["glycol_ethers"], True),
        ("111-76-2", "Glycol ether EB", "", [], False),
        ("108-65-6", "PM acetate", "", [], False),
        ("105-60-2", "Caprolactam", "", [], False),
        ("75-09-2", "", "", ["75-09-2"], True),
        ("7647-01-0", "", "", ["7647-01-0"], False),
        ("6700-85-2", "Cobalt octoate", "", ["cobalt_compounds"], False),
        ("", "Lead chromate", "", ["chromium_compounds", "lead_compounds"], False),
        ("1344-37-2", "Yellow pigment", "", ["chromium_compounds", "lead_compounds"], False),
        ("", "Lead-free drier", "", [], False),
        ("", "Xylene (mixed isomers)", "", [XYLENES], True),
        ("", "ETHYL BENZENE", "", ["100-41-4"], True),
        ("", "Glycol ether", "", ["glycol_ethers"], True),
        ("", "Urethane", "", [], False),
        ("", "Trade secret", "glycol_ethers", ["glycol_ethers"], True),
        ("", "Drier", "manganese_compounds", ["manganese_compounds"], False),
        ("", "Chromophore 12", "not_hap", [], False),
        (TOLUENE, "", "not_hap", [], False),
        (TOLUENE, "", "inorganic_hap", [TOLUENE], False),
        (MEK, "", "organic_hap", [MEK], True),
        ("", "Secret  one", "organic_hap", ["SECRET ONE"], True),
    ],
)
def test_the_tables_or_staff_say_what_an_ingredient_is(cas, name, said, haps, organic):
    found = classify(row(cas, name=name, counts_as=said))
    assert (list(found.haps), found.organic) == (haps, organic)


def test_a_compound_of_two_metals_counts_once_among_all_haps():
    assert listing(row("7758-97-6")).of(ALL_HAPS) == {ALL_HAPS: D("0.1")}


def test_staff_overrule_the_exempt_list():
    found = listing(row(ACETONE, exempt=False), row("", "0.3", "Siloxane", exempt=True))
    assert found.exempt_weight() == D("0.3")


def test_rows_given_as_haps_stay_haps_and_count_once_at_the_higher_share():
    found = listing(
        row(MEK, "0.3", counts_as="not_hap"),
        row(TOLUENE, "0.1"),
        haps=[row(MEK, "0.2"), row(TOLUENE, "0.15"), row(M_XYLENE)],
    )
    assert found.of(EACH_HAP) == {MEK: D("0.3"), TOLUENE: D("0.15"), XYLENES: D("0.1")}


@pytest.mark.parametrize(
    ("contents", "haps", "acetone", "totals"),
    [
        (Contents(), False, False, False),
        (Contents(status=ASSUMED_NONE), False, False, True),
        (Contents(status=STATED), True, False, True),
        (Contents(haps=(row(XYLENES),)), True, False, True),
        (Contents(ingredients=()), True, True, True),
    ],
)
def test_unstated_is_not_zero(contents, haps, acetone, totals):
    found = shares(contents)
    for substance in (ALL_HAPS, ORGANIC_HAPS, EACH_HAP, TOLUENE):
        assert (found.of(substance) is not None) == haps
        assert (found.of(substance, for_totals=True) is not None) == totals
    assert (found.of(ACETONE) is not None) == acetone


def test_a_lab_result_that_lists_none_takes_its_data_sheet_s():
    sheet = Contents((row(TOLUENE),))
    for lab in (Contents(), Contents(()), Contents(status=STATED), Contents(status=ASSUMED_NONE)):
        assert shares(lab, sheet).of(EACH_HAP) == {TOLUENE: D("0.1")}
    assert shares(Contents((row(XYLENES),)), sheet).of(EACH_HAP) == {XYLENES: D("0.1")}
    assert shares(Contents(status=ASSUMED_NONE), Contents()).status == UNSTATED
    assert shares(Contents(()), Contents()).of(ALL_HAPS) == {}


@pytest.mark.parametrize(
    ("cas", "name", "said", "default"),
    [
        ("64742-95-6", "Aromatic naphtha", "", "0.02"),
        ("64742-95-6", "Light aromatic solvent", "", "0.05"),
        ("", "Lactol spirits", "", "0.15"),
        ("64742-48-9", "Naphtha (petroleum), hydrotreated heavy", "", "0"),
        ("", "Aliphatic petroleum distillates", "", "0.03"),
        ("", "Heavy naphtha", "", "0.06"),
        ("", "Thinner base", "aliphatic_blend", "0.03"),
        ("64742-95-6", "Aromatic naphtha", "not_hap", "0"),
        ("", "Zinc naphthenate", "", "0"),
    ],
)
def test_a_solvent_blend_s_default_counts_only_where_it_is_asked_for(cas, name, said, default):
    found = listing(row(cas, "0.5", name, counts_as=said))
    assert found.organic_haps(blend_defaults=True) == D(default) / 2
    assert (found.organic_haps(), found.of(ALL_HAPS)) == (0, {})


@pytest.mark.parametrize(
    ("rows", "counted"),
    [
        ([row(TOLUENE, "0.0009")], "0"),
        ([row(TOLUENE, "0.001")], "0.001"),
        ([row(TOLUENE, "0.009", carcinogen=False)], "0"),
        ([row(TOLUENE, "0.01", carcinogen=False)], "0.01"),
        ([row(XYLENES, "0.0006"), row(M_XYLENE, "0.0006")], "0.0012"),
    ],
)
def test_a_trace_does_not_count_against_no_organic_hap(rows, counted):
    assert listing(*rows).organic_haps(without_traces=True) == D(counted)
    assert listing(*rows).organic_haps() == sum(each.weight_fraction for each in rows)
