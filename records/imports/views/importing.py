"""Hand a file in, see it as understood, store it, and take it back."""

import json
from hashlib import sha256
from typing import Any

from django.contrib import messages
from django.http import HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from facilities.access import READERS, STAFF, PageRequest, facility_page, require
from facilities.models import Facility
from facilities.paging import page_of
from facilities.recordkeeping.kind import all_kinds
from facilities.routes import url
from facilities.services.methods import lines_needing_a_method
from records.imports import jobs, uploads, wording
from records.imports.forms import ChoicesForm, UploadForm, VoidForm, kinds_for
from records.imports.models import Import
from records.imports.storing.batches import Progress
from records.imports.storing.run import catalogue_of, run
from records.imports.storing.voiding import void_import

SHOWN_PROBLEMS = 100


@facility_page(READERS, post=STAFF)
def start(request: PageRequest, facility: Facility) -> HttpResponse:
    sent = (request.POST, request.FILES) if request.method == "POST" else ()
    form = UploadForm(request.role, *sent, initial={"kind": request.GET.get("kind")})
    if form.is_valid():
        name, data = form.content()
        upload = uploads.describe(facility, request.user, form.cleaned_data["kind"], name, data)
        uploads.keep(upload, data)
        _read(request, upload, store=False)
        return redirect(url("import", facility, upload.pk))
    history = Import.objects.filter(facility=facility).defer("report", "record_ids").order_by("-id")
    shown = {"form": form, "kinds": kinds_for(request.role), "page": page_of(request, history)}
    return render(request, "imports/start.html", shown)


def _read(request: PageRequest, upload: Import, store: bool) -> None:
    actor = request.user

    def work(progress: Progress) -> None:
        run(upload, uploads.content(upload), actor, progress, store=store)
        draft = Import.objects.filter(pk=upload.pk, state=Import.State.DRAFT)
        draft.update(report=upload.report, choices=upload.choices)

    jobs.start(upload, work)


def _version(upload: Import) -> str:
    """Of the preview. A form from an older one must not be taken for an answer to this one."""
    return sha256(json.dumps([upload.choices, upload.report], sort_keys=True).encode()).hexdigest()


@facility_page(READERS, post=STAFF)
def detail(request: PageRequest, facility: Facility, id: int) -> HttpResponse:
    upload = get_object_or_404(Import, facility=facility, pk=id)
    kind = all_kinds()[upload.kind]
    if request.method == "POST":
        require(request.role, kind.writers)
    if jobs.is_running(upload):
        return render(request, "imports/progress.html", {"upload": upload})
    upload.refresh_from_db()  # a job may have ended since it was fetched
    catalogue = catalogue_of(facility, upload.kind)
    may_store = upload.state == Import.State.DRAFT and request.role in kind.writers
    if request.method == "POST":
        if may_store:
            _answer(
                request,
                upload,
                ChoicesForm(upload, catalogue, request.POST) if upload.report else None,
            )
        return redirect(url("import", facility, id))
    shown: dict[str, Any] = {
        "upload": upload,
        "report": upload.report,
        "broke_off": jobs.status(upload),
        "may_store": may_store,
        "may_void": upload.state == Import.State.STORED and request.role in kind.correctors,
        "list_url": url(
            f"{upload.kind}-list",
            facility,
            **dict(zip(("from", "to"), upload.report.get("days", ()), strict=False)),
        ),
        "version": _version(upload),
    }
    if upload.report:
        problems = wording.problems_table(upload)
        shown |= {
            "form": ChoicesForm(upload, catalogue) if may_store else None,
            "problems": problems[:SHOWN_PROBLEMS],
            "is_held": bool(problems or upload.report.get("unanswered")),
            "has_more_problems": len(problems) > SHOWN_PROBLEMS,
            "entries": wording.entries_table(upload),
            "totals": wording.totals_table(upload, catalogue),
        }
        if may_store and upload.kind == "usage" and not _gives_methods(upload):
            shown["lines_needing_a_method"] = lines_needing_a_method(facility)
    return render(request, "imports/detail.html", shown)


def _gives_methods(upload: Import) -> bool:
    in_file = any(column["field"] == "method" for column in upload.report["columns"])
    return in_file or "method" in upload.choices.get("defaults", {})


def _answer(request: PageRequest, upload: Import, form: ChoicesForm | None) -> None:
    """Only what was previewed is stored: any change to the choices is shown first."""
    store = "store" in request.POST
    if form and request.POST.get("version") == _version(upload) and form.is_valid():
        if form.has_changed():
            upload.choices = form.choices()
            if store:
                messages.warning(request, "Not imported yet: look over it with your changes first.")
            store = False
    elif form:
        messages.warning(request, "The page was out of date, so nothing was done. Look again.")
        store = False
    _read(request, upload, store and form is not None)


@facility_page(READERS)
def progress(request: PageRequest, facility: Facility, id: int) -> JsonResponse:
    upload = get_object_or_404(Import.objects.only("sha256"), facility=facility, pk=id)
    found = jobs.status(upload) or {}
    return JsonResponse({**found, "running": bool(found) and not found.get("failed")})


@facility_page(STAFF)
@require_POST
def discard(request: PageRequest, facility: Facility, id: int) -> HttpResponse:
    upload = get_object_or_404(Import, facility=facility, pk=id)
    require(request.role, all_kinds()[upload.kind].writers)
    if upload.state != Import.State.DRAFT or jobs.is_running(upload):
        return redirect(url("import", facility, id))
    uploads.discard(upload)
    messages.success(request, f"Discarded {upload.name}. Nothing from it was stored.")
    return redirect(url("imports", facility, kind=upload.kind))


@facility_page(STAFF)
def void(request: PageRequest, facility: Facility, id: int) -> HttpResponse:
    upload = get_object_or_404(Import, facility=facility, pk=id)
    require(request.role, all_kinds()[upload.kind].correctors)
    form = VoidForm(request.POST if request.method == "POST" else None)
    if upload.state == Import.State.STORED:
        if not form.is_valid():
            return render(request, "imports/void.html", {"upload": upload, "form": form})
        actor, reason = request.user, form.cleaned_data["reason"]
        jobs.start(upload, lambda progress: void_import(upload, actor, reason, progress))
    return redirect(url("import", facility, id))
