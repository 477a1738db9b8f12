from decimal import Decimal

import pytest

from tests.vocrules.build import codes, judge, lab, paint, sheet, solvent, symbols, use
from vocrules import InvalidInput, Material
from vocrules.plant.formulations import Sheet, check_formulation, compose

DAILY = "permit-daily-less-water"


def content(figure, basis, unit="kg/L", **more):
    return sheet(None, voc_content=figure, voc_content_unit=unit, voc_content_basis=basis, **more)


def voc_per_litre(*formulations, **entry):
    outcome = judge(DAILY, [use(1, **entry)], [paint(*formulations)], on=entry.get("day", 3))
    return float(outcome.symbols["Mo"]), codes(outcome)


@pytest.mark.parametrize(
    ("unit", "litres"),
    [
        ("L", "1"),
        ("mL", "0.001"),
        ("gal", "3.785411784"),
        ("qt", Decimal("3.785411784") / 4),
        ("pt", Decimal("3.785411784") / 8),
        ("fl_oz", Decimal("3.785411784") / 128),
        ("kg", "0.5"),
        ("g", "0.0005"),
        ("lb", Decimal("0.45359237") / 2),
        ("oz", Decimal("0.45359237") / 32),
    ],
)
def test_each_unit_is_exact_and_a_mass_goes_through_the_density(unit, litres):
    outcome = judge(DAILY, [use(1, unit=unit)], [paint(density="2")])
    assert outcome.symbols["Lcw"] == Decimal(litres)


@pytest.mark.parametrize(
    ("density", "unit", "kg_l"),
    [
        ("1.2", "g/mL", 1.2),
        ("1.2", "sg", 1.2),
        ("1200", "g/L", 1.2),
        ("10", "lb/gal", 1.19826427317),
    ],
)
def test_each_density_unit_is_read(density, unit, kg_l):
    assert voc_per_litre(sheet("1", "0", density=density, density_unit=unit))[0] == kg_l


def test_voc_is_read_as_actual_or_less_water_and_exempt_solvent():
    wet = {"solids": "0.3", "water": "0.4", "exempt_volume_fraction": "0.1", "density": "1.25"}
    assert voc_per_litre(content("200", "actual", "g/L", **wet))[0] == 0.2
    assert voc_per_litre(content("200", "less_water", "g/L", **wet))[0] == 0.1


def test_water_by_weight_becomes_volume_at_twenty_degrees():
    coating = paint(water=None, water_weight_fraction="0.39928", density="1.25", solids="0.3")
    assert symbols(judge(DAILY, [use(10)], [coating]), "Lcw") == [5]


@pytest.mark.parametrize(
    ("standard", "terms", "volume"),
    [
        ("ga-2.53-daily", {}, 6),
        ("ga-2.53-daily", {"diluent_volume": "included"}, 7),
        (DAILY, {}, 7),
        ("permit-monthly-less-water", {"diluent_volume": "excluded"}, 6),
    ],
)
def test_the_requirement_decides_whether_thinner_adds_volume(standard, terms, volume):
    coating = paint(solids="0.3", water="0.3", exempt_volume_fraction="0.1")
    half_water = Material("thinner", "diluent", [sheet("0.4", None, "0.5")])
    outcome = judge(standard, [use(10), use(2, "thinner")], [coating, half_water], terms=terms)
    assert symbols(outcome, "Mo", "Md", "Lcw") == [2, 0.8, volume]


def test_cleanup_and_powder_are_not_counted_and_need_no_formulation():
    materials = [paint(), solvent("wash", "cleanup"), Material("powder", "powder")]
    outcome = judge("permit-daily-solids", [use(10), use(5, "wash"), use(99, "powder")], materials)
    assert (outcome.status, outcome.value) == ("compliant", Decimal("0.4"))


@pytest.mark.parametrize(
    ("kind", "stated", "field", "cause"),
    [
        ("coating", sheet("27"), "voc_weight_fraction", "percentage"),
        (
            "coating",
            sheet(solids="0.7", water="0.22", exempt_volume_fraction="0.1"),
            "solids_volume_fraction",
            "102%",
        ),
        ("coating", sheet("0.52", solids_weight_fraction="0.5"), "voc_weight_fraction", "102%"),
        ("coating", sheet("0.7", "0.2", "0.4"), "voc_weight_fraction", "total volatiles"),
        ("coating", sheet(density="10.4"), "density", "unit"),
        ("coating", sheet(density="1.2", density_unit="lb/gal"), "density", "unit"),
        ("coating", sheet(water=None), "water_volume_fraction", "even as 0"),
        ("diluent", sheet("0.5", None, None), "water_volume_fraction", "even as 0"),
        ("coating", sheet(None), "voc_weight_fraction", "even as 0"),
        ("powder", sheet(None, water=None), "voc_weight_fraction", "even as 0"),
        ("diluent", sheet(None, None, "1"), "voc_weight_fraction", "even as 0"),
        (
            "cleanup",
            sheet(None, None, None, exempt_volume_fraction="1"),
            "voc_weight_fraction",
            "even as 0",
        ),
        ("coating", sheet(water_weight_fraction="0"), "water_weight_fraction", "not both"),
        ("coating", sheet(voc_content="1"), "voc_content", "not both"),
        ("coating", content("0.3", ""), "voc_content_basis", "less water"),
        ("coating", content("0.3", "actual", ""), "voc_content_unit", "unit"),
        ("coating", content("3.5", "actual"), "voc_content", "more VOC"),
    ],
)
def test_an_impossible_formulation_is_refused_with_the_likely_cause(kind, stated, field, cause):
    with pytest.raises(InvalidInput, match=cause) as refused:
        check_formulation(stated, kind)
    assert refused.value.field == field


@pytest.mark.parametrize(
    ("kind", "stated"),
    [
        ("coating", sheet(solids="0.71", water="0.3")),
        ("coating", sheet("0.51", solids_weight_fraction="0.5")),
        ("coating", sheet(density="0.5")),
        ("coating", sheet(density="5")),
        ("coating", lab()),
        ("diluent", sheet(None, None, "0")),
        ("cleanup", sheet("0.5", None, None)),
    ],
)
def test_what_is_just_possible_is_accepted(kind, stated):
    assert check_formulation(stated, kind) is None


def test_the_latest_formulation_on_or_before_the_day_applies():
    sheets = [sheet("0.1"), sheet("0.2", since=3), sheet("0.3", since=5)]
    assert [voc_per_litre(*sheets, day=day)[0] for day in (2, 3, 4, 5)] == [0.1, 0.2, 0.2, 0.3]
    assert codes(judge(DAILY, [use(1)], [paint(since=4)])) == {"no_formulation"}


def test_a_batch_formulation_applies_to_its_batch_whatever_its_date_or_letter_case():
    sheets = [sheet("0.1"), lab("0.15", since=2), sheet("0.05", since=20, batch="L-88")]
    assert voc_per_litre(*sheets, batch="l-88")[0] == 0.05
    assert voc_per_litre(*sheets, batch="another")[0] == 0.15


@pytest.mark.parametrize("batch", ["", "7"])
def test_a_lab_result_wins_a_tie_and_any_other_tie_is_refused(batch):
    assert voc_per_litre(lab("0.1", batch=batch), sheet("0.2", batch=batch), batch=batch)[0] == 0.1
    with pytest.raises(InvalidInput, match="tie"):
        paint(lab(batch=batch), lab(batch=batch, **({"since": 9} if batch else {})))


def test_a_lab_result_takes_its_blanks_as_fractions_before_voc_is_worked_out():
    maker = sheet(
        solids="0.3",
        water=None,
        water_weight_fraction="0.39928",
        density="1.25",
        exempt_volume_fraction="0.1",
        solids_weight_fraction="0.3",
    )
    tested = content(
        "0.5", "less_water", source="method24", solids=None, water=None, density="2", since=1
    )
    outcomes = [judge(s, [use(10)], [paint(maker, tested)]) for s in (DAILY, "nsps-tt", "nsps-rr")]
    assert symbols(outcomes[0], "Mo", "Lcw") == [2, 4]
    assert symbols(outcomes[1], "Ls") + symbols(outcomes[2], "Ms") == [3, 6]


def test_the_blanks_come_from_the_batch_s_own_data_sheet_first():
    sheets = [sheet(solids="0.5"), sheet(solids="0.25", batch="7"), lab(batch="7")]
    assert symbols(judge("nsps-tt", [use(8, batch="7")], [paint(*sheets)]), "Ls") == [2]


@pytest.mark.parametrize(
    ("standard", "stated"),
    [
        (DAILY, lab()),
        ("nsps-tt", sheet(solids=None)),
        ("nsps-ee", sheet(solids=None)),
        ("nsps-rr", sheet()),
        ("nsps-tt", content("0.3", "less_water", source="method24", water=None)),
    ],
)
def test_a_figure_that_the_basis_needs_is_never_taken_as_zero(standard, stated):
    outcome = judge(standard, [use(1, method="dip")], [paint(stated)])
    assert (outcome.status, outcome.value, codes(outcome)) == (
        "incomplete",
        None,
        {"missing_property"},
    )


def test_a_higher_lab_result_that_was_not_applied_is_pointed_out():
    pointed = {"method24_not_applied"}
    assert voc_per_litre(sheet(), lab(batch="7", since=20)) == (0.2, pointed)
    assert voc_per_litre(sheet(since=2), lab(since=1)) == (0.2, pointed)
    assert voc_per_litre(sheet(), lab(batch="7"), batch="8") == (0.2, set())
    assert voc_per_litre(sheet(), lab(batch="B-1"), batch="b1") == (0.2, pointed)
    assert voc_per_litre(sheet(), lab(batch="B-1"), batch="B-1") == (0.3, set())
    assert voc_per_litre(sheet(), lab("0.2", batch="7")) == (0.2, set())
    assert voc_per_litre(sheet(), lab(since=20)) == (0.2, set())


def test_a_lab_result_that_cannot_be_squared_with_its_data_sheet_never_passes_unremarked():
    outcome = judge("nsps-tt", [use(1)], [paint(sheet(solids="0.8"), lab("0.1", water="0.5"))])
    assert (outcome.status, codes(outcome)) == ("compliant", {"method24_conflicts"})
    tested = content("0.5", "less_water", source="method24", solids=None, water="0.6")
    outcome = judge("nsps-tt", [use(1)], [paint(sheet(exempt_volume_fraction="0.45"), tested)])
    assert (outcome.status, "method24_conflicts" in codes(outcome)) == ("incomplete", True)


def test_a_lab_result_for_a_pure_thinner_takes_its_lack_of_water_from_the_data_sheet():
    thinner = Material("thinner", "diluent", [sheet(None, None, None), lab("0.99")])
    outcome = judge(DAILY, [use(1), use(1, "thinner")], [paint(), thinner])
    assert symbols(outcome, "Md", "Lcw") == [0.99, 2]


def lacking(standard, *materials, method="air_atomized"):
    entries = [use(1, each.code, method=method) for each in materials]
    return {finding[1:3] for finding in judge(standard, entries, materials).findings}


LESS_WATER = {"voc_content": "0.3", "voc_content_unit": "kg/L", "voc_content_basis": "less_water"}


def test_a_result_asks_only_for_the_figures_that_it_lacks_and_needs():
    bare = paint(lab())
    assert lacking("ga-2.33-daily", bare) == {("paint", "water content")}
    assert lacking("nsps-tt", bare) == {("paint", "solids by volume")}
    assert lacking("nsps-rr", bare) == {("paint", "solids by weight")}
    assert lacking("nsps-mm-guide", bare, method="electrodeposition") == {
        ("paint", "solids by volume")
    }
    dry = paint(lab(solids="0.5"))
    assert lacking("nsps-ee", dry, method="hvlp") == {("paint", "HVLP spray")}
    assert lacking("nsps-mm-guide", dry) == {
        ("paint", "water content"),
        ("paint", "Air-atomized spray"),
    }
    wet = paint(lab(None, solids_weight_fraction="0.5", **LESS_WATER))
    assert lacking("nsps-rr", wet) == {("paint", "water content")}


@pytest.mark.parametrize("standard", ["nsps-ee", "nsps-rr"])
def test_a_thinner_is_asked_for_neither_solids_nor_a_method(standard):
    thinner = Material("thinner", "diluent", [lab(None, **LESS_WATER)])
    found = lacking(standard, paint(solids_weight_fraction="0.5"), thinner)
    assert found == {("thinner", "water content")}


def test_a_thinner_s_solids_never_count_as_coating_solids():
    thinner = Material("thinner", "diluent", [sheet("0.9", "0.1")])
    outcome = judge("permit-monthly-solids", [use(10), use(10, "thinner")], [paint(), thinner])
    assert symbols(outcome, "Ls", "G") == [5, 2.2]


def test_voc_by_weight_follows_from_a_content_and_cleanup_need_not_state_water():
    stated = sheet(None, None, None, density="1.5", **LESS_WATER)
    assert compose(Sheet(stated), "cleanup").voc_weight == Decimal("0.2")


def test_exempt_solvent_borrowed_for_a_lab_result_counts_toward_the_whole():
    material = paint(sheet(water="0.2", exempt_volume_fraction="0.3"), lab(solids="0.6"))
    assert codes(judge("nsps-tt", [use(1)], [material])) == {"method24_conflicts"}


def test_a_lab_result_replaced_by_a_later_lab_result_is_not_pointed_out():
    material = paint(sheet(), lab("0.4"), lab("0.3", since=1))
    assert codes(judge("nsps-tt", [use(1)], [material])) == set()


def test_a_lab_result_may_leave_water_out_but_no_sheet_may_overfill_with_it():
    check_formulation(lab(None, **LESS_WATER), "coating")
    with pytest.raises(InvalidInput, match="120% of the volume"):
        check_formulation(sheet("0", None, "0.7", exempt_volume_fraction="0.5"), "coating")


def test_a_lab_result_of_the_day_kept_out_by_a_batch_s_data_sheet_is_pointed_out():
    material = paint(sheet(batch="B1"), lab("0.4", since=3))
    assert codes(judge("nsps-tt", [use(1, batch="B1")], [material])) == {"method24_not_applied"}


def test_a_batch_s_lab_result_is_weighed_with_that_batch_s_own_water():
    def noted(water):
        own = [sheet(water=water, solids="0.1", batch="B1"), lab(None, batch="B1", **LESS_WATER)]
        return codes(judge("nsps-tt", [use(1)], [paint(sheet(), *own)]))

    assert (noted("0.1"), noted("0.5")) == ({"method24_not_applied"}, set())


@pytest.mark.parametrize(
    ("general", "of_a_batch"),
    [(lab(None, **LESS_WATER), lab(batch="B1")), (lab(), lab(None, batch="B1", **LESS_WATER))],
)
def test_lab_results_whose_voc_is_unknown_are_not_compared(general, of_a_batch):
    assert codes(judge("nsps-tt", [use(1)], [paint(general, of_a_batch)])) == {"missing_property"}
