from tests.permissions.table import MANAGER, READERS, SIGNED_IN, STAFF, Route


def result(plant):
    return [plant.results(standard="nsps-ee")[0].pk]


ROUTES = {
    "home": Route(get=SIGNED_IN),
    "dashboard": Route(get=READERS),
    "close": Route(post=MANAGER),
    "outlook": Route(get=READERS),
    "setup": Route(get=MANAGER),
    "entry": Route(get=READERS, post=STAFF),
    "entry-grid": Route(get=READERS, post=STAFF),
    "entry-sheet": Route(get=READERS),
    "results": Route(get=READERS),
    "result": Route(get=READERS, args=result, owned=True),
    "api-close": Route(post=MANAGER),
    "api-headroom": Route(get=READERS),
    "api-all-results": Route(get=READERS),
    "api-results": Route(get=READERS),
    "api-result": Route(get=READERS, args=result, owned=True),
}
