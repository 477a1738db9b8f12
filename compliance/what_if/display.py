"""A replay in words, counts and a chart."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from compliance.advice import Advice, advise
from compliance.results import charts
from compliance.statuses import STATUSES
from compliance.what_if.change import Change
from compliance.what_if.forms import ChangeForm
from compliance.what_if.replay import Comparison, Pair, Replay
from facilities import formatting
from facilities.recordkeeping.context import Context
from vocrules import Outcome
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
