from django.urls import path

from compliance.api.closing import Close
from compliance.api.headroom import Headroom
from compliance.api.results import PerformanceTestDetail, PerformanceTests
from compliance.dashboard import views as dashboard
from compliance.entry.views import daily_entry
from compliance.guided_setup import guided_setup
from compliance.results import views as results
from facilities.routes import api_route, page_route

urlpatterns = [
    path("", dashboard.home, name="home"),
    page_route("", dashboard.dashboard, "dashboard"),
    page_route("close/", dashboard.close_now, "close"),
    page_route("setup/", guided_setup, "setup"),
    page_route("entry/", daily_entry, "entry"),
    page_route("results/", results.result_list, "results"),
    page_route("results/<id:id>/", results.result_detail, "result"),
    api_route("close/", Close.as_view(), "close"),
    api_route("headroom/", Headroom.as_view(), "headroom"),
    api_route("performance-tests/", PerformanceTests.as_view(), "results"),
    api_route("performance-tests/<id:id>/", PerformanceTestDetail.as_view(), "result"),
]
