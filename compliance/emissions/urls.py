from compliance.emissions.api import Totals
from compliance.emissions.openings import opening_year
from compliance.emissions.views import annual, totals
from compliance.totals.kinds import GROUPS, OPENING_TOTALS
from facilities.kind_routes import kind_routes
from facilities.routes import api_route, page_route

urlpatterns = [
    *kind_routes(GROUPS),
    *kind_routes(OPENING_TOTALS),
    page_route("opening-totals/year/", opening_year, "opening-year"),
    page_route("totals/", totals, "totals"),
    page_route("totals/year/", annual, "annual-emissions"),
    api_route("totals/", Totals.as_view(), "totals"),
]
