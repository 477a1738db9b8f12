"""Closing a facility. It is safe to run twice, at once, or after being killed half-way.

Each chain of results is closed in its own transaction under the facility's lock, from the records
as they are then. The cursor moves last, so whatever a run did not finish, the next one finds.
"""

import logging
from collections import Counter
from datetime import date, timedelta

from django.db import DatabaseError
from django.db.models import Exists, Max, OuterRef, Q, Subquery
from django.utils import timezone

from compliance.closing.changes import Changes, changes_read, having, reaching
from compliance.closing.revisions import ChainClose, afresh, chains_of, starts_text
from compliance.limits import Books
from compliance.memory import Memory
from compliance.models import CapChain, Chain, CloseState, ResultChain
from compliance.monitoring.finding import find_events
from compliance.totals.models import MonthTally
from facilities import formatting, journal, turns
from facilities.journal import Actor, Effect
from facilities.models import ControlDevice, Facility, JournalEntry
from vocrules import ENGINE_VERSION, InvalidInput
from vocrules.periods import month_end

logger = logging.getLogger(__name__)

# The schedule runs hourly, so by this long after a facility's midnight it has had three tries.
GRACE = timedelta(hours=3)


def close(facility: Facility, through: date | None = None, actor: Actor = None) -> Counter[str]:
    """Close every period that ends by `through`, and revise those whose inputs changed.

    Returns how many results were `closed`, `revised` and `withdrawn`.
    """
    yesterday = facility.yesterday()
    if through and through > yesterday:
        raise InvalidInput("through", f"At {facility}, the last finished day is {yesterday}.")
    try:
        return _close(facility, through or yesterday, actor)
    except turns.Busy:
        raise
    except Exception:
        _record_failure(facility)
        raise


def revise(*facilities: Facility, memory: Memory | None = None) -> None:
    """Bring closed periods, kept sums and events up to date with the records.

    It closes no further day, and takes no lock unless one of those has changed. `memory` is that
    of a single facility.
    """
    if not facilities:
        return
    unread = JournalEntry.objects.filter(
        facility=OuterRef("facility"), sequence__gt=OuterRef("journal_seen")
    )
    closed = reaching(max(each.yesterday() for each in facilities)) | having(Effect.EVENTS)
    caps = CapChain.objects.filter(facility=OuterRef("facility"))
    current = CloseState.objects.filter(
        ~Exists(unread.filter(closed)), facility__in=facilities, engine_version=ENGINE_VERSION
    ).values_list("facility", Exists(unread.filter(having(Effect.LIMITS))), caps.values("starts"))
    found = {id: starts if has_news else None for id, has_news, starts in current}
    for facility in facilities:
        starts = found.get(facility.pk)
        if facility.pk not in found or (starts and starts != starts_text(Books(facility, memory))):
            _revise(facility)


def _revise(facility: Facility) -> None:
    """A page waits for another writer only if it would otherwise show something stale."""
    with turns.if_free():
        _close(facility, None, None)
        return
    if _may_be_stale(facility):
        _close(facility, None, None)


def _may_be_stale(facility: Facility) -> bool:
    state = state_of(facility)
    if state.pk and state.engine_version != ENGINE_VERSION:
        return True
    unread = Changes(facility, state.journal_seen).rows
    summed = MonthTally.objects.filter(facility=facility).aggregate(last=Max("month"))["last"]
    last = max(filter(None, (state.closed_through, summed and month_end(summed))), default=None)
    if last and unread.filter(reaching(last)).exists():
        return True
    has_devices = ControlDevice.objects.filter(facility=facility).exists()
    if has_devices and unread.filter(having(Effect.EVENTS)).exists():
        return True
    starts = CapChain.objects.filter(facility=facility).values_list("starts", flat=True).first()
    return bool(starts) and starts != starts_text(Books(facility))


def state_of(facility: Facility) -> CloseState:
    return CloseState.objects.filter(facility=facility).first() or CloseState(facility=facility)


def closed_through(facility: Facility) -> date | None:
    return state_of(facility).closed_through


def _close(facility: Facility, asked: date | None, actor: Actor) -> Counter[str]:
    with journal.locked(facility):
        state = state_of(facility)
        upgraded = state.engine_version != ENGINE_VERSION
        changes = Changes(facility, state.journal_seen)
        find_events(facility, changes.rows, upgraded)
        books, read_to = Books(facility), facility.journal_length
        _forget_sums(books, changes, upgraded)
        changes_read.send(None, facility=facility, changes=changes)
        through = max(filter(None, (asked, state.closed_through)), default=journal.BEGINNING)
        due = [
            chain
            for chain in chains_of(books)
            if (chain.pk or through > journal.BEGINNING)
            and ChainClose(books, chain, changes).months_due(through, upgraded)
        ]
    counts: Counter[str] = Counter()
    grown = []
    for chain in due:
        with journal.locked(facility):
            if facility.journal_length != books.setup.journal_length:
                books, changes = Books(facility), Changes(facility, state.journal_seen)
                _forget_sums(books, changes, False)
            work = ChainClose(books, afresh(chain), changes)
            months = work.months_due(through, upgraded)
            if months and (stored := work.run(months, through)):
                counts += stored
                grown.append(work.chain)
    with journal.locked(facility):
        _journal(facility, actor, counts, grown)
        state = state_of(facility)
        state.journal_seen, state.engine_version = max(state.journal_seen, read_to), ENGINE_VERSION
        if asked:
            state.closed_through = max(through, state.closed_through or through)
            state.ran_at, state.failed_at = timezone.now(), None
        state.save()
    return counts


def _forget_sums(books: Books, changes: Changes, upgraded: bool) -> None:
    kept, stale = MonthTally.objects.filter(facility=books.facility), Q(pk=None)
    if kept.exists():
        for id, line in books.setup.operations.items():
            sharing = books.setup.sharing_with([line])
            if months := changes.months(Effect.SUMS, sharing, books.facility.yesterday()):
                stale |= Q(operation=id, month__range=months)
        (kept if upgraded else kept.filter(stale)).delete()


def _journal(
    facility: Facility, actor: Actor, counts: Counter[str], grown: list[ResultChain]
) -> None:
    """The audit trail keeps the chains' new ends, so that none can be cut short unseen."""
    if not counts:
        return
    when, heads = formatting.day(max(each.closed_through for each in grown)), {}
    for chain in grown:
        if isinstance(chain, Chain):
            heads[chain.operation.code] = [chain.length, chain.head]
        else:
            end, label = (
                {"length": chain.length, "head": chain.head},
                "the results of caps and limits",
            )
            journal.note(facility, actor, "cap-results", f"{label} through {when}", "updated", end)
    done = ", ".join(f"{count:,} {what}" for what, count in counts.items())
    label = f"the results through {when}: {done}"
    journal.note(facility, actor, "close", label, "updated", {"heads": heads})


def _record_failure(facility: Facility) -> None:
    try:
        CloseState.objects.update_or_create(
            facility=facility, defaults={"failed_at": timezone.now()}
        )
    except DatabaseError:
        logger.warning("Could not record that the close of %s failed.", facility.code)


def overdue_facilities(**only: object) -> list[Facility]:
    """Those whose last finished day is not closed. A new facility gets the same grace."""
    lately = timezone.now() - GRACE
    first_entry = JournalEntry.objects.filter(facility=OuterRef("pk"), sequence=1)
    facilities = Facility.objects.filter(**only).select_related("close_state")
    overdue: list[Facility] = []
    for facility in facilities.annotate(added_at=Subquery(first_entry.values("created_at"))):
        state = getattr(facility, "close_state", None)
        due = lately.astimezone(facility.zone).date() - timedelta(days=1)
        behind = not state or not state.closed_through or state.closed_through < due
        if behind and facility.added_at and facility.added_at < lately:
            overdue.append(facility)
    return overdue
