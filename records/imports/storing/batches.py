"""Hands entries to the record service, and turns its refusals into rows' problems."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from facilities.journal import Actor
from facilities.models import Facility
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.errors import FieldErrors, Refused, messages
from facilities.recordkeeping.kind import all_kinds
from facilities.recordkeeping.storing import SENT_BEFORE, Staging, store
from records.imports.reading.table import Entry

# What is being done, and how many of how many; 0 of 0 where that is not known.
Progress = Callable[[str, int, int], None]
Item = tuple[Entry, dict[str, Any]]

CHUNK = 2000


@dataclass
class Writer:
    facility: Facility
    actor: Actor
    reason: str
    record_ids: dict[str, list[list[int]]] = field(default_factory=dict)
    staging: Staging[Any] | None = None

    def write(self, slug: str, items: Sequence[Item]) -> list[Entry]:
        """Store them now. Returns those that made a record; refused ones get their problems."""
        kind = all_kinds()[slug]
        while items:
            try:
                stored = store(kind, self.facility, self.actor, [i for _, i in items], self.reason)
            except Refused as refused:
                _refuse([entry for entry, _ in items], refused.items)
                items = [item for at, item in enumerate(items) if at not in refused.items]
                continue
            for each in stored:
                if each.created:
                    self._remember(slug, each.record.pk)
            return [entry for (entry, _), each in zip(items, stored, strict=True) if each.created]
        return []

    def stage(self, slug: str, entries: list[Entry], progress: Progress, keep: bool) -> list[Entry]:
        """Check them without the lock and, with `keep`, make them ready for `staging.insert`."""
        self.staging = Staging(all_kinds()[slug], Context(self.facility, self.actor), self.reason)
        new: list[Entry] = []
        for start in range(0, len(entries), CHUNK):
            progress("Checking the rows", start, len(entries))
            part = entries[start : start + CHUNK]
            records, errors = self.staging.check([entry.record for entry in part])
            _refuse(part, errors)
            new += (part[position] for position in records)
            if keep := keep and not errors:
                self.staging.stage(list(records.values()))
                for record in records.values():
                    self._remember(slug, record.pk)
        return new

    def _remember(self, slug: str, id: int) -> None:
        runs = self.record_ids.setdefault(slug, [])
        if runs and runs[-1][1] == id - 1:
            runs[-1][1] = id
        else:
            runs.append([id, id])

    def count(self, slug: str) -> int:
        return sum(last - first + 1 for first, last in self.record_ids.get(slug, ()))


def _refuse(entries: list[Entry], refusals: dict[int, FieldErrors]) -> None:
    for position, errors in refusals.items():
        for name, said in errors.items():
            remedy = "" if said == [SENT_BEFORE] else "Correct the row."
            entries[position].refuse(name, " ".join(messages(said)), remedy)
