from compliance.reports import api
from compliance.reports.files import FORMATS
from compliance.reports.kinds import EXCEEDANCE_CAUSES, REPORT_SETTINGS, SENT_REPORTS
from compliance.reports.views import reading, signing
from facilities.kind_routes import kind_routes
from facilities.routes import api_route, page_route

urlpatterns = [
    page_route("reports/", reading.months, "reports"),
    page_route("reports/monthly/<slug:name>/", reading.monthly_report, "report-month"),
    page_route("reports/periodic/", reading.periodic_reports, "periodic-reports"),
    page_route("reports/periodic/<slug:name>/", reading.periodic_report, "report-periodic"),
    page_route("reports/files/<slug:name>.<slug:extension>", reading.download, "report-file"),
    page_route("reports/sign/<slug:name>/", signing.sign_report, "report-sign"),
    page_route("reports/signed/<id:id>.pdf", signing.signed_copy, "signed-report"),
    *(
        api_route(f"reports/monthly/<str:month>.{each}", api.monthly_report(each), f"report-{each}")
        for each in FORMATS
    ),
    api_route("reports/periodic/<str:name>.pdf", api.PeriodicReport.as_view(), "report-periodic"),
    *kind_routes(SENT_REPORTS),
    *kind_routes(EXCEEDANCE_CAUSES),
    *kind_routes(REPORT_SETTINGS),
]
