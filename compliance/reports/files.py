"""A report as a download."""

from collections.abc import Callable

from django.http import HttpResponse
from django.shortcuts import get_object_or_404

from compliance.reports.contents import Contents
from compliance.reports.documents import document_of
from compliance.reports.models import Signature, SignedFile
from compliance.reports.naming import Report
from compliance.reports.pdf.render import render
from compliance.reports.results_csv import results_csv
from compliance.reports.signatures import signatures_of, stands
from compliance.reports.workbook import workbook_of
from facilities.formatting import moment
from facilities.models import Facility


def working_pdf(contents: Contents) -> bytes:
    """The report as the records give it now."""
    facility, footer = contents.facility, "Not signed"
    if last := signatures_of(facility).filter(report_name=contents.report.name).last():
        when = moment(last.created_at, facility)
        footer = f"Amended since it was signed on {when}: it needs a new signature"
        if stands(last):
            footer = f"Working copy. The copy signed on {when} is a separate file"
    return render(document_of(contents), footer)


FORMATS: dict[str, tuple[str, Callable[[Contents], bytes]]] = {
    "pdf": ("application/pdf", working_pdf),
    "xlsx": ("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", workbook_of),
    "csv": ("text/csv; charset=utf-8", results_csv),
}


def _download(content: bytes, name: str, extension: str) -> HttpResponse:
    disposition = f'attachment; filename="{name}.{extension}"'
    return HttpResponse(
        content, FORMATS[extension][0], headers={"Content-Disposition": disposition}
    )


def report_file(facility: Facility, report: Report, extension: str) -> HttpResponse:
    contents = Contents(facility, report)
    name = f"{facility.code}-{report.name}{'-provisional' * contents.verdict.is_open}"
    return _download(FORMATS[extension][1](contents), name, extension)


def signed_file(signature: Signature) -> HttpResponse:
    stored = get_object_or_404(SignedFile, sha256=signature.pdf_sha256)
    name = f"{signature.facility.code}-{signature.report_name}-signed-{signature.sequence}"
    return _download(bytes(stored.content), name, "pdf")
