import csv
import io
import zipfile

import pytest
from python_calamine import CalamineWorkbook

from records.exports import files
from records.exports.lists import all_sources
from records.imports.reading.kinds import KINDS
from tests.plant import Plant

from .files import add_devices
from .reading.plant import read

AWKWARD = [
    "=1+1",
    "+1",
    "-",
    "@SUM(A1)",
    "'=x",
    "same",
    "<r>x</r>",
    'a,"b"\nc',
    "007",
    "#N/A",
    "Łódź ₂",
    "_x0041_",
]


def fetch(plant, slug, format, route="export", **query):
    response = plant.client("manager" if slug == "members" else "inspector").get(
        plant.url(route, slug, format, **query)
    )
    assert response.status_code == 200
    return b"".join(response.streaming_content)


def table(data):
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"), newline="")))


def listed(plant, slug):
    found = plant.api().get(f"{slug}/?page_size=1000").json()["results"]
    return sorted(str({**each, "id": None}) for each in found)


@pytest.fixture
def full(furniture):
    plant = add_devices(furniture)
    containers = [{"name": "drum", "quantity": "55", "unit": "gal"}]
    plant.add(
        "materials",
        code="007",
        name="=Total",
        kind="coating",
        category="Clear coat",
        aliases=["a;b", "c"],
        containers=containers,
    )
    plant.add("materials", code="max", name="Max", kind="cleanup", aliases=["M 1", "M 2"])
    plant.add(
        "formulations",
        material="007",
        source="method24",
        effective_from="1900-01-01",
        batch="0012",
        density="1.125",
        density_unit="g/mL",
        voc_content="250",
        voc_content_unit="g/L",
        voc_content_basis="less_water",
        water_weight_fraction="0.005",
        haps=[{"cas": "1330-20-7", "weight_fraction": "0.1"}],
        ingredients=[{"name": "Driers", "weight_fraction": "0.01", "carcinogen": False}],
    )
    neat = {"material": "max", "source": "manufacturer", "density": "7", "density_unit": "lb/gal"}
    for year, lists in enumerate([{"ingredients": []}, {"haps": []}, {"haps_status": "unstated"}]):
        plant.add("formulations", **neat, **lists, effective_from=f"202{year}-01-01")
    entry = {
        "operation": "booth-1",
        "date": "2025-02-01",
        "material": "007",
        "quantity": "1.125",
        "unit": "fl_oz",
    }
    plant.add_all("usage", [{**entry, "note": note} for note in AWKWARD])
    plant.add("usage", **entry | {"material": "xylene", "added_to": "007"})
    long = {"quantity": "0.12345678901234567891", "through": "2025-02-28", "controlled": False}
    plant.add("usage", **entry | long, external_id="e-1")
    plant.add(
        "purchases", date="2025-03-03", material="007", quantity="-3", unit="drums", external_id="p"
    )
    plant.add(
        "purchases", date="2025-03-03", material="ZZ-9", quantity="1", unit="L", supplier="@Acme"
    )
    plant.add(
        "recoveries",
        device="bed",
        date="2025-03-03",
        quantity="0",
        unit="L",
        density="0.87",
        density_unit="sg",
    )
    for offset in ("-04:00", "-05:00"):
        at = f"2025-11-02T01:30:00{offset}"
        plant.add(
            "temperatures",
            device="rto",
            at=at,
            temperature="-5.5",
            temperature_after="400",
            unit="C",
            operating=False,
        )
    return plant


@pytest.mark.parametrize("format", files.FORMATS)
def test_what_is_exported_imports_again_unchanged(full, import_file, format):
    twin = add_devices(Plant("twin"))
    twin.add("operations", code="booth-1", name="Booth 1")
    for kind in ("materials", "usage", "purchases", "recoveries", "temperatures"):
        data = fetch(full, kind, format)
        assert import_file(twin, kind, data).err == ""
        assert listed(twin, kind) == listed(full, kind)
        assert "Added 0 entries" in import_file(full, kind, data).out
    assert listed(twin, "formulations") == listed(full, "formulations")
    assert (
        "Added 0 entries" in import_file(full, "materials", fetch(full, "formulations", format)).out
    )


def test_text_that_looks_like_a_formula_stays_text(full):
    assert {"'=1+1", "'+1", "'@SUM(A1)"} <= {
        row["note"] for row in table(fetch(full, "usage", "csv"))
    }
    assert "-3" in [row["quantity"] for row in table(fetch(full, "purchases", "csv"))]
    sheet = zipfile.ZipFile(io.BytesIO(fetch(full, "usage", "xlsx"))).read(
        "xl/worksheets/sheet1.xml"
    )
    assert b"<t>=1+1</t>" in sheet and b"<f>" not in sheet


def test_every_list_exports_the_same_rows_in_both_formats(full):
    full.close("2025-03-31")
    assert {"journal", "performance-tests", "requirements", "imports"} <= all_sources().keys()
    for slug in all_sources():
        book = CalamineWorkbook.from_filelike(io.BytesIO(fetch(full, slug, "xlsx")))
        assert (
            len(book.get_sheet_by_index(0).to_python()) == len(table(fetch(full, slug, "csv"))) + 1
        )


def test_only_a_manager_exports_the_members(plant):
    assert plant.client("inspector").get(plant.url("export", "members", "csv")).status_code == 403
    assert {row["role"] for row in table(fetch(plant, "members", "csv"))} == {
        "inspector",
        "manager",
    }


def test_an_export_honours_the_lists_filters(furniture):
    furniture.void("usage", furniture.records("usage").first())
    query = {"material": "grey-enamel", "to": "2025-03-04"}
    assert [row["quantity"] for row in table(fetch(furniture, "usage", "csv", **query))] == ["35"]
    assert [
        row["action"] for row in table(fetch(furniture, "journal", "csv", action="changes"))
    ] == ["voided"]
    assert (
        furniture.client().get(furniture.url("export", "usage", "csv", to="soon")).status_code
        == 400
    )


def test_exported_results_are_up_to_date(furniture):
    furniture.close("2025-03-31")
    furniture.correct("usage", furniture.records("usage").first(), quantity="400")
    (row,) = table(fetch(furniture, "performance-tests", "csv", standard="nsps-ee"))
    assert (row["revision"], row["period_start"]) == ("2", "2025-03-01")


def test_a_list_too_long_for_a_sheet_goes_on_in_the_next(furniture, monkeypatch):
    monkeypatch.setattr(files, "SHEET_ROWS", 3)
    book = CalamineWorkbook.from_filelike(io.BytesIO(fetch(furniture, "usage", "xlsx")))
    assert [book.get_sheet_by_name(name).height for name in book.sheet_names] == [4, 4, 2]


@pytest.mark.parametrize("format", files.FORMATS)
@pytest.mark.parametrize("kind", KINDS)
def test_each_heading_of_a_blank_template_is_understood(plant, kind, format):
    (found,) = read(fetch(plant, kind, format, "import-template"), kind).tables
    assert [column.heading for column in found.matched] == KINDS[kind].template.split(",")
