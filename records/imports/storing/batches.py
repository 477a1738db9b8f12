"""Hands entries to the record service, and turns its refusals into rows' problems."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from facilities.journal import Actor
from facilities.models import Facility
from facilities.recordkeeping.errors import Conflict, Refused, messages
from facilities.recordkeeping.kind import all_kinds
from facilities.recordkeeping.storing import store
from records.imports.reading.entries import Entry

# What is being done, and how many of how many; 0 of 0 where that is not known.
Progress = Callable[[str, int, int], None]
Item = tuple[Entry, dict[str, Any]]


@dataclass
class Writer:
    facility: Facility
    actor: Actor
    reason: str
    record_ids: dict[str, list[list[int]]] = field(default_factory=dict)

    def write(self, slug: str, items: Sequence[Item]) -> list[Entry]:
        """The entries that made a new record. Refused ones get their problems; the rest go on."""
        kind = all_kinds()[slug]
        while items:
            try:
                stored = store(kind, self.facility, self.actor, [i for _, i in items], self.reason)
            except Refused as refused:
                remedy = "" if isinstance(refused, Conflict) else "Correct the row."
                for position, errors in refused.items.items():
                    for name, said in errors.items():
                        items[position][0].refuse(name, " ".join(messages(said)), remedy)
                items = [item for at, item in enumerate(items) if at not in refused.items]
                continue
            for each in stored:
                if each.created:
                    self._remember(slug, each.record.pk)
            return [entry for (entry, _), each in zip(items, stored, strict=True) if each.created]
        return []

    def _remember(self, slug: str, id: int) -> None:
        runs = self.record_ids.setdefault(slug, [])
        if runs and runs[-1][1] == id - 1:
            runs[-1][1] = id
        else:
            runs.append([id, id])

    def count(self, slug: str) -> int:
        return sum(last - first + 1 for first, last in self.record_ids.get(slug, ()))
