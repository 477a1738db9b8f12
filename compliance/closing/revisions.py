"""One chain of results: setting what the records give now beside what is stored."""

from collections import Counter
from collections.abc import Iterator
from datetime import date, datetime
from decimal import Decimal
from typing import NamedTuple

from django.db.models import Q
from django.utils import timezone

import vocrules
from compliance.closing.changes import Causes, Changes, having, kinds_without
from compliance.limits import Books, Limit
from compliance.models import CapChain, Chain, Columns, ResultChain
from facilities import sealing
from facilities.journal import BEGINNING, Effect
from facilities.models import ClosedSpan
from vocrules import ENGINE_VERSION, Outcome, Period, codec
from vocrules.periods import DAY, month_end, month_start

_WITHDRAWN = Outcome("withdrawn", None, None, None, "", {}, ())


class Stored(NamedTuple):
    period_start: date
    period_end: date
    revision: int
    snapshot: str
    engine_version: int
    created_at: datetime
    status: str
    value: Decimal | None
    limit: Decimal | None

    def agrees_with(self, outcome: Outcome) -> bool:
        return self[-3:] == (outcome.status, outcome.value, outcome.limit)


class Revision(NamedTuple):
    limit: Limit
    period: Period
    replaces: Stored | None
    snapshot: str
    outcome: Outcome


def chains_of(books: Books) -> list[ResultChain]:
    """Each line's, then the caps' if there are any. One that has not begun is not stored yet."""
    facility = books.facility
    stored = {
        each.operation_id: each for each in Chain.objects.filter(operation__facility=facility)
    }
    chains: list[ResultChain] = []
    for id, line in books.setup.operations.items():
        chains.append(stored.get(id) or Chain(operation_id=id, closed_through=BEGINNING))
        chains[-1].operation = line  # type: ignore[attr-defined]
    if any(limit.record for limit in books.limits):
        caps = CapChain.objects.filter(facility=facility).first()
        chains.append(caps or CapChain(facility=facility, closed_through=BEGINNING))
    return chains


def afresh(chain: ResultChain) -> ResultChain:
    """Another close may have added to it since it was read."""
    if isinstance(chain, Chain):
        found = Chain.objects.filter(operation=chain.operation).select_related("operation")
    else:
        assert isinstance(chain, CapChain)
        found = CapChain.objects.filter(facility=chain.facility_id)
    return found.first() or chain


def starts_text(books: Books) -> str:
    return codec.dumps(sorted(books.ledger.starts.items()))


class ChainClose:
    """The caller holds the facility's lock, and `books` and `changes` are as of that lock."""

    def __init__(self, books: Books, chain: ResultChain, changes: Changes) -> None:
        self.books, self.chain, self.changes = books, chain, changes
        self._causes: dict[Limit, Causes] = {}
        self.lines: set[int] | None = None
        if isinstance(chain, Chain):
            self.limits = [
                e for e in books.limits if not e.record and e.operation == chain.operation
            ]
            self.lines, self.effect = books.setup.sharing_with([chain.operation]), Effect.AVERAGES
            self.owner = f"operation {chain.operation_id}"
        else:
            self.limits = [each for each in books.limits if each.record]
            self.effect, self.owner = Effect.LIMITS | Effect.OWN_RESULTS, "caps"

    def months_due(self, through: date, upgraded: bool = False) -> Period | None:
        """The whole months that hold a period to close, or one that a change may have altered."""
        chain, through = self.chain, max(through, self.chain.closed_through)
        moved = isinstance(chain, CapChain) and chain.starts != starts_text(self.books)
        if upgraded or moved or not chain.pk:
            return Period(BEGINNING, month_end(through))
        months_on = max((limit.months_back for limit in self.limits), default=0)
        changed = self.changes.months(self.effect, self.lines, chain.closed_through, months_on)
        if through == chain.closed_through:
            return changed
        first = changed.start if changed else month_start(chain.closed_through + DAY)
        return Period(first, month_end(through))

    def revisions(self, months: Period, through: date) -> Iterator[Revision]:
        """Each period that ends in these whole months and is new, changed or no longer covered."""
        table, writer = self.chain.TABLE, codec.Writer()
        rows = self.chain.results().ending(*months).order_by("revision")
        named, filed = len(table.LIMIT), Stored._fields.index(table.FILED)
        latest = {
            (row[:named], row[named + filed]): Stored._make(row[named:])
            for row in rows.values_list(*table.LIMIT, *Stored._fields)
        }
        due = {e: list(e.periods(min(through, months.end), months.start)) for e in self.limits}
        every = [period for periods in due.values() for _, period in periods]
        overlay = None
        if every and isinstance(self.chain, Chain):
            days = Period(min(every).start, max(period.end for period in every))
            overlay = self.books.overlay([self.chain.operation], days)
        elif every:
            self.books.ledger.expect(
                code
                for limit, periods in due.items()
                if periods and isinstance(limit.terms[0], vocrules.Limit)
                for code in limit.terms[0].scope.operations or ()
            )
        for limit, periods in due.items():
            if periods:
                days = Period(periods[0][1].start, periods[-1][1].end)
                records = self.books.records(limit, days, overlay)
            for terms, period in periods:
                snapshot = vocrules.gather(records, terms, period)
                text, stored = writer.dumps(snapshot), latest.pop((limit.key, period[filed]), None)
                kept = stored.snapshot if stored else ""
                same = codec.same(kept, snapshot, text)
                if stored and same and stored.engine_version == ENGINE_VERSION:
                    continue
                outcome = vocrules.evaluate(snapshot)
                if not (stored and self._still_stands(limit, stored, outcome, same)):
                    yield Revision(limit, period, stored, text, outcome)
        for (key, _), stored in sorted(latest.items()):
            if stored.snapshot:
                yield Revision(self.books.limit(key), Period(*stored[:2]), stored, "", _WITHDRAWN)

    def _still_stands(self, limit: Limit, stored: Stored, outcome: Outcome, same: bool) -> bool:
        """An earlier engine's result is revised only if it was wrong, or its records changed."""
        if stored.engine_version == ENGINE_VERSION or not stored.agrees_with(outcome):
            return False
        return same or not self._changed_since(limit, stored)

    def _changed_since(self, limit: Limit, stored: Stored) -> bool:
        causes = self._causes_of(limit).touching(Period(*stored[:2]))
        return any(each.created_at > stored.created_at for each in causes)

    def _causes_of(self, limit: Limit) -> Causes:
        if limit not in self._causes:
            wanted = having(self.effect & ~Effect.OWN_RESULTS)
            if limit.record:
                own = ~Q(record_type__in=kinds_without(Effect.OWN_RESULTS))
                wanted |= own & Q(record_id=limit.record.pk, affects_from__isnull=False)
            if (lines := self.books.lines_behind(limit)) is not None:
                wanted &= Q(operation=None) | Q(operation__in=lines)
            self._causes[limit] = Causes(self.changes.rows.filter(wanted))
        return self._causes[limit]

    def _why(self, due: Revision) -> Columns:
        if due.replaces is None:
            return "", "", ""
        later = range(due.replaces.engine_version + 1, ENGINE_VERSION + 1)
        if later and due.snapshot and not self._changed_since(due.limit, due.replaces):
            notes = [note for each in later for note in vocrules.UPGRADE_NOTES.get(each, ())]
            return " ".join(["Corrected by an upgrade.", *notes]), "Coatledger", ""
        return self._causes_of(due.limit).columns(due.period)

    def run(self, months: Period, through: date) -> Counter[str]:
        """Store what is due. It takes the same few queries however many periods there are."""
        chain, table, through = (
            self.chain,
            self.chain.TABLE,
            max(through, self.chain.closed_through),
        )
        counts: Counter[str] = Counter()
        rows = []
        for due in self.revisions(months, through):
            counts[
                "closed" if not due.replaces else "revised" if due.snapshot else "withdrawn"
            ] += 1
            rows.append(
                (
                    self.books.facility.pk,
                    *table.limit_columns(due.limit),
                    *map(str, due.period),
                    due.replaces.revision + 1 if due.replaces else 1,
                    *self._why(due),
                    ENGINE_VERSION,
                    due.snapshot,
                    *table.outcome_columns(due.outcome),
                )
            )
        if rows:
            end = sealing.append(table, rows, chain.length, chain.head, timezone.now())
            chain.length, chain.head = end
        self._mark_closed(through)
        chain.closed_through = through
        if isinstance(chain, CapChain):
            chain.starts = starts_text(self.books)
        chain.save()
        return counts

    def _mark_closed(self, through: date) -> None:
        spans = set()
        for limit in self.limits:
            for terms in limit.terms:
                if latest := terms.last_period_by(through):
                    first = terms.period_on(terms.effective_from).start
                    first = month_start(first) if terms.months_back else first
                    lines = self.books.lines_behind(limit)
                    spans |= {(id, first, latest.end) for id in lines or [None]}
        owned = {"facility": self.books.facility, "owner": self.owner}
        ClosedSpan.objects.filter(**owned).delete()
        ClosedSpan.objects.bulk_create(
            ClosedSpan(operation_id=id, first=first, last=last, **owned)
            for id, first, last in spans
        )
