"""A setting that changes from a date, so that editing it does not rewrite the past."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from vocrules.periods import DAY

# [{"from": None, "value": [6, 7]}, {"from": "2025-03-01", "value": [7]}], oldest first.
History = list[dict[str, Any]]


def changed(history: History, value: list[Any], since: date | None) -> History:
    """The history with `value` holding from `since` on; None is from the beginning."""
    if since is None:
        return [{"from": None, "value": value}]
    kept = [each for each in history if (each["from"] or "") < since.isoformat()]
    if kept and kept[-1]["value"] == value:
        return kept
    return [*kept, {"from": since.isoformat(), "value": value}]


def spans(history: History) -> Iterator[tuple[date, date, list[Any]]]:
    """Each value with its first and last day."""
    starts = [date.fromisoformat(each["from"]) if each["from"] else date.min for each in history]
    ends = [*(start - DAY for start in starts[1:]), date.max]
    for each, first, last in zip(history, starts, ends, strict=False):
        yield first, last, each["value"]
