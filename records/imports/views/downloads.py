"""Blank templates, and an import's own file and errors."""

from django.http import FileResponse, Http404
from django.shortcuts import get_object_or_404

from facilities.access import READERS, PageRequest, facility_page
from facilities.models import Document, Facility
from facilities.services import documents
from records.exports import files
from records.imports.models import Import
from records.imports.reading.kinds import KINDS


@facility_page(READERS)
def template(request: PageRequest, facility: Facility, slug: str, format: str) -> FileResponse:
    if slug not in KINDS or format not in files.FORMATS:
        raise Http404("There is no such template.")
    return files.download(f"{slug}-template", format, KINDS[slug].template.split(","), [])


@facility_page(READERS)
def original(request: PageRequest, facility: Facility, id: int) -> FileResponse:
    upload = get_object_or_404(Import, facility=facility, pk=id)
    return documents.download(Document(name=upload.name, file=upload.file.name))


@facility_page(READERS)
def errors(request: PageRequest, facility: Facility, id: int) -> FileResponse:
    problems = get_object_or_404(Import, facility=facility, pk=id).report.get("problems", [])
    names = ["sheet", "row", "column", "message", "remedy"]
    return files.download("errors", "csv", names, ([p[name] for name in names] for p in problems))
