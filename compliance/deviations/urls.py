from compliance.deviations import api, views
from compliance.deviations.kinds import EXCEEDANCE_CAUSES, REPORTED_DEVIATIONS
from facilities.kind_routes import kind_routes
from facilities.routes import api_route, page_route

urlpatterns = [
    page_route("deviations/", views.deviation_list, "deviations"),
    page_route("deviations/<slug:key>/", views.deviation_page, "deviation"),
    api_route("deviations/", api.Deviations.as_view(), "deviations"),
    api_route("deviations/<slug:key>/", api.DeviationDetail.as_view(), "deviation"),
    *kind_routes(REPORTED_DEVIATIONS, new=views.report_deviation),
    *kind_routes(EXCEEDANCE_CAUSES),
]
