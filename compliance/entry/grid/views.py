from datetime import date
from typing import Any

from django.contrib import messages
from django.http import HttpResponse, QueryDict
from django.shortcuts import redirect, render
from rest_framework.exceptions import ValidationError

from compliance.entry import rows
from compliance.entry.day import books_of
from compliance.entry.grid.cells import Grid, week_of
from compliance.entry.grid.changes import Changes
from compliance.entry.grid.pasting import paste
from compliance.entry.views import choices, line_and_day
from compliance.results.reader import Reader
from facilities.access import READERS, STAFF, PageRequest, facility_page
from facilities.models import Facility, Operation
from facilities.recordkeeping import submitting
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.errors import Refused
from facilities.recordkeeping.errors import messages as error_messages
from facilities.routes import url
from vocrules import Period
from vocrules.periods import DAY, month_end, month_start


@facility_page(READERS, post=STAFF)
def entry_grid(request: PageRequest, facility: Facility) -> HttpResponse:
    context = Context(facility, request.user)
    if not context.live(Operation):
        return render(request, "entry/no_lines.html")
    try:
        line, day = line_and_day(request, context)
    except ValidationError as error:
        messages.error(request, " ".join(error_messages(error.detail)))
        return redirect(url("entry-grid", facility))
    span = "month" if request.GET.get("span") == "month" else "week"
    period = Period(month_start(day), month_end(day)) if span == "month" else week_of(day)
    here = url("entry-grid", facility, operation=line.code, date=day, span=span)

    def read(typed: QueryDict | None) -> Grid:
        return Grid(books_of(facility), Context(facility, request.user), line, period, typed)

    def page(changes: Changes, **more: Any) -> HttpResponse:
        return _page(request, changes, day, {"span": span, "here": here, **more})

    if request.method != "POST":
        return page(Changes(read(None)))
    if request.headers.get("HX-Request"):
        return render(request, "entry/grid/preview.html", _results(Changes(read(request.POST))))
    if submitting.was_stored(request):
        messages.success(request, "This was saved already.")
        return redirect(here)
    grid = read(request.POST)
    if (block := request.POST.get("paste", "")).strip():
        at = grid.sent_cell(request.POST.get("paste_at", ""))
        try:
            said = {"pasted": paste(grid, block, at), "focus": at.name}
        except Refused as refused:
            said = {"paste_error": _words(refused), "copied": block, "paste_at": at.name}
        return page(Changes(grid), **said)
    changes = Changes(grid)
    if "look" in request.POST:
        return page(changes)
    if held := _held_back(request, changes):
        return page(changes, **held)

    def save() -> str:
        changes.store(request.POST.get("reason", "").strip())
        return here

    try:
        submitting.submit_once(request, facility, save)
    except Refused as refused:  # something changed between the check and the save
        return page(Changes(read(request.POST)), error=f"Nothing was saved. {_words(refused)}")
    messages.success(request, f"Saved: {changes.summary}.")
    return redirect(here)


def _words(refused: Refused) -> str:
    return " ".join(error_messages(refused.first))


def _held_back(request: PageRequest, changes: Changes) -> dict[str, Any]:
    """Why it is not saved yet, for the page to show. Empty if it can be."""
    if changes.bad_cells:
        return {"error": "Nothing was saved. Fix the marked cells."}
    if not changes.all:
        return {"error": "There is nothing to save: the grid shows what is saved already."}
    if changes.grid.news:
        return {"error": "Nothing was saved. Look at what was changed meanwhile, and save again."}
    is_answered = request.POST.get("answered") == changes.answer
    lacks_reason = changes.needs_reason and not request.POST.get("reason", "").strip()
    if lacks_reason or (changes.questions and not is_answered):
        asked = {"questions": changes.questions, "answered": changes.answer}
        return asked | {"lacks_reason": lacks_reason and is_answered}
    return {}


def _results(changes: Changes) -> dict[str, Any]:
    grid = changes.grid
    return {"grid": grid, "changes": changes, "is_current": isinstance(grid.books, Reader)}


def _page(request: PageRequest, changes: Changes, day: date, more: dict[str, Any]) -> HttpResponse:
    grid = changes.grid
    context, (first, last) = grid.context, grid.period
    if request.role in STAFF:
        grid.add_row(rows.blank_row(context))
    line = changes.stored_plant.operations[grid.line.code]
    shown = {
        "day": day,
        "idle_days": [each for each in grid.days if line.is_idle(each)],
        "has_device": any(grid.devices.values()),
        "earlier": first - DAY,
        "later": last + DAY if last < context.today else None,
        "form_token": submitting.form_token(request),
        "reason": request.POST.get("reason", ""),
    }
    return render(
        request, "entry/grid/page.html", choices(context) | _results(changes) | shown | more
    )
