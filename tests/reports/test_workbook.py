"""LibreOffice recomputes the workbooks from their input rows alone."""

import re
import shutil
import subprocess
from io import BytesIO
from zipfile import ZipFile

import pytest
from python_calamine import CalamineWorkbook

from compliance.reports.workbook import FORMULAS, empty_grids
from compliance.reports.workbook.average.layout import STORED_SYMBOLS
from compliance.reports.workbook.grid import FIRST_ROW
from compliance.results.reader import Reader
from compliance.statuses import PROBLEMS, STATUSES
from facilities.services.facilities import change_facility
from tests.compliance.test_permit_cases import FOLDER
from tests.plant import CASES, Plant, read_case
from tests.reports.reading import monthly, permit_plant, small_plant, use
from vocrules import MEASURES
from vocrules.periods import month_start
from vocrules.units import US

GRIDS = empty_grids(US)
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


def recomputed(books, folder, sheet="Results"):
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
        rows = CalamineWorkbook.from_path(path).get_sheet_by_name(sheet).to_python()
        named = [dict(zip(GRIDS[sheet].letters, r, strict=True)) for r in rows[FIRST_ROW - 1 :]]
        found[name] = {int(row["id"]): row for row in named}
    return found


def assert_same(row, result):
    assert row["status"] == STATUSES[result.status], result
    ours = {name: result.outcome.symbols.get(name) for name in STORED_SYMBOLS if name in row}
    for name, number in (ours | {"value": result.value, "limit": result.limit}).items():
        expected = "" if number is None else pytest.approx(float(number), rel=1e-9, abs=1e-12)
        assert row[name] == expected, (result.key, result, name)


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


def books_of(plant):
    results = [each for each in Reader(plant.facility).current() if each.of.record]
    months, code = {f"{each.month:%Y-%m}" for each in results}, plant.facility.code
    return results, {f"{code}-{each}": monthly(plant, f"{each}.xlsx") for each in months}


def with_opening_totals(plant):
    """Caps and limits over a year that opening totals begin, one of them under its entries."""
    line = plant.records("operations").first().code
    first = plant.records("usage").order_by("date").first().date.replace(day=1)
    haps = [{"cas": "108-88-3", "name": "Toluene", "emitted": "3"}]
    stated = {"unit": "kg", "voc_used": "90", "voc_emitted": "40", "haps": haps, "hours": "50"}
    stated |= {"volume": "70", "solids": "30", "volume_unit": "L"}
    for back in range(12):
        scope = {"operation": line} if back in (0, 11) else {}
        plant.add("opening-totals", month=f"{month_start(first, -back):%Y-%m}", **stated, **scope)
    year = {"period": "12_months", "effective_from": str(first)}
    for code, unit in (("voc", "ton"), ("each_hap", "lb"), ("all_haps", "kg")):
        terms = {"pollutant": code, "limit": "100", "limit_unit": unit}
        plant.add("caps", code=f"cap-{code}", name=code, **terms, **year)
    units = {"mass": "ton", "volume": "gal", "hours": "h", "reduction": "%", "content": "g/L"}
    for measure, unit in units.items():
        terms = {"measure": measure, "limit": "50", "limit_unit": unit}
        terms |= {"per": "solids"} if measure == "content" else {}
        plant.add("limits", code=f"year-{measure}", name=measure, **terms, **year)
    reclaimed = {"material": "enamel", "quantity": "10", "unit": "gal"}
    plant.add("reclaims", operation=line, date=str(first), **reclaimed)
    terms = {"measure": "mass", "limit": "50", "limit_unit": "ton", "reclaim_credit": True}
    plant.add("limits", code="year-net", name="Less reclaims", **terms, **year)
    plant.close(str(Reader(plant.facility).closed_through))
    return plant


@needs_office
def test_libreoffice_gets_our_numbers_for_every_cap_and_limit(db, tmp_path):
    plants = [permit_plant(Plant(each.stem), each.stem) for each in sorted(FOLDER.glob("*.json"))]
    plants.append(with_opening_totals(permit_plant(Plant("metric", units="metric"), "amounts")))
    found = [books_of(plant) for plant in plants]
    results = [result for own, _ in found for result in own]
    books = {name: book for _, own in found for name, book in own.items()}

    worked = recomputed(books, tmp_path, "Limits")
    rows = {id: row for book in worked.values() for id, row in book.items()}

    assert set(rows) == {result.pk for result in results}
    assert {each.inputs.measure for each in results} | {"average"} == set(MEASURES) == set(FORMULAS)
    assert {each.status for each in results} == {*PROBLEMS, "compliant", "not_operated"}
    for result in results:
        assert_same(rows[result.pk], result)
        assert rows[result.pk]["agrees"] == "yes"


@needs_office
def test_typing_over_an_amount_or_a_limit_changes_the_verdict(plant, tmp_path):
    use(small_plant(plant, "2025-03-01"), "2025-03-03")
    change_facility(plant.facility, None, {"units": "metric"})
    terms = {"limit": "40", "limit_unit": "kg", "period": "month", "effective_from": "2025-03-01"}
    plant.add("caps", code="cap", name="Cap", pollutant="voc", **terms)
    plant.close("2025-03-31")
    book = monthly(plant, "2025-03.xlsx")
    books = {
        "stored": book,
        "more": with_input(book, "Uses", "mass", 200),
        "stricter": with_input(book, "Limits", "stated", 29),
    }
    rows = [row for each in recomputed(books, tmp_path, "Limits").values() for row in each.values()]
    assert [(row["value"], row["status"], row["agrees"]) for row in rows] == [
        (30, "Compliant", "yes"),
        (60, "Exceeded", "NO"),
        (30, "Exceeded", "NO"),
    ]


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
        assert reading == (["agrees"] if grid.name in ("Results", "Limits") else [])


def test_a_name_that_looks_like_a_formula_stays_text(furniture):
    furniture.correct("operations", furniture.records("operations").get(), name="=SUM(7,7)")
    furniture.close("2025-03-31")
    with ZipFile(BytesIO(monthly(furniture, "2025-03.xlsx"))) as book:
        holding = [name for name in book.namelist() if b"SUM(7,7)" in book.read(name)]
    assert holding == ["xl/sharedStrings.xml"]
