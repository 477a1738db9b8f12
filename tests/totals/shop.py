"""A small shop in round numbers: a litre of paint is 1 kg, half of it VOC and a tenth toluene."""

from datetime import date

from compliance.models import CapResult
from vocrules.periods import month_end, month_start

TOLUENE, XYLENE = "108-88-3", "1330-20-7"
SHEET = {"source": "manufacturer", "effective_from": "2020-01-01", "density": 1}
SHEET |= {"density_unit": "kg/L"}
PAINT = {"voc_weight_fraction": "0.5", "solids_volume_fraction": "0.4", "water_volume_fraction": 0}


def set_up(plant):
    plant.add_all("operations", [{"code": c, "name": f"Line {c.upper()}"} for c in "ab"])
    kinds = {"paint": "coating", "wash": "cleanup", "dust": "powder"}
    plant.add_all(
        "materials", [{"code": c, "name": c.title(), "kind": k} for c, k in kinds.items()]
    )
    toluene = [{"cas": TOLUENE, "name": "Toluene", "weight_fraction": "0.1"}]
    xylene = [{"cas": XYLENE, "name": "Xylenes", "weight_fraction": "0.5"}]
    plant.add("formulations", material="paint", haps=toluene, **SHEET, **PAINT)
    plant.add("formulations", material="wash", haps=xylene, **SHEET)
    plant.add("formulations", material="dust", voc_weight_fraction="0.01", **SHEET)
    return plant


def months(first, count):
    return [str(month_start(date.fromisoformat(f"{first}-01"), n))[:7] for n in range(count)]


def whole(month):
    first = date.fromisoformat(f"{month}-01")
    return {"date": str(first), "through": str(month_end(first))}


def use(plant, month, litres, line="a", material="paint", **more):
    entry = {"operation": line, "material": material, "quantity": litres, "unit": "L"}
    return plant.add("usage", **entry | whole(month) | more)


def run(plant, first, count, litres=100, line="a"):
    return [use(plant, month, litres, line) for month in months(first, count)]


def opening(plant, month, kg, **more):
    return plant.add("opening-totals", month=month, voc_emitted=kg, **{"unit": "kg", **more})


def cap(plant, limit, code="cap", **more):
    terms = {"pollutant": "voc", "limit_unit": "kg", "period": "12_months"}
    terms |= {"effective_from": "2024-12-01", "name": code.title(), **more}
    return plant.add("caps", code=code, limit=limit, **terms)


def results(plant, **filters):
    found = CapResult.objects.filter(facility=plant.facility, **filters).current()
    return list(found.order_by("cap__code", "period_end"))
