from typing import Any

from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request

from compliance.reports.files import FORMATS, report_file
from compliance.reports.naming import PERIODIC, report_at
from facilities.api.base import FacilityView
from facilities.api.errors import ERRORS


class FileView(FacilityView):
    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        """The address names the format, whatever the Accept header says. Errors are JSON."""
        return JSONRenderer(), JSONRenderer.media_type


def _described(name: str, extension: str, summary: str, parameter: OpenApiParameter) -> Any:
    media_type = FORMATS[extension][0].partition(";")[0]
    return extend_schema(
        operation_id=f"reports_{name}_{extension}",
        summary=summary,
        tags=["reports"],
        parameters=[parameter],
        responses={
            (200, media_type): OpenApiTypes.BINARY,
            **{status: each for status, each in ERRORS.items() if status != 400},
        },
    )


def monthly_report(extension: str) -> Any:
    month = OpenApiParameter(
        "month", str, "path", description="YYYY-MM", pattern="^[0-9]{4}-(0[1-9]|1[0-2])$"
    )

    class MonthlyReport(FileView):
        @_described("monthly", extension, f"The monthly report, as {extension}", month)
        def get(self, request: Request, facility: str, month: str) -> HttpResponse:
            """A month that is not wholly closed is marked provisional."""
            report = report_at(self.facility, month, ["monthly"])
            return report_file(self.facility, report, extension)

    return MonthlyReport.as_view()


class PeriodicReport(FileView):
    @_described(
        "periodic",
        "pdf",
        "A quarterly, half-year or initial report, or a yearly certification",
        OpenApiParameter(
            "name",
            str,
            "path",
            description="2025-Q1, 2025-H1, certification-2025 or initial-2025-03",
        ),
    )
    def get(self, request: Request, facility: str, name: str) -> HttpResponse:
        return report_file(self.facility, report_at(self.facility, name, PERIODIC), "pdf")
