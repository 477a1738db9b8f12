import pytest

from ..files import HEADER
from .plant import notes, read, records, refusal, usage

XYLENE = ("2025-03-03", "booth-1", "xylene", 2, "gal")
ENAMEL = ("2025-03-03", "booth-1", "grey-enamel", 40, "gal")
WIDE = "Date,Line,Grey Enamel (gal),Xylene (gal)\n"


@pytest.mark.parametrize(
    "data",
    [
        "Day,Date,Booth #,Paint,Gallons Used\nMon,3/3/25,Booth #1,XYLENE,2",
        "usage_date,emissionUnit,product_name,qty_gal\n3/3/25,booth 1,Xylene,2",
        "Date,Line,Material,Amount\n,,,(gallons)\n3/3/25,Booth 1,Xylene,2",
        ",,Material,Gallons\nDate,Line,Name,Used\n3/3/25,Booth 1,Xylene,2",
        "Line: Booth 1\nDate,Material,Qty (gal.)\n3/3/25,Xylene,2",
        "Date,Material,Qty [US gal]\nBooth 1\n3/3/25,Xylene,2",
        "Date,Line,Material,Gal,VOC (lb),Cost\n3/3/25,Booth 1,Xylene,2,14.4,30",
        "Date,Line,Material,Gal\n3/3/25,,,\n,Booth 1,Xylene,2\nSigned: J. Doe",
        "Date,Material,Booth 1,Booth 2,Unit\n3/3/25,Xylene,2,,gal",
        "Line,Material,Unit,3/3/25,3/4/25,Total\nBooth 1,Xylene,gal,2,-,2",
        "Date,Line,Xylene gal,Total (gal),Hours\n3/3/25,Booth 1,2,2,8",
        "Date,Line,Xylene,Grey Enamel\n,,gal,gal\n3/3/25,Booth 1,2,0",
        ",,Grey Enamel,Xylene\nDate,Line,gal,gal\n3/3/25,Booth 1,,2",
        "Date,Line,Material,Qty,Unit,Amount ($)\n3/3/25,Booth\u00a01,Xylene.,2,gal,30",
        "Run Date,Operation ID,Paint,Gal,Oxidizer temp (F)\n3/3/25,Booth1,Xylene,2,1450",
        ",,Gallons used,\nDate,Line,Grey Enamel,Xylene\n3/3/25,Booth 1,0.0,2",
        "| Date | Line | Material | Gal |\n|---|---|---|---|\n| 3/3/25 | Booth 1 | Xylene | 2 |",
    ],
)
def test_layouts_and_headings_are_recognised(data):
    assert usage(data) == [XYLENE]


def test_lines_may_head_groups_of_materials():
    data = ",Booth 1,,Booth 2\nDate,Grey Enamel (gal),Xylene (gal),Xylene (L)\n3/3/25,40,2,5"
    assert usage(data) == [ENAMEL, XYLENE, ("2025-03-03", "booth-2", "xylene", 5, "L")]
    assert 'no line "Booth 9"' in refusal(data.replace("Booth 2", "Booth 9"))


def test_a_thinners_own_column_counts_beside_a_material_column():
    data = "Date,Line,Material,Gallons,Xylene (gal)\n3/3/25,Booth 1,GE-100,40,2"
    assert usage(data) == [ENAMEL, XYLENE]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (WIDE.replace("Grey", "Gray") + "3/3/25,Booth 1,40,2", "Did you mean grey-enamel?"),
        (WIDE.replace("Grey Enamel", "Low VOC Primer") + "3/3/25,Booth 1,40,2", "Low VOC"),
        (WIDE.replace("Enamel (gal)", "Enamel (fast dry)") + "3/3/25,Booth 1,40,2", 'dry)", yet'),
        (WIDE.replace(" (gal)", "") + "3/3/25,Booth 1,40,2", "what unit"),
        (WIDE + "3/3/25,Booth 1,#REF!,2", "#REF!"),
        ("Date,Line,Material,Gal,Thinner added\n3/3/25,Booth 1,GE-100,40,2", "Thinner added"),
        ("Date,Line,Material,Gallons,Quarts\n3/3/25,Booth 1,GE-100,4,2", "Which column gives"),
        ("Date,Line,Material,Amount\n3/3/25,Booth 1,Xylene,2", "what unit"),
        ("Date,Line,Material,Amount (1000 gal)\n3/3/25,Booth 1,Xylene,2", "1000 gal"),
        ("Date,Line,Material,Amount (imp gal)\n3/3/25,Booth 1,Xylene,2", "imp gal"),
        ("Date,Line,Material,Volume (%),Unit\n3/3/25,Booth 1,Xylene,2,L", '"%" is not known'),
        ("Date,Line,Material,Gal,Unit\n3/3/25,Booth 1,Xylene,2,L", "unit is L"),
        ("Date,Material,Gal\n3/3/25,Xylene,2", "No column gives the line"),
        (HEADER + "3/3/25,Booth 1,Xylene,2 qt,gal", 'both "gal" and "qt"'),
        (HEADER + "3/3/25,Booth 1,Xylene,2,buckets", "not a known unit"),
        (HEADER + "3/3/25,Booth 1,Clear,2,gal", "clear-a, clear-b"),
        (HEADER + "3/3/25,Booth 1,Xylene,,gal", "quantity is missing"),
        (HEADER + "3/3/25,Booth 1,Xylene,2,gal\n,,,3,gal", "material is missing"),
        (HEADER + ",Booth 1,Xylene,2,gal", "date is missing"),
        (HEADER + "3/3/25,Booth 1,Total Gloss,2,gal", "Total Gloss"),
        (HEADER + "3/3/25 Booth 1 Xylene 2 gal", "not a date"),
        ("3/3/25,Booth 1,Xylene,2,gal\n" + HEADER + "3/4/25,Booth 1,Xylene,2,gal", "Row 1"),
    ],
)
def test_nothing_is_guessed_or_dropped(data, cause):
    assert cause in refusal(data)


def test_a_cells_own_unit_beats_its_headings():
    assert usage(WIDE + "3/3/25,Booth 1,,6 qt")[0][3:] == (6, "qt")


@pytest.mark.parametrize(
    "total",
    ["Total,,42,4", "TOTAL:,Booth 1,42,4", "March total,,42,4", ",Booth 1 total,42,4", ",,42,4"],
)
def test_totals_are_skipped_and_that_is_said(total):
    data = WIDE + f"3/3/25,Booth 1,40,2\n3/4/25,Booth 1,2,2\n{total}"
    assert len(usage(data)) == 4
    assert "Skipped as totals: row 4" in notes(data)


def test_a_last_row_with_no_date_and_no_label_is_questioned():
    assert "a total or an entry" in refusal(WIDE + "3/3/25,Booth 1,40,2\n3/4/25,,2,2\n,,21,2")


def test_a_breakdown_of_totals_does_not_take_the_last_date():
    data = HEADER + "3/3/25,Booth 1,Xylene,2,gal\nTotals,,GE-100,0,gal\n,,Xylene,2,gal"
    assert "Row 4, column A (date): The date is missing" in refusal(data)


def test_a_material_may_have_total_in_its_name():
    assert usage(HEADER + "3/3/25,Booth 1,Total Seal,2,gal")[0][2] == "total-seal"


def test_ditto_repeats_a_material_and_a_unit():
    assert usage(HEADER + "3/3/25,Booth 1,Xylene,2,gal\n'',same,ditto,2,〃") == [XYLENE] * 2


def test_columns_and_values_can_be_chosen():
    data = "Wann,Was,Wieviel\n3.3.2025,Verdünner,2"
    assert "No row of column headings" in refusal(data)
    chosen = {
        "columns": {"wann": "date", "was": "material", "wieviel": "quantity"},
        "defaults": {"operation": "Booth 1", "unit": "gallons"},
    }
    assert list(read(data, **chosen).tables[0].unknown_names["material"]) == ["Verdünner"]
    assert usage(data, **chosen, names={"material": {"verdünner": "xylene"}}) == [XYLENE]


def test_cells_without_a_header_are_matched_by_letter():
    columns = {"a": "date", "b": "operation", "c": "material:xylene"}
    assert usage("3/3/25\tBooth 1\t2", columns=columns, column_units={"c": "gal"}) == [XYLENE]


def test_a_choice_for_a_column_that_is_not_there_is_refused():
    assert 'no column "qty"' in refusal(WIDE + "3/3/25,Booth 1,1,2", columns={"qty": "quantity"})


def test_a_bypass_column_takes_away_the_credit_for_control():
    data = "Date,Line,Material,Gal,Bypass?,Method\n3/3/25,Booth 1,Xylene,2,Y,Dip coat"
    (record,) = records(data)
    assert (record["controlled"], record["method"]) == (False, "dip")


def test_voided_rows_of_an_export_stay_out():
    data = HEADER.replace("\n", ",voided\n") + "3/3/25,Booth 1,Xylene,2,gal,no\n"
    assert usage(data + "3/3/25,Booth 1,Gone,9,gal,yes") == [XYLENE]
