from tests.permissions.table import MEMBERS, SENDERS, STAFF, first, kind

ROUTES = {
    **kind("materials", first("materials")),
    **kind("formulations", first("formulations")),
    **kind("usage", first("usage"), read=MEMBERS, add=SENDERS, correct=STAFF),
    **kind("idle-days", first("idle-days"), add=STAFF, correct=STAFF),
}
