"""What a cap's own page shows: where it stands now, and its results month by month."""

from typing import Any

from compliance.totals.advice import advice_on
from compliance.totals.ledger import Ledger
from compliance.totals.models import Cap, CapResult
from compliance.totals.names import Names
from compliance.totals.queries import cap_row, revise_caps
from compliance.totals.standing import standings, unit_words
from facilities.models import Facility

CHARTED = 24


def cap_history(facility: Facility, cap: Cap) -> dict[str, Any]:
    revise_caps(facility)
    names = Names(facility)
    # In order of revision, so that each month keeps its latest, a withdrawal too.
    found = cap.results.defer("snapshot").order_by("-period_end", "revision")
    latest = list({result.period_end: result for result in found}.values())
    standing = next(iter(standings(Ledger(facility), [cap])), None)
    charted = [each for each in latest[:CHARTED] if each.value is not None][::-1]
    return {
        "standing": standing,
        "substance": standing and names.substance(standing.substance),
        "advice": standing and advice_on(standing.notes, names),
        "rows": [cap_row(result, names) for result in latest],
        "chart": charted and _chart(charted),
    }


def _chart(results: list[CapResult]) -> dict[str, Any]:
    def values(status: str) -> list[float | None]:
        return [float(each.value) if each.status == status else None for each in results]

    return {
        "unit": unit_words(results[-1].unit),
        "labels": [f"{each.period_end:%b %Y}" for each in results],
        "series": [
            {"label": "Cap", "style": "limit", "data": [float(each.limit) for each in results]},
            {"label": "Within", "style": "good", "data": values("compliant")},
            {"label": "Exceeded", "style": "bad", "data": values("exceeded")},
            {"label": "Incomplete", "style": "unsure", "data": values("incomplete")},
        ],
    }
