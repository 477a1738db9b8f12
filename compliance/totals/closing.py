"""Judging caps at month's end, and again where the journal reaches a month they rest on."""

from datetime import date
from functools import cache

from django.db.models import Q, QuerySet
from django.utils import timezone

from compliance.closing import pending
from compliance.loading import Setup
from compliance.totals.ledger import Ledger
from compliance.totals.models import Cap, CapChain, CapResult
from compliance.totals.revisions import Revision, revisions_due
from compliance.totals.tallies import NO_MASS, forget_stale
from facilities import formatting, journal, sealing
from facilities.journal import BEGINNING
from facilities.models import ClosedSpan, Facility, JournalEntry
from vocrules import ENGINE_VERSION, Period, codec
from vocrules.periods import DAY, month_end, month_start

JOURNAL_TYPE = "cap-results"


def close_caps(facility: Facility, through: date) -> None:
    """Judge each cap for every month that ends by `through`, and revise those that changed."""
    if not Cap.objects.filter(facility=facility).exists():
        return
    with journal.locked(facility):
        forget_stale(facility)
        chain = CapChain.objects.filter(facility=facility).first() or CapChain(
            facility=facility, closed_through=BEGINNING, journal_seen=facility.journal_length
        )
        ledger = Ledger(facility)
        through = max(last_month_end(through), chain.closed_through)
        if months := months_due(ledger, chain, through):
            caps, setup = all_caps(facility), Setup(facility)
            lines = {cap.pk: _lines_behind(cap, ledger, setup) for cap in caps}
            if due := list(revisions_due(ledger, caps, months)):
                _store(chain, due, lines)
                label = f"the caps' results through {formatting.day(through)}: {len(due):,} stored"
                end = {"length": chain.length, "head": chain.head}
                journal.note(facility, None, JOURNAL_TYPE, label, "updated", end)
            _mark_closed(facility, caps, lines, through)
        chain.closed_through, chain.journal_seen = through, facility.journal_length
        chain.engine_version, chain.starts = ENGINE_VERSION, _starts_text(ledger)
        chain.save()


def last_month_end(day: date) -> date:
    return month_start(day + DAY) - DAY


def all_caps(facility: Facility) -> list[Cap]:
    """Voided ones too, whose results are withdrawn."""
    return list(
        Cap.objects.filter(facility=facility).select_related("operation", "group").order_by("id")
    )


def months_due(ledger: Ledger, chain: CapChain, through: date) -> Period | None:
    """The whole months, up to the one that ends on `through`, whose results may be out of date."""
    if chain.engine_version != ENGINE_VERSION or chain.starts != _starts_text(ledger):
        return Period(BEGINNING, through)
    changes = pending.changes_since(ledger.facility, chain.journal_seen, chain.closed_through)
    stale = pending.stale_months(changes.exclude(record_type__in=NO_MASS), through, True)
    if through > chain.closed_through:
        return Period(stale.start if stale else chain.closed_through + DAY, through)
    return stale and Period(stale.start, min(stale.end, through))


def _starts_text(ledger: Ledger) -> str:
    return codec.dumps(sorted(ledger.starts.items()))


def _lines_behind(cap: Cap, ledger: Ledger, setup: Setup) -> set[int] | None:
    """The lines whose records a cap rests on; None for all, those added later too."""
    if cap.scope is None:
        return None
    codes = ledger.codes_in(cap.scope)
    return setup.sharing_with(line for line in ledger.lines if line.code in codes)


def _changes_to(cap: Cap, chain: CapChain, lines: set[int] | None) -> QuerySet[JournalEntry]:
    changes = JournalEntry.objects.filter(
        ~Q(record_type="caps") | Q(record_id=cap.pk),
        facility=chain.facility_id,
        sequence__gt=chain.journal_seen,
        affects_from__isnull=False,
    ).exclude(record_type__in=NO_MASS)
    return changes if lines is None else pending.on_operations(changes, lines)


def _store(chain: CapChain, due: list[Revision], lines: dict[int, set[int] | None]) -> None:
    causes = cache(
        lambda cap: pending.Causes(_changes_to(cap, chain, lines[cap.pk]), across_months=True)
    )
    rows = [
        (
            chain.facility_id,
            each.cap.pk,
            *map(str, each.period),
            each.number,
            *(causes(each.cap).of(each.period) if each.number > 1 else ("", "", "")),
            ENGINE_VERSION,
            each.snapshot,
            *each.outcome,
        )
        for each in due
    ]
    end = sealing.append(CapResult, rows, chain.length, chain.head, timezone.now())
    chain.length, chain.head = end


def _mark_closed(
    facility: Facility, caps: list[Cap], lines: dict[int, set[int] | None], through: date
) -> None:
    spans = [
        ClosedSpan(
            facility=facility,
            owner="caps",
            operation_id=line,
            first=month_start(cap.effective_from, 1 - cap.terms.months),
            last=month_end(min(cap.effective_to or through, through)),
        )
        for cap in caps
        if not cap.voided and cap.effective_from <= through
        for line in lines[cap.pk] or [None]
    ]
    ClosedSpan.objects.filter(facility=facility, owner="caps").delete()
    ClosedSpan.objects.bulk_create(spans)
