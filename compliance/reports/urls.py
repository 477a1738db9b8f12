from compliance.reports import api, views
from compliance.reports.files import FORMATS
from compliance.reports.kinds import REPORT_SETTINGS, SENT_REPORTS
from facilities.kind_routes import kind_routes
from facilities.routes import api_route, page_route

urlpatterns = [
    page_route("reports/", views.months, "reports"),
    page_route("reports/monthly/<slug:name>/", views.monthly_report, "report-month"),
    page_route("reports/periodic/", views.periodic_reports, "periodic-reports"),
    page_route("reports/periodic/<slug:name>/", views.periodic_report, "report-periodic"),
    page_route("reports/files/<slug:name>.<slug:extension>", views.download, "report-file"),
    page_route("reports/sign/<slug:name>/", views.sign_report, "report-sign"),
    page_route("reports/signed/<id:id>.pdf", views.signed_copy, "signed-report"),
    *(
        api_route(f"reports/monthly/<str:month>.{each}", api.monthly_report(each), f"report-{each}")
        for each in FORMATS
    ),
    api_route("reports/periodic/<str:name>.pdf", api.PeriodicReport.as_view(), "report-periodic"),
    *kind_routes(SENT_REPORTS),
    *kind_routes(REPORT_SETTINGS),
]
