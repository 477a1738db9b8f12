from compliance.totals.queries import revise_caps
from tests.permissions.table import READERS, Route, kind
from tests.totals import shop


def cap(plant):
    return shop.cap(plant, 100, effective_from="2025-03-01")


def group(plant):
    line = plant.records("operations").first().code
    return plant.add("operation-groups", code="all", name="All", operations=[line])


def result(plant):
    cap(plant)
    revise_caps(plant.facility)
    return [shop.results(plant)[0].pk]


ROUTES = {
    **kind("caps", cap),
    **kind("operation-groups", group),
    **kind("opening-totals", lambda plant: shop.opening(plant, "2025-01", 5)),
    "cap-result": Route(get=READERS, args=result, owned=True),
}
