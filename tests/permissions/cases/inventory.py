from tests.permissions.table import MEMBERS, SENDERS, STAFF, kind


def amount(plant):
    material = plant.records("materials").first().code
    return {"date": "2025-03-03", "material": material, "quantity": 5, "unit": "gal"}


def purchase(plant):
    return plant.add("purchases", **amount(plant))


ROUTES = {
    **kind("purchases", purchase, read=MEMBERS, add=SENDERS, correct=STAFF),
}
