from django.urls import path

from compliance.closing.api import Close
from compliance.dashboard import views as dashboard
from compliance.dashboard.guided_setup import guided_setup
from compliance.entry.checks import record_check
from compliance.entry.grid.views import entry_grid
from compliance.entry.paper_sheet import paper_sheet
from compliance.entry.views import daily_entry
from compliance.small_user import small_user
from compliance.verification import views as verification
from compliance.what_if.views import what_if
from facilities.routes import api_route, page_route

urlpatterns = [
    path("", dashboard.home, name="home"),
    page_route("", dashboard.dashboard, "dashboard"),
    page_route("outlook/", dashboard.outlook_cells, "outlook"),
    page_route("close/", dashboard.close_now, "close"),
    page_route("setup/", guided_setup, "setup"),
    page_route("entry/", daily_entry, "entry"),
    page_route("entry/grid/", entry_grid, "entry-grid"),
    page_route("entry/sheet/", paper_sheet, "entry-sheet"),
    page_route("entry/checks/<id:id>/", record_check, "entry-check"),
    page_route("what-if/", what_if, "what-if"),
    page_route("small-user/", small_user, "small-user"),
    page_route("reports/verify/", verification.verify_records, "verify"),
    page_route("reports/verify/pdf/", verification.check_pdf, "verify-pdf"),
    api_route("close/", Close.as_view(), "close"),
]
