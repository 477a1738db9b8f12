"""Setting what the records give each cap now beside what is stored."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from compliance.totals.ledger import Ledger
from compliance.totals.models import Cap, CapResult
from compliance.totals.models.results import outcome_columns
from facilities.sealing import as_text
from vocrules import Period, codec
from vocrules.measures.caps import gather_cap, judge
from vocrules.measures.totals import months_ending
from vocrules.periods import month_end, periods_between

_WITHDRAWN = ("withdrawn", None, None, "", "", "[]")


class Revision(NamedTuple):
    cap: Cap
    period: Period
    number: int
    snapshot: str
    outcome: tuple[str | None, ...]


def revisions_due(ledger: Ledger, caps: Sequence[Cap], months: Period) -> Iterator[Revision]:
    """Each result ending in these whole months that is new, changed or no longer covered."""
    found = CapResult.objects.filter(facility=ledger.facility, period_end__range=months)
    rows = found.order_by("revision").values_list(
        "cap", "period_end", "period_start", "revision", "snapshot", *CapResult.OUTCOME
    )
    latest = {row[:2]: row[2:] for row in rows}
    windows = [
        (cap, months_ending(month, cap.terms.months))
        for month, _ in periods_between("month", months.start, None, *months)
        for cap in caps
        if cap.covers(month)
    ]
    ledger.load(month for _, window in windows for month in window)
    for cap, window in windows:
        period = Period(window[0], month_end(window[-1]))
        snapshot = gather_cap(cap.terms, ledger.months(window, cap.scope), ledger.uses(window[-1]))
        text = codec.dumps(snapshot)
        outcome = outcome_columns(cap.terms, judge(cap.terms, snapshot.months))
        _, number, stored, *judged = latest.pop((cap.pk, period.end), (None, 0, ""))
        if text != stored or outcome != tuple(map(as_text, judged)):
            yield Revision(cap, period, number + 1, text, outcome)
    by_id = {cap.pk: cap for cap in caps}
    for (id, end), (start, number, stored, *_) in sorted(latest.items()):
        if stored:
            yield Revision(by_id[id], Period(start, end), number + 1, "", _WITHDRAWN)
