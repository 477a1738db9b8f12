"""Closing a facility. It is safe to run twice, at once, or after being killed half-way.

Each operation is closed in its own transaction under the facility's lock, from the records as they
are then, and keeps its own place in the journal. Whatever a run did not finish, the next one finds.
"""

import logging
from collections import Counter, defaultdict
from datetime import date

from django.db import DatabaseError
from django.db.models import Exists, Max, OuterRef, Subquery
from django.db.models.functions import Coalesce
from django.utils import timezone

from compliance.closing import pending
from compliance.closing.operation import close_operation
from compliance.loading import Setup
from compliance.models import Chain, CloseState
from compliance.monitoring.closing import find_events
from compliance.totals.closing import close_caps
from facilities import formatting, journal
from facilities.journal import Actor
from facilities.models import Facility
from vocrules import ENGINE_VERSION, InvalidInput

logger = logging.getLogger(__name__)


def close(facility: Facility, through: date | None = None, actor: Actor = None) -> Counter[str]:
    """Close every period that ends by `through`, and revise those whose inputs changed.

    Returns how many results were `closed`, `revised` and `withdrawn`.
    """
    yesterday = facility.yesterday()
    through = through or yesterday
    if through > yesterday:
        raise InvalidInput("through", f"At {facility}, the last finished day is {yesterday}.")
    state = CloseState.objects.filter(facility=facility)
    try:
        through = max(through, closed_through(facility) or through)
        counts = _close(facility, through, actor)
    except Exception:
        _record_failure(facility)
        raise
    with journal.locked(facility):
        through = max(through, closed_through(facility) or through)
        done = {"closed_through": through, "ran_at": timezone.now(), "failed_at": None}
        if not state.update(**done):
            CloseState.objects.create(facility=facility, **done)
    return counts


def revise(*facilities: Facility) -> None:
    """Bring closed periods up to date with the records. Call it before showing results.

    It closes no further day, and costs two queries when nothing changed.
    """
    states = CloseState.objects.filter(facility__in=facilities, closed_through__isnull=False)
    by_day = defaultdict(list)
    for id, through in states.values_list("facility", "closed_through"):
        by_day[through].append(id)
    chains = Chain.objects.filter(operation__facility=OuterRef(OuterRef("pk")))
    seen = Coalesce(Subquery(chains.order_by("journal_seen").values("journal_seen")[:1]), 0)
    for through, ids in by_day.items():
        assert through is not None
        changed = Exists(pending.changes_since(OuterRef("pk"), seen, through))
        stale = set(Facility.objects.filter(changed, pk__in=ids).values_list("pk", flat=True))
        for facility in facilities:
            if facility.pk in stale:
                _close(facility, through, None)


def closed_through(facility: Facility) -> date | None:
    state = CloseState.objects.filter(facility=facility)
    return state.values_list("closed_through", flat=True).first()


def _close(facility: Facility, through: date, actor: Actor) -> Counter[str]:
    find_events(facility)
    with journal.locked(facility):
        setup = Setup(facility)
        due = _operations_due(setup, through)
    counts: Counter[str] = Counter()
    heads = {}
    for id in due:
        with journal.locked(facility):
            if facility.journal_length != setup.journal_length:
                setup = Setup(facility)
            chain, stored = close_operation(setup, setup.operations[id], through)
        if stored:
            counts += stored
            heads[setup.operations[id].code] = [chain.length, chain.head]
    close_caps(facility, through)
    if counts:
        label = ", ".join(f"{count:,} {what}" for what, count in counts.items())
        label = f"the results through {formatting.day(through)}: {label}"
        journal.note(facility, actor, "close", label, "updated", {"heads": heads})
    return counts


def _operations_due(setup: Setup, through: date) -> list[int]:
    """Those with days to close or changes to take in. The others just move their place on."""
    facility = setup.facility
    chains = {c.operation_id: c for c in Chain.objects.filter(operation__facility=facility)}
    changes = pending.changes_since(
        facility,
        min((chain.journal_seen for chain in chains.values()), default=facility.journal_length),
        max((chain.closed_through for chain in chains.values()), default=through),
    )
    last_change = dict(changes.values_list("operation").annotate(Max("sequence")).order_by())

    def is_due(id: int) -> bool:
        chain = chains.get(id)
        if not chain or chain.closed_through < through or chain.engine_version != ENGINE_VERSION:
            return True
        sources = (None, *setup.sharing_with([setup.operations[id]]))
        return any(last_change.get(source, 0) > chain.journal_seen for source in sources)

    due = list(filter(is_due, setup.operations))
    others = Chain.objects.filter(operation__in=set(chains) - set(due))
    others.update(journal_seen=facility.journal_length)
    return due


def _record_failure(facility: Facility) -> None:
    try:
        CloseState.objects.update_or_create(
            facility=facility, defaults={"failed_at": timezone.now()}
        )
    except DatabaseError:
        logger.warning("Could not record that the close of %s failed.", facility.code)
