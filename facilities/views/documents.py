from django.contrib import messages
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST

from facilities.access import READERS, STAFF, PageRequest, facility_page, require
from facilities.models import Document, Facility
from facilities.recordkeeping.errors import Refused
from facilities.routes import url
from facilities.services import documents


@facility_page(READERS)
def download(request: PageRequest, facility: Facility, id: int) -> FileResponse:
    return documents.download(get_object_or_404(Document, facility=facility, pk=id))


@facility_page(STAFF)
@require_POST
def attach(request: PageRequest, facility: Facility, slug: str, id: int) -> HttpResponse:
    try:
        kind = documents.kind_with_attachments(slug)
    except Refused:
        raise Http404 from None
    require(request.role, kind.correctors)
    get_object_or_404(kind.records(facility), pk=id)
    try:
        document = documents.attach(kind, facility, request.user, id, request.FILES.get("file"))
        messages.success(request, f"Attached {document.name}.")
    except Refused as refused:
        messages.error(request, refused.first["file"][0])
    return redirect(url(f"{slug}-detail", facility, id))


@facility_page(STAFF)
@require_POST
def detach(request: PageRequest, facility: Facility, id: int) -> HttpResponse:
    document = get_object_or_404(Document, facility=facility, pk=id)
    require(request.role, documents.kind_with_attachments(document.record_type).correctors)
    documents.detach(document, request.user)
    messages.success(request, f"Took {document.name} off this page. The file itself is kept.")
    return redirect(url(f"{document.record_type}-detail", facility, document.record_id))
