import pytest

from records.imports.reading import limits

from ..files import FIVE_ENTRIES, HEADER, SAMPLES
from .plant import records, refusal, usage

CLEAN = (SAMPLES / "clean.csv").read_text()


@pytest.mark.parametrize(
    "data",
    [
        CLEAN.encode("utf-16-le"),
        CLEAN.encode("utf-32"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", ", "),
        CLEAN.replace(",", "|"),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("gal\n", "gal,\n"),
        "sep=;\n" + CLEAN.replace(",", ";"),
        f"```csv\n{CLEAN}```\n",
        CLEAN.replace("xylene", "xylene\0\u200b") + "\x1a",
        "Exported:,2025-03-14\nDate:,3/14/25,Line:,all\n\n" + CLEAN,
        CLEAN.replace("2025-03-04", HEADER + "2025-03-04", 1),
    ],
)
def test_a_file_reads_the_same_however_it_was_saved(data):
    assert usage(data) == FIVE_ENTRIES


def test_western_text_is_read_and_other_code_pages_are_asked_for():
    table = "name,kind\n{},coating\n"
    assert records(table.format("Crème").encode("cp1252"), "materials")[0]["name"] == "Crème"
    russian = table.format("Эмаль").encode("cp1251")
    assert "encoding of line 2" in refusal(russian, "materials")
    assert records(russian, "materials", encoding="cp1251")[0]["name"] == "Эмаль"


def test_two_encodings_in_one_file_are_refused():
    assert "line 3" in refusal("name,kind\nCrème,coating\n".encode() + b"Cr\xe8me,coating")


def test_a_stray_quotation_mark_cannot_swallow_rows():
    data = HEADER.replace("\n", ",notes\n") + '2025-03-03,booth-1,xylene,1,gal,"\n' * 2
    assert "quotation mark in row 2" in refusal(data)


def test_a_note_may_run_over_lines():
    data = HEADER.replace("\n", ",notes\n") + '2025-03-03,booth-1,xylene,1,gal,"cold,\nthen, hot"'
    assert len(usage(data)) == 1


@pytest.mark.parametrize(
    "data",
    [
        "Date,Line,Material,Gallons\n3/3/25,Booth 1,Xylene,31,5",
        "Date,Line,Material,Gallons,Notes\n3/3/25,Booth 1,Xylene,1,250.25,",
    ],
)
def test_a_number_split_by_its_own_comma_is_refused(data):
    assert "Row 2: The row has" in refusal(data)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (HEADER, "no entries"),
        (b"%PDF-1.7", "a PDF"),
        (b"<html><p>Sign in</p>", "web page"),
        (b"<html><table><tr><td>3/3/25", "ends in the middle"),
        (b"PK\x03\x04 cut short", "damaged"),
        (b"\xd0\xcf\x11\xe0 cut short", "damaged"),
        (b"x" * (limits.MAX_FILE_BYTES + 1), "limit of 50 MB"),
        (b"x\n" * (limits.MAX_ROWS + 1), "limit of 600,000 rows"),
        (b"x," * 1000, "limit of 500 columns"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_table_or_too_large_is_refused_with_the_cause(data, cause):
    assert cause in refusal(data)
