from compliance.results import api, views
from compliance.results.headroom import Headroom
from facilities.routes import api_route, page_route

urlpatterns = [
    page_route("results/", views.result_list, "results"),
    page_route("results/<id:id>/", views.result_detail, "result"),
    page_route("caps/results/<id:id>/", views.result_detail, "cap-result"),
    api_route("results/", api.AllResults.as_view(), "all-results"),
    api_route("performance-tests/", api.PerformanceTests.as_view(), "results"),
    api_route("performance-tests/<id:id>/", api.PerformanceTestDetail.as_view(), "result"),
    api_route("cap-results/", api.CapResults.as_view(), "cap-results"),
    api_route("cap-results/<id:id>/", api.CapResultDetail.as_view(), "cap-result"),
    api_route("headroom/", Headroom.as_view(), "headroom"),
]
