from tests.permissions.table import READERS, Route

ROUTES = {
    "alerts": Route(get=READERS),
    "alert-choices": Route(get=READERS, post=READERS),
    "what-if": Route(get=READERS),
}
