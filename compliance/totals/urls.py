from compliance.totals.kinds import CAPS, GROUPS, OPENING_TOTALS
from compliance.totals.views.caps import cap_result
from facilities.recordkeeping.routing import kind_routes
from facilities.routes import page_route

urlpatterns = [
    *kind_routes(CAPS),
    *kind_routes(GROUPS),
    *kind_routes(OPENING_TOTALS),
    page_route("caps/results/<id:id>/", cap_result, "cap-result"),
]
