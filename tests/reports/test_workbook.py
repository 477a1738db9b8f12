"""LibreOffice recomputes the workbooks from their input rows alone."""

import re
import shutil
import subprocess
from io import BytesIO
from zipfile import ZipFile

import pytest
from python_calamine import CalamineWorkbook

from compliance.reports.workbook.grid import FIRST_ROW
from compliance.reports.workbook.layout import STORED_SYMBOLS, empty_grids
from compliance.statuses import STATUSES
from tests.plant import CASES, Plant, read_case
from tests.reports.reading import monthly

GRIDS = empty_grids()
OFFICE = shutil.which("soffice") or shutil.which("libreoffice")
needs_office = pytest.mark.skipif(not OFFICE, reason="LibreOffice is not installed")


def part_of(sheet):
    return f"xl/worksheets/sheet{list(GRIDS).index(sheet) + 1}.xml"


def rewritten(content, change):
    output = BytesIO()
    with ZipFile(BytesIO(content)) as source, ZipFile(output, "w") as target:
        for name in source.namelist():
            target.writestr(name, change(name, source.read(name).decode()))
    return output.getvalue()


def with_input(content, sheet, column, number):
    """As if someone typed over the first row's cell."""
    cell = rf'(<c r="{GRIDS[sheet].letters[column]}{FIRST_ROW}"[^>]*><v>)[^<]*'

    def change(name, xml):
        if name == part_of(sheet):
            xml, count = re.subn(cell, rf"\g<1>{number}", xml)
            assert count == 1
        return xml

    return rewritten(content, change)


def recomputed(books, folder):
    """Each workbook's results, by the stored record's id."""
    for name, content in books.items():
        bare = rewritten(content, lambda _, xml: re.sub(r"</f><v>[^<]*</v>", "</f>", xml))
        (folder / f"{name}.xlsx").write_bytes(bare)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    files = [folder / f"{name}.xlsx" for name in books]
    command = [OFFICE, profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "out"]
    subprocess.run([*command, *files], check=True, capture_output=True)
    found = {}
    for name in books:
        path = folder / "out" / f"{name}.xlsx"
        with ZipFile(path) as book:
            assert not [s for s in GRIDS if b't="e"' in book.read(part_of(s))], name
        rows = CalamineWorkbook.from_path(path).get_sheet_by_name("Results").to_python()
        named = [dict(zip(GRIDS["Results"].letters, r, strict=True)) for r in rows[FIRST_ROW - 1 :]]
        found[name] = {int(row["id"]): row for row in named}
    return found


def assert_same(row, result):
    assert row["status"] == STATUSES[result.status], result
    ours = {name: result.outcome.symbols.get(name) for name in STORED_SYMBOLS}
    for name, number in (ours | {"value": result.value, "limit": result.limit}).items():
        expected = "" if number is None else pytest.approx(float(number), rel=1e-9, abs=1e-12)
        assert row[name] == expected, (result.operation.code, result, name)


def closed_case(case, code):
    plant = Plant(code).load(case)
    plant.close(read_case(case)["close_through"])
    return plant


@needs_office
def test_libreoffice_gets_our_numbers_for_every_plant(db, tmp_path):
    books, results = {}, []
    for case in CASES:
        plant = closed_case(case, case)
        results += plant.results()
        for month in {f"{each.period_start:%Y-%m}" for each in plant.results()}:
            books[f"{case}-{month}"] = monthly(plant, f"{month}.xlsx")

    rows = {id: row for book in recomputed(books, tmp_path).values() for id, row in book.items()}

    assert set(rows) == {result.pk for result in results}
    assert {result.status for result in results} == set(STATUSES) - {"withdrawn"}
    for result in results:
        assert_same(rows[result.pk], result)
        assert rows[result.pk]["agrees"] == "yes"


def stack_test_with(test, ppmv):
    test.runs[0]["streams"][0]["ppmv_carbon"] = ppmv
    return {"runs": test.runs}


EDITS = [
    ("metal-furniture", "Entries", "quantity", "400", "usage"),
    ("metal-furniture", "Formulations", "density", "11.9", "formulations"),
    ("metal-furniture", "Formulations", "voc_weight_fraction", "0.36", "formulations"),
    ("wire-incinerator", "Streams", "ppmv_carbon", "300", "stack-tests"),
    ("paper-recovery", "Recoveries", "quantity", "1", "recoveries"),
    ("paper-recovery", "Recoveries", "quantity", "900000", "recoveries"),
]


@needs_office
def test_typing_over_an_input_gives_what_correcting_the_record_gives(db, tmp_path):
    books, expected = {}, {}
    for number, (case, sheet, column, typed, slug) in enumerate(EDITS):
        plant = closed_case(case, f"edit-{number}")
        before = plant.results()
        books[number] = with_input(monthly(plant, "2025-03.xlsx"), sheet, column, typed)
        record = plant.records(slug).first()
        changes = stack_test_with(record, typed) if slug == "stack-tests" else {column: typed}
        plant.correct(slug, record, **changes)
        plant.close(read_case(case)["close_through"])
        expected[number] = list(zip(before, plant.results(), strict=True))

    for number, rows in recomputed(books, tmp_path).items():
        for old, new in expected[number]:
            assert_same(rows[old.pk], new)
        assert any(row["agrees"] == "NO" for row in rows.values())


def test_no_formula_but_the_comparison_reads_a_stored_figure():
    for grid in GRIDS.values():
        reading = [column.name for column in grid.columns if "stored_" in column.formula]
        assert reading == (["agrees"] if grid.name == "Results" else [])


def test_a_name_that_looks_like_a_formula_stays_text(furniture):
    furniture.correct("operations", furniture.records("operations").get(), name="=SUM(7,7)")
    furniture.close("2025-03-31")
    with ZipFile(BytesIO(monthly(furniture, "2025-03.xlsx"))) as book:
        holding = [name for name in book.namelist() if b"SUM(7,7)" in book.read(name)]
    assert holding == ["xl/sharedStrings.xml"]
