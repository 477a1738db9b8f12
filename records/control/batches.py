"""What the journal keeps of a list of readings, in place of a row for each."""

from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from hashlib import sha256
from typing import Any

from records.control.models import TemperatureReading

_APART = timedelta(days=1)  # readings further apart are separate spans


def hashed_line(
    id: int, at: datetime, heat: Decimal, after: Decimal | None, unit: str, operating: bool
) -> bytes:
    """One reading's part of its list's SHA-256. Stored hashes depend on this form."""
    second = "" if after is None else format(after, "f")
    return f"{id} {at.astimezone(UTC).isoformat()} {heat:f} {second} {unit} {operating}\n".encode()


def described(device: str, readings: Sequence[TemperatureReading]) -> dict[str, Any]:
    """Of one device's readings. `ids` holds no other reading of that device that is not voided."""
    by_id = sorted(readings, key=lambda each: each.id)
    lines = (
        hashed_line(r.id, r.at, r.temperature, r.temperature_after, r.unit, r.operating)
        for r in by_id
    )
    return {
        "device": device,
        "readings": len(by_id),
        "ids": [by_id[0].id, by_id[-1].id],
        "spans": _spans(sorted(each.at for each in readings)),
        "sha256": sha256(b"".join(lines)).hexdigest(),
    }


def _spans(times: list[datetime]) -> list[list[str]]:
    """What the close will read again: one stray late reading must not make that a whole year."""
    spans = [[times[0], times[0]]]
    for at in times:
        if at - spans[-1][1] > _APART:
            spans.append([at, at])
        spans[-1][1] = at
    return [[first.isoformat(), last.isoformat()] for first, last in spans]
