from compliance.closing.run import revise
from tests.permissions.table import MANAGER, READERS, Route, kind
from tests.totals import shop


def cap(plant):
    return shop.cap(plant, 100, effective_from="2025-03-01")


def limit(plant):
    terms = {"measure": "volume", "limit": 9, "limit_unit": "gal", "period": "month"}
    return plant.add("limits", code="gallons", name="Gallons", effective_from="2025-03-01", **terms)


def adopted(plant):
    terms = {"rule": "neshap-rrrr", "option": "rate", "source": "existing"}
    return plant.add("adopted-rules", effective_from="2025-03-01", **terms)


def group(plant):
    line = plant.records("operations").first().code
    return plant.add("operation-groups", code="all", name="All", operations=[line])


def result(plant):
    cap(plant)
    revise(plant.facility)
    return [shop.results(plant)[0].pk]


ROUTES = {
    **kind("caps", cap),
    **kind("limits", limit),
    "limit-trial": Route(post=MANAGER),
    **kind("adopted-rules", adopted),
    "adopted-rule-trial": Route(post=MANAGER),
    **kind("operation-groups", group),
    **kind("opening-totals", lambda plant: shop.opening(plant, "2025-01", 5)),
    "totals": Route(get=READERS),
    "annual-emissions": Route(get=READERS),
    "opening-year": Route(get=MANAGER, post=MANAGER),
    "api-totals": Route(get=READERS),
    "api-cap-results": Route(get=READERS),
    "api-cap-result": Route(get=READERS, args=result, owned=True),
    "cap-result": Route(get=READERS, args=result, owned=True),
}
