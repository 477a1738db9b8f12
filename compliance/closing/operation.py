"""Closing one operation: one transaction, and the same few queries however many periods."""

from collections import Counter
from datetime import date

from django.utils import timezone

from compliance.closing import pending
from compliance.closing.revisions import revisions_due
from compliance.loading import Setup
from compliance.models import Chain, PerformanceTest
from facilities import sealing
from facilities.journal import BEGINNING
from facilities.models import ClosedSpan, Operation
from vocrules import ENGINE_VERSION, STANDARDS, Period
from vocrules.periods import DAY, month_end, month_start


def close_operation(
    setup: Setup, operation: Operation, through: date
) -> tuple[Chain, Counter[str]]:
    """The caller holds the facility's lock, and `setup` is as of that lock."""
    facility = setup.facility
    chain = Chain.objects.filter(operation=operation).first() or Chain(
        operation=operation, closed_through=BEGINNING, journal_seen=facility.journal_length
    )
    through = max(through, chain.closed_through)
    changes = pending.on_operations(
        pending.changes_since(facility, chain.journal_seen, chain.closed_through),
        setup.sharing_with([operation]),
    )
    new_engine = chain.engine_version != ENGINE_VERSION
    stale = []
    if new_engine or through > chain.closed_through:
        first = BEGINNING if new_engine else month_start(chain.closed_through + DAY)
        stale.append(Period(first, month_end(through)))
    looks_back = any(each.exemption for each in setup.requirements[operation.pk])
    if not new_engine and (changed := pending.stale_months(changes, through, looks_back)):
        stale.append(changed)

    counts: Counter[str] = Counter()
    if stale:
        months = Period(min(each.start for each in stale), max(each.end for each in stale))
        causes, rows = pending.Causes(changes), []
        for due in revisions_due(setup, operation, months, through, new_engine):
            counts["closed" if due.number == 1 else "revised" if due.snapshot else "withdrawn"] += 1
            rows.append(
                (
                    facility.pk,
                    operation.pk,
                    due.standard,
                    STANDARDS[due.standard].period,
                    str(due.period.start),
                    str(due.period.end),
                    due.number,
                    *(causes.of(due.period) if due.number > 1 else ("", "", "")),
                    ENGINE_VERSION,
                    due.snapshot,
                    *due.outcome,
                )
            )
        if rows:
            end = sealing.append(PerformanceTest, rows, chain.length, chain.head, timezone.now())
            chain.length, chain.head = end
        _mark_closed(setup, operation, through)
    chain.closed_through, chain.journal_seen = through, facility.journal_length
    chain.engine_version = ENGINE_VERSION
    chain.save()
    return chain, counts


def _mark_closed(setup: Setup, operation: Operation, through: date) -> None:
    owner, spans = f"operation {operation.pk}", []
    for requirement in setup.requirements[operation.pk]:
        if latest := requirement.last_period_by(through):
            first, last = requirement.effective_from, latest.end
            first = month_start(first) if requirement.exemption else first
            spans += [
                ClosedSpan(
                    facility=setup.facility, owner=owner, operation_id=id, first=first, last=last
                )
                for id in setup.sharing_with([operation])
            ]
    ClosedSpan.objects.filter(facility=setup.facility, owner=owner).delete()
    ClosedSpan.objects.bulk_create(spans)
