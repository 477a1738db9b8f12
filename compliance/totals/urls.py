from compliance.totals.api.results import CapResultDetail, CapResults
from compliance.totals.api.totals import Totals
from compliance.totals.kinds import CAPS, GROUPS, OPENING_TOTALS
from compliance.totals.views.cap_result import cap_result
from compliance.totals.views.caps import cap_list
from compliance.totals.views.openings import opening_year
from compliance.totals.views.totals import annual, totals
from facilities.kind_routes import kind_routes
from facilities.routes import api_route, page_route

urlpatterns = [
    *kind_routes(CAPS, list=cap_list),
    *kind_routes(GROUPS),
    *kind_routes(OPENING_TOTALS),
    page_route("caps/results/<id:id>/", cap_result, "cap-result"),
    page_route("opening-totals/year/", opening_year, "opening-year"),
    page_route("totals/", totals, "totals"),
    page_route("totals/year/", annual, "annual-emissions"),
    api_route("totals/", Totals.as_view(), "totals"),
    api_route("cap-results/", CapResults.as_view(), "cap-results"),
    api_route("cap-results/<id:id>/", CapResultDetail.as_view(), "cap-result"),
]
