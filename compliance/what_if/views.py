"""The page of What if: a replay in words, counts and a chart."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from django.http import HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from compliance.advice import Advice, advise
from compliance.limits import Books
from compliance.results import charts
from compliance.results.reader import Reader
from compliance.statuses import STATUSES
from compliance.what_if.change import Change
from compliance.what_if.forms import NOT_BOUGHT, ChangeForm
from compliance.what_if.replay import MOST_MONTHS, Comparison, Pair, Replay, replay
from facilities import formatting
from facilities.access import READERS, PageRequest, facility_page
from facilities.models import Facility
from facilities.recordkeeping.context import Context
from vocrules import InvalidInput, Outcome
from vocrules.catalogue import METHODS

# A supposed period is never called compliant.
_WOULD = {
    **STATUSES,
    "compliant": "Would pass",
    "exceeded": "Would exceed",
    "incomplete": "Cannot be judged",
}


class Side(NamedTuple):
    outcome: Outcome
    words: str


class Tally(NamedTuple):
    before: Counter[str]
    after: Counter[str]
    mended: int
    broken: int


def tally(pairs: Sequence[Pair]) -> Tally:
    moves = Counter((pair.before.status, pair.after.status) for pair in pairs)
    return Tally(
        Counter(pair.before.status for pair in pairs),
        Counter(pair.after.status for pair in pairs),
        sum(n for (a, b), n in moves.items() if a == "exceeded" and b not in (a, "incomplete")),
        sum(n for (a, b), n in moves.items() if b == "exceeded" and a != b),
    )


def sides(pair: Pair) -> tuple[Side, Side]:
    before, after = pair.before, pair.after
    return Side(before, STATUSES[before.status]), Side(after, _WOULD[after.status])


def describe(form: ChangeForm, change: Change) -> str:
    old = form.materials.get(change.material, "every coating")
    new = form.materials.get(form.cleaned_data["replacement"], "the one not yet bought")
    parts = [f"replaced by {new}"] if change.sheet else []
    if change.method:
        stated = f" at {formatting.percent(change.efficiency)}" if change.efficiency else ""
        parts.append(f"applied by “{METHODS[change.method]}”{stated}")
    told = [f"{old} {' and '.join(parts)}"] if parts else []
    if change.without:
        told.append(f"no {form.materials[change.without]}")
    return f"With {', and '.join(told)}"


def assumptions(found: Replay, change: Change) -> Iterator[str]:
    if change.sheet or change.method:
        same = "solids on the parts" if change.same_solids else "volume"
        yield f"Each changed entry keeps the same {same}; other entries stay as they are."
    if found.changed.unknown_efficiency:
        yield (
            "Where no requirement gives a transfer efficiency for both methods, the change of"
            " method is taken to save no coating."
        )
    if found.has_recovery:
        yield "A recovery device is taken to recover the same share of the VOC that reaches it."


def obstacles(found: Replay, context: Context) -> list[str]:
    """What the change itself keeps from being judged, each once."""
    messages = {}
    for comparison in found.comparisons:
        for period, before, after in comparison.pairs:
            for finding in after.findings:
                if finding.blocking and finding not in before.findings:
                    key = (comparison.limit, *finding[:2])
                    if key not in messages:
                        advice = advise(finding, comparison.limit.line_code, period, context)
                        messages[key] = f"{comparison.limit.name}: {_reworded(advice)}"
    return list(messages.values())


def _reworded(advice: Advice) -> str:
    if advice.finding.code == "no_transfer_efficiency":
        return f"no transfer efficiency is given for “{advice.finding.detail}”. Type one below."
    return advice.message


def chart(comparison: Comparison) -> dict[str, Any] | None:
    """For `static/js/charts.js`."""
    unit = comparison.pairs[-1].after.unit
    valued = [p for p in comparison.pairs if (p.before.value, p.after.value) != (None, None)]
    pairs = [pair for pair in valued if pair.after.unit == unit]
    if not pairs:
        return None
    labels = [charts.label_of(comparison.limit, pair.period) for pair in pairs]
    drawn = charts.chart(labels, [pair.after for pair in pairs], unit, _WOULD)
    recorded = [charts.point(pair.before.value) for pair in pairs]
    drawn["series"].insert(1, {"label": "As recorded", "style": "other", "data": recorded})
    return drawn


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
    rows = [(each, tally(each.pairs)) for each in found.comparisons]
    worst = max(rows, key=lambda row: (row[1].after["exceeded"], row[1].before["exceeded"]))[0]
    chosen = next((each for each in found.comparisons if each.limit.id == show), worst)
    return {
        "found": found,
        "days": days,
        "question": describe(form, change),
        "doubt": form.sheet_form.doubt() if form.sheet_form.is_bound else "",
        "obstacles": obstacles(found, form.context),
        "assumptions": list(assumptions(found, change)),
        "total": tally([pair for each in found.comparisons for pair in each.pairs]),
        "rows": rows,
        "chosen": chosen,
        "chart": chart(chosen),
        "periods": [(pair.period, *sides(pair)) for pair in reversed(chosen.pairs)],
    }
