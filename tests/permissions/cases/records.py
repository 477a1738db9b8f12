from tests.permissions.table import MANAGER, MEMBERS, READERS, SENDERS, STAFF, Route, first, kind

DAY = {"operation": "booth-1", "date": "2025-03-03"}


def hours(plant):
    return plant.add("operating-hours", **DAY, hours=8)


def reclaim(plant):
    return plant.add("reclaims", **DAY, material="xylene", quantity=1, unit="gal")


ROUTES = {
    **kind("materials", first("materials")),
    **kind("formulations", first("formulations")),
    **kind("usage", first("usage"), read=MEMBERS, add=SENDERS, correct=STAFF),
    **kind("idle-days", first("idle-days"), add=STAFF, correct=STAFF),
    **kind("operating-hours", hours, read=MEMBERS, add=SENDERS, correct=STAFF),
    **kind("reclaims", reclaim, add=STAFF, correct=STAFF),
    "confirm-haps": Route(get=READERS, post=MANAGER),
}
