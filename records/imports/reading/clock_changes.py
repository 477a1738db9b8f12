"""Tells apart the two passes through the hour that repeats when summer time ends."""

from datetime import date, datetime, tzinfo
from itertools import pairwise

from .fields import Record


def mark_repeated_hour(records: list[Record], zone: tzinfo) -> None:
    """A logger writes 01:30 twice; the order of its rows says which is which."""
    nights: dict[tuple[str, date], list[tuple[datetime, Record]]] = {}
    for record in records:
        moment = datetime.fromisoformat(record["at"])
        first, second = (moment.replace(tzinfo=zone, fold=f).utcoffset() for f in (0, 1))
        if not moment.tzinfo and first is not None and second is not None and first > second:
            nights.setdefault((record["device"], moment.date()), []).append((moment, record))
    if not nights:
        return
    steps = [b["at"] > a["at"] for a, b in pairwise(records) if a["at"] != b["at"]]
    newest_first = 2 * sum(steps) < len(steps)
    for night in nights.values():
        if newest_first:
            night.reverse()
        turns = [at for at in range(1, len(night)) if night[at][0] <= night[at - 1][0]]
        if len(turns) == 1:
            for at, (moment, record) in enumerate(night):
                record["at"] = moment.replace(tzinfo=zone, fold=int(at >= turns[0])).isoformat()
