from typing import Any

from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from compliance.limits import Books
from compliance.results.reader import Reader
from compliance.what_if import display
from compliance.what_if.forms import NOT_BOUGHT, ChangeForm
from compliance.what_if.replay import MOST_MONTHS, replay
from facilities.access import READERS, PageRequest, facility_page
from facilities.models import Facility
from vocrules import InvalidInput
from vocrules.catalogue import METHODS


@facility_page(READERS)
@require_safe
def what_if(request: PageRequest, facility: Facility) -> HttpResponse:
    """The question is the address's query, so an answer can be bookmarked or passed on."""
    books = Books(facility)
    # A cap's earlier months come from the kept sums, which must be up to date.
    books = Reader(facility) if any(limit.record for limit in books.limits) else books
    form = ChangeForm(books, request.GET)
    shown = {
        "form": form,
        "not_bought": NOT_BOUGHT,
        "methods": " ".join(METHODS),
        "most_months": MOST_MONTHS,
    }
    if form.is_valid():
        try:
            shown |= _answer(form, request.GET.get("show", ""))
        except InvalidInput as error:
            form.add_error(error.field, error.message)
    return render(request, "what_if/what_if.html", shown)


def _answer(form: ChangeForm, show: str) -> dict[str, Any]:
    days, change = form.days(), form.change()
    if change is None:
        return {}
    found = replay(form.books, form.chosen_lines(), days, change)
    if not found.comparisons:
        raise InvalidInput(
            "material",
            "No finished period in these months has an entry that would change. Choose another"
            " material, line or months.",
        )
    rows = [(each, display.tally(each.pairs)) for each in found.comparisons]
    worst = max(rows, key=lambda row: (row[1].after["exceeded"], row[1].before["exceeded"]))[0]
    chosen = next((each for each in found.comparisons if each.limit.id == show), worst)
    return {
        "found": found,
        "days": days,
        "question": display.describe(form, change),
        "doubt": form.sheet_form.doubt() if form.sheet_form.is_bound else "",
        "obstacles": display.obstacles(found, form.context),
        "assumptions": list(display.assumptions(found, change)),
        "total": display.tally([pair for each in found.comparisons for pair in each.pairs]),
        "rows": rows,
        "chosen": chosen,
        "chart": display.chart(chosen),
        "periods": [(pair.period, *display.sides(pair)) for pair in reversed(chosen.pairs)],
    }
