from tests.permissions.table import READERS, Route

ROUTES = {
    "what-if": Route(get=READERS),
}
