from tests.permissions.table import MANAGER, READERS, STAFF, Route, kind


def permit(plant):
    found = plant.records("permits").first()
    return found or plant.add("permits", code="v", name="V-1", effective_from="2025-01-01")


def condition(plant):
    number = str(plant.records("conditions").count() + 1)
    return plant.add("conditions", permit=permit(plant).code, number=number, text="Keep lids on")


def reported(plant):
    return plant.add("reported-deviations", description="An open drum", start="2025-03-04")


def deviation(plant):
    reported(plant)
    return [plant.api().get("deviations/?kind=reported").json()["results"][0]["id"]]


ROUTES = {
    "permit": Route(get=READERS),
    "api-permit": Route(get=READERS),
    "permit-fill": Route(post=MANAGER, args=lambda plant: [permit(plant).pk], owned=True),
    "due": Route(get=READERS),
    "due-calendar": Route(get=READERS),
    "deviations": Route(get=READERS),
    "deviation": Route(get=READERS, post=STAFF, args=deviation, owned=True),
    "api-deviations": Route(get=READERS),
    "api-deviation": Route(get=READERS, patch=STAFF, args=deviation, owned=True),
    **kind("permits", permit),
    **kind("conditions", condition),
    **kind("reported-deviations", reported, add=STAFF, correct=STAFF),
}
