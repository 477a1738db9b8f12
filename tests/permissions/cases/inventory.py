from tests.permissions.table import MEMBERS, READERS, SENDERS, STAFF, Route, kind


def amount(plant):
    material = plant.records("materials").first().code
    return {"date": "2025-03-03", "material": material, "quantity": 5, "unit": "gal"}


def stock_record(slug):
    return lambda plant: plant.add(slug, **amount(plant))


def mix(plant):
    coatings = plant.records("materials").filter(kind="coating")[:2]
    recipe = [{"material": each.code, "parts": 1} for each in coatings]
    return plant.add("mixes", code="blend", name="Blend", basis="volume", components=recipe)


def mixed(plant):
    item = {"operation": plant.records("operations").first().code, "mix": mix(plant).code}
    return plant.add("mix-usage", **item, date="2025-03-03", quantity=5, unit="gal")


def allocation(plant):
    share = {"operation": plant.records("operations").first().code, "area": 1, "dry_weight": 1}
    return plant.add("allocations", **amount(plant), shares=[share])


def waiting(plant):
    return [plant.add("purchases", **amount(plant) | {"material": "ZZ-9"}).pk]


ROUTES = {
    "unmatched": Route(get=READERS),
    "match": Route(get=STAFF, post=STAFF, args=waiting, owned=True),
    "dismiss": Route(post=STAFF, args=waiting, owned=True),
    "stock": Route(get=READERS),
    "count-sheet": Route(get=STAFF, post=STAFF),
    "balance": Route(get=READERS),
    "log-balance": Route(get=STAFF, post=STAFF),
    "small-user": Route(get=READERS),
    "api-stock": Route(get=READERS),
    "api-stock-balances": Route(get=READERS),
    **kind("purchases", stock_record("purchases"), read=MEMBERS, add=SENDERS, correct=STAFF),
    **kind("counts", stock_record("counts"), add=STAFF, correct=STAFF),
    **kind("waste-shipments", stock_record("waste-shipments"), add=STAFF, correct=STAFF),
    **kind("mixes", mix),
    **kind("mix-usage", mixed, add=STAFF, correct=STAFF),
    **kind("allocations", allocation, add=STAFF, correct=STAFF),
}
