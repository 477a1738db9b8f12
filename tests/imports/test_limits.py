import pytest

from records.exports import files
from tests.imports.test_exports import fetch, listed
from tests.imports.test_pages import answer, hand_in
from tests.plant import Plant

SINCE = {"effective_from": "2025-01-01"}
LIMITS = [
    {
        "code": "each",
        "name": "Total",
        "measure": "content",
        "limit": "3.5",
        "limit_unit": "lb/gal",
        "period": "day",
        "operation": "booth",
        "per": "applied_solids",
        "judged": "each_coating",
        "strict": True,
        "materials": ["coating", "powder"],
        "category_limits": [{"category": "Clear, gloss", "limit": "4.3"}],
        "transfer_efficiencies": [{"method": "dip", "value": "0.9"}],
        "permit_condition": "2.10",
    },
    {"code": "r", "name": "R", "measure": "reduction", "limit": "81", "limit_unit": "%"}
    | {"period": "12_months", "effective_to": "2030-06-30", "credit_in_deviation": True},
    {"code": "007", "name": "A", "measure": "mass", "limit": "0", "limit_unit": "ton"}
    | {"period": "month", "substance": "named", "cas": "67-64-1", "group": "all"},
]
TYPED = (
    "Code,Name,Measure,Limit,Period,Applies from,{}\ng,Gallons,volume,250 gal,month,2025-01-01,{}"
)


def with_a_line(plant):
    plant.add("operations", code="booth", name="Paint Booth")
    plant.add("operation-groups", code="all", name="All", operations=["booth"])
    return plant


@pytest.mark.parametrize("format", files.FORMATS)
def test_exported_limits_import_unchanged(plant, import_file, format):
    with_a_line(plant).add_all("limits", [each | SINCE for each in LIMITS])
    twin, data = with_a_line(Plant("twin")), fetch(plant, "limits", format)
    assert import_file(twin, "limits", data).err == ""
    assert listed(twin, "limits") == listed(plant, "limits")
    assert "Added 0 entries" in import_file(plant, "limits", data).out


def test_a_typed_table_loses_no_term_and_changes_no_limit(plant, import_file):
    with_a_line(plant)
    assert "may matter" in import_file(plant, "limits", TYPED.format("Minus water?", "yes")).err
    assert not plant.records("limits").exists()
    assert import_file(plant, "limits", TYPED.format("Line", "Paint Booth")).err == ""
    limit = plant.records("limits").get()
    assert (limit.operation.code, limit.limit, limit.limit_unit) == ("booth", 250, "gal")
    assert "is taken" in import_file(plant, "limits", TYPED.format("Strict", "yes")).err


def test_a_manager_imports_limits_on_the_page(plant):
    page = hand_in(with_a_line(plant), TYPED.format("Line", "booth"), "limits")
    assert "Import 1 entry" in page.text
    answer(plant, page, store="")
    assert plant.records("limits").count() == 1
