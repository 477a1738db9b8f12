import io
import zipfile
from datetime import date, datetime, time

import pytest

from records.imports.reading import limits

from ..files import FIVE_ENTRIES, saved_by_libreoffice, workbook
from .plant import notes, records, refusal, usage

HEAD = ["Date", "Line", "Material", "Gallons"]
MARCH = [HEAD, [date(2025, 3, 3), "Booth 1", "Xylene", 2]]
APRIL = [HEAD, [date(2025, 4, 3), "Booth 1", "Xylene", 3]]


def _log(book):
    sheet = book.get_worksheet_by_name("Log")
    sheet.merge_range("B2:E2", "Coating log")
    sheet.merge_range("B5:B6", date(2025, 3, 3), book.add_format({"num_format": "d-mmm"}))
    sheet.merge_range("C5:C9", "Booth 1")
    sheet.write_formula("E6", "=63/2", None, 31.5)
    sheet.write_formula("E10", "=SUM(E5:E9)", None, 1358.25)


def _error(book):
    book.worksheets()[0].write_formula("C2", "=1/0", None, "#DIV/0!")


WORKBOOKS = {
    "log": workbook(
        {
            "Read me": [["Fill in the log every day"]],
            "Log": [
                *([], [], [], [None, *HEAD]),
                [None, None, None, 4711, 40],
                [None, None, None, "Water Primer"],
                [None, date(2025, 3, 4), None, "Grey Enamel", "35"],
                [None, datetime(2025, 3, 4, 14, 30), None, "Xylene", 1.5],
                [None, "3/13/2025", None, "Grey Enamel", (1250.25, "#,##0")],
                [None, "Total"],
            ],
        },
        _log,
    ),
    "percent": workbook(
        {
            "Sheet1": [
                ["Name", "Kind", "VOC (wt %)", "Solids vol %", "Water by volume"],
                ["Red", "coating", (0.27, "0%"), (61, '0"%"'), (0.005, "0.0%")],
            ]
        }
    ),
    "error": workbook(
        {"S": [["Date", "Line", "Xylene (gal)", "GE-100 (gal)"], ["3/3/25", "Booth 1", None, 4]]},
        _error,
    ),
    "merged": workbook(
        {"S": [*MARCH, [date(2025, 3, 4), "Booth 1", "Xylene"]]},
        lambda book: book.worksheets()[0].merge_range("D2:D3", 2),
    ),
    "logger": workbook(
        {
            "RTO": [
                ["Date", "Time", "°F"],
                [date(2025, 3, 3), (time(0, 0), "h:mm"), 1450],
                [None, (time(14, 20), "h:mm"), 1451.5],
            ]
        }
    ),
    "stamps": workbook(
        {
            "RTO": [
                ["Timestamp", "°F"],
                *([(datetime(2025, 3, 3, n, n), "m/d/yy h:mm"), 1450] for n in (0, 7)),
            ]
        }
    ),
    "mac": workbook({"S": MARCH}, date_1904=True),
}


@pytest.fixture(scope="module", params=["xlsx", "xls", "ods"])
def saved(request, tmp_path_factory):
    if request.param == "xlsx":
        return WORKBOOKS
    return saved_by_libreoffice(WORKBOOKS, request.param, tmp_path_factory.mktemp("office"))


def test_dates_merged_cells_and_formulas_are_read_on_the_sheet_that_has_the_log(saved):
    assert usage(saved["log"]) == FIVE_ENTRIES


def test_percent_cells_mean_what_they_show(saved):
    (found,) = records(saved["percent"], "materials")
    names = ("voc_weight_fraction", "solids_volume_fraction", "water_volume_fraction")
    assert [found[name] for name in names] == ["0.27", "0.61", "0.005"]


def test_an_error_cell_is_not_taken_for_a_blank(saved):
    assert "Row 2, column C (Xylene (gal)): The cell holds" in refusal(saved["error"])


def test_a_merged_amount_is_not_counted_twice(saved):
    assert "Row 3, column D (Gallons): The cell is merged" in refusal(saved["merged"])


def test_time_cells_are_read_at_midnight_too(saved):
    found = [(r["device"], r["at"]) for r in records(saved["logger"], "temperatures")]
    assert found == [("rto", "2025-03-03T00:00:00"), ("rto", "2025-03-03T14:20:00")]
    found = [r["at"] for r in records(saved["stamps"], "temperatures")]
    assert found == ["2025-03-03T00:00:00", "2025-03-03T07:07:00"]


def test_the_1904_calendar_is_heeded(saved):
    assert usage(saved["mac"])[0][0] == "2025-03-03"


def test_a_formula_that_was_never_calculated_is_refused():
    data = workbook({"S": [["Date", "Line", "Xylene (gal)"], ["3/3/25", "Booth 1", "=1+1"]]})
    assert "never calculated" in refusal(data)


def test_a_number_cell_keeps_its_value_among_decimal_commas():
    rows = [HEAD, *(["3/3/25", "Booth 1", "Xylene", n] for n in (1.125, "1.125", "2,5", 0.1 + 0.2))]
    assert [str(entry[3]) for entry in usage(workbook({"S": rows}))] == [
        *("1.125", "1125", "2.5", "0.3")
    ]


def test_dates_that_the_spreadsheet_swapped_are_questioned():
    days = (date(2025, 11, 3), date(2025, 12, 3), "13/03/2025")
    assert "swapped" in refusal(workbook({"S": [HEAD, *([d, "Booth 1", 4711, 1] for d in days)]}))


def test_sheets_named_for_months_or_lines_are_all_read():
    data = workbook({"Mar 25": MARCH, "April": APRIL, "Notes": [["none"]]})
    assert [entry[3] for entry in usage(data)] == [2, 3]
    assert "Not read: Notes" in notes(data)
    rows = [["Date", "Xylene (gal)"], ["3/3/25", 1]]
    by_line = workbook({"Booth 1": rows, "Booth 2": rows})
    assert [entry[1] for entry in usage(by_line)] == ["booth-1", "booth-2"]


def test_a_month_whose_header_is_wrong_is_not_passed_over():
    assert "Sheet April" in refusal(workbook({"March": MARCH, "April": APRIL[1:]}))


def test_a_copy_of_a_sheet_is_not_counted_unasked():
    assert "Sheet March has an entry" in refusal(workbook({"March": MARCH, "March (2)": MARCH}))


def test_between_other_sheets_the_user_chooses():
    data = workbook({"Plan": MARCH, "Actual": APRIL})
    assert "Plan, Actual" in refusal(data)
    assert [entry[3] for entry in usage(data, sheet="actual")] == [3]
    assert len(usage(data, sheet="*")) == 2
    assert 'no sheet "May"' in refusal(data, sheet="May")


def test_a_stray_cell_in_the_far_corner_is_refused():
    data = workbook({"S": MARCH}, lambda book: book.worksheets()[0].write("XFD1048576", "x"))
    assert "stray cells" in refusal(data)


def test_a_workbook_that_unpacks_past_the_limit_is_refused():
    out = io.BytesIO(WORKBOOKS["mac"])
    archive = zipfile.ZipFile(out, "a", zipfile.ZIP_DEFLATED, compresslevel=1)
    with archive, archive.open("xl/padding.xml", "w") as part:
        for _ in range(limits.MAX_UNPACKED_BYTES // limits.MEGABYTE + 1):
            part.write(bytes(limits.MEGABYTE))
    assert "Unpacked" in refusal(out.getvalue())
