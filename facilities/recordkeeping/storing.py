"""The one way in for new records: all of a list or none of it, each with its journal row."""

import json
import pickle
from collections.abc import Callable, Hashable, Iterable, Sequence
from datetime import UTC, datetime
from decimal import Decimal
from hashlib import blake2b
from typing import Any, Generic, NamedTuple

from django.db import connection, models, transaction
from rest_framework.exceptions import ValidationError

from facilities import bulk, journal, sealing
from facilities.journal import Actor, Change
from facilities.models import Facility
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.errors import Conflict, FieldErrors, Refused, as_refusal, errors_of
from facilities.recordkeeping.kind import R, RecordKind, Values, tell_followers
from vocrules import InvalidInput
from vocrules.arithmetic import plain

SENT_BEFORE = "This was sent before with other content. Correct the stored record instead."


class Stored(NamedTuple, Generic[R]):
    record: R
    data: Values  # as the API shows it
    created: bool  # False if it was sent before


def store(
    kind: RecordKind[R],
    facility: Facility,
    actor: Actor,
    items: Sequence[Any],
    reason: str = "",
    extra: Values | None = None,
) -> list[Stored[R]]:
    """Validate API-shaped items and store them. `extra` sets columns that no client may."""
    with journal.locked(facility):
        context = Context(facility, actor)
        built, errors = _new_records(kind, context, items, extra or {})
        if errors:
            raise Refused(errors)
        records = list(built.values())
        kind.arrange(records, context)
        earlier, conflicts = _resolve_resent(kind, context, built)
        if conflicts:
            raise Conflict(conflicts)
        new = [record for position, record in built.items() if position not in earlier]
        if kind.bulk:
            bulk.insert(new)
        show = kind.reader(context).to_representation
        stored = [
            Stored(kept := earlier.get(position, record), show(kept), position not in earlier)
            for position, record in built.items()
        ]
        shown = (each.data for each in stored if each.created)
        journal.write(facility, actor, _changes(kind, context, new, shown, reason))
        kind.added(new, context, reason)
        tell_followers(kind, context, reason)
        return stored


def store_one(
    kind: RecordKind[R], facility: Facility, actor: Actor, item: Any, reason: str = ""
) -> R:
    return store(kind, facility, actor, [item], reason)[0].record


def draft(kind: RecordKind[R], context: Context, item: Any) -> R:
    """The record that an item would become, checked but not stored."""
    with as_refusal():
        return _build(kind, context, kind.reader(context).run_validation(item))


def _build(kind: RecordKind[R], context: Context, values: Values) -> R:
    record = kind.build(dict(values), context)
    if kind.identity(record) is not None and not getattr(record, "sent_digest", ""):
        record.sent_digest = _digest(values)  # type: ignore[attr-defined]
    kind.check(record, context)
    return record


def _new_records(
    kind: RecordKind[R], context: Context, items: Sequence[Any], extra: Values
) -> tuple[dict[int, R], dict[int, FieldErrors]]:
    """The sound items as records, and the others' errors, each by position."""
    reader = kind.reader(context)
    records, errors = {}, {}
    for position, item in enumerate(items):
        try:
            record = _build(kind, context, reader.run_validation(item))
        except (ValidationError, InvalidInput) as error:
            errors[position] = errors_of(error)
            continue
        for name, value in extra.items():
            setattr(record, name, value)
        if not kind.bulk:
            record.save()  # so that the next item's checks see it; a refusal rolls it back
        records[position] = record
    return records, errors


def _resolve_resent(
    kind: RecordKind[Any], context: Context, records: dict[int, Any]
) -> tuple[dict[int, Any], dict[int, FieldErrors]]:
    """The first sending of each record that repeats one, and the errors of those that differ."""
    known = [record for record in records.values() if kind.identity(record) is not None]
    first: dict[Hashable, Any] = {}
    for chunk in bulk.chunks(known):
        first |= {kind.identity(each): each for each in kind.sent_before(chunk, context)}
    earlier: dict[int, Any] = {}
    conflicts: dict[int, FieldErrors] = {}
    for position, record in records.items():
        identity = kind.identity(record)
        original = record if identity is None else first.setdefault(identity, record)
        if original is record:
            continue
        earlier[position] = original
        if original.sent_digest != record.sent_digest:
            conflicts[position] = {kind.identity_field: [SENT_BEFORE]}
    return earlier, conflicts


def _changes(
    kind: RecordKind[R], context: Context, new: Sequence[R], shown: Iterable[Values], reason: str
) -> list[Change]:
    return kind.summary("added", new, reason, context) or [
        Change("added", kind.slug, r.pk, kind.label(r), None, data, reason, kind.reach(r, context))
        for r, data in zip(new, shown, strict=True)
    ]


class Staging(Generic[R]):
    """`store` for a very long list of a bulk kind, with all but the inserts done before the lock.

    Only the caller knows what its checks rest on, so `insert` asks it whether they still hold.
    `RecordKind.added` is not run.
    """

    def __init__(self, kind: RecordKind[R], context: Context, reason: str) -> None:
        self.kind, self.context, self.reason = kind, context, reason
        self._digests: dict[Hashable, str] = {}
        # Rows are kept pickled, which takes less memory.
        self._records: list[bytes] = []
        self._journal: list[bytes] = []

    def check(self, items: Sequence[Any]) -> tuple[dict[int, R], dict[int, FieldErrors]]:
        """The next part of the list: its new records and its errors, each by position."""
        kind = self.kind
        built, errors = _new_records(kind, self.context, items, {})
        kind.arrange(list(built.values()), self.context)
        earlier, conflicts = _resolve_resent(kind, self.context, built)
        new = {}
        for position, record in built.items():
            identity, digest = kind.identity(record), getattr(record, "sent_digest", "")
            if position in earlier:
                continue
            if identity not in self._digests:
                new[position] = record
                self._digests.update({} if identity is None else {identity: digest})
            elif self._digests[identity] != digest:
                conflicts[position] = {kind.identity_field: [SENT_BEFORE]}
        return new, errors | conflicts

    def stage(self, records: Sequence[R]) -> None:
        """Give checked records their ids, and make their rows and their journal's rows."""
        if not records:
            return
        kind, context = self.kind, self.context
        with journal.locked(context.facility):  # so that no other record's id falls among them
            ids = bulk.claim_ids(kind.model, len(records))
        for record, id in zip(records, ids, strict=True):
            record.pk = id
        shown = map(kind.reader(context).to_representation, records)
        changes = _changes(kind, context, records, shown, self.reason)
        noted = journal.rows_of(context.facility, context.actor, changes)
        self._records.append(pickle.dumps(bulk.as_rows(records)))
        self._journal.append(pickle.dumps((noted, list(map(sealing.joined, noted)))))

    def insert(self, checks_hold: Callable[[], bool]) -> bool:
        """Store it all in the caller's transaction, which then holds the lock. If `checks_hold`
        says no under the lock, the transaction is marked for rollback instead.
        """
        facility = self.context.facility
        # On PostgreSQL the records can go in before the lock, since no one sees them yet. Those
        # with an identity cannot: a writer who holds the lock might wait on their unique index.
        if is_early := connection.vendor == "postgresql" and not self._digests:
            self._insert_records()
            connection.check_constraints()  # now, and not while committing
        # The lock outlasts this block, and inserts are quicker outside its savepoint.
        with journal.locked(facility):
            holds = checks_hold()
        if not holds:
            transaction.set_rollback(True)
            return False
        if not is_early:
            self._insert_records()
        for part in self._journal:
            journal.append(facility, *pickle.loads(part))
        return True

    def _insert_records(self) -> None:
        for part in self._records:
            bulk.insert_rows(self.kind.model, *pickle.loads(part))


def _canonical(value: Any) -> Any:
    if isinstance(value, Decimal):
        return plain(value, 40)
    if isinstance(value, datetime):
        value = value.astimezone(UTC)
    return value.pk if isinstance(value, models.Model) else str(value)


_encode = json.JSONEncoder(sort_keys=True, default=_canonical).encode


def _digest(values: Values) -> str:
    """Of the content as sent. Stored digests depend on this form, so it is permanent."""
    stated = {name: value for name, value in values.items() if value is not None and value != ""}
    return blake2b(_encode(stated).encode(), digest_size=12).hexdigest()
