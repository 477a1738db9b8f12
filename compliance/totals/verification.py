"""Caps' results against their chain, their own snapshots and the records."""

import json
from collections.abc import Iterator
from datetime import date

from compliance.totals.closing import JOURNAL_TYPE, all_caps, months_due
from compliance.totals.ledger import Ledger
from compliance.totals.models import CapChain, CapResult, MonthTally
from compliance.totals.models.results import outcome_columns
from compliance.totals.revisions import revisions_due
from compliance.totals.tallies import Adder, stale_months
from facilities import journal, sealing
from facilities.models import Facility, JournalEntry
from vocrules import ENGINE_VERSION, Period
from vocrules.measures.caps import judge


class _FreshLedger(Ledger):
    """Trusts no kept tally, and stores none."""

    def _read(self, wanted: dict[date, list[str]]) -> dict[date, MonthTally]:
        adder = Adder(self.facility)
        return {month: adder.count(month) for month in wanted}


def problems(facility: Facility) -> list[str]:
    """How the caps' results and the kept monthly totals differ from what was stored, in words."""
    with journal.locked(facility):
        chain = CapChain.objects.filter(facility=facility).first()
        try:
            found = list(_chain_problems(facility, chain or CapChain()))
            found = found or [*_result_problems(facility), *_record_problems(facility, chain)]
        except (ArithmeticError, LookupError, TypeError, ValueError) as error:
            found = [f"they cannot be read as they were stored ({error!r})"]
    return [f"totals and caps: {each}" for each in found]


def _chain_problems(facility: Facility, chain: CapChain) -> Iterator[str]:
    results = CapResult.objects.filter(facility=facility)
    yield from sealing.breaks(results, chain.length, chain.head)
    notes = JournalEntry.objects.filter(facility=facility, record_type=JOURNAL_TYPE)
    noted = notes.order_by("sequence").last()
    if noted and json.loads(noted.after) != {"length": chain.length, "head": chain.head}:
        yield "the chain does not end where the audit trail recorded"


def _result_problems(facility: Facility) -> Iterator[str]:
    found = CapResult.objects.filter(facility=facility, engine_version=ENGINE_VERSION)
    for result in found.iterator(200):
        if inputs := result.inputs:
            stored = tuple(sealing.as_text(getattr(result, name)) for name in CapResult.OUTCOME)
            if outcome_columns(inputs.terms, judge(inputs.terms, inputs.months)) != stored:
                yield f"result {result.pk} is not what its own inputs give"


def _record_problems(facility: Facility, chain: CapChain | None) -> Iterator[str]:
    ledger, adder, stale = _FreshLedger(facility), Adder(facility), stale_months(facility)
    kept = MonthTally.objects.filter(facility=facility).order_by("month")
    for tally in kept.exclude(month__range=stale) if stale else kept:
        fresh = adder.count(tally.month)
        if any(
            (fresh.lines[code], fresh.materials[code]) != (line, tally.materials[code])
            for code, line in tally.lines.items()
        ):
            yield (
                f"the totals kept for {tally.month:%Y-%m} differ from the records, and the audit"
                " trail shows no change"
            )
    if chain and not months_due(ledger, chain, chain.closed_through):
        months = Period(journal.BEGINNING, chain.closed_through)
        for due in revisions_due(ledger, all_caps(facility), months):
            yield (
                f"the records behind {due.cap.code}, {due.period.end:%Y-%m} differ from its"
                " result, and the audit trail shows no change"
            )
