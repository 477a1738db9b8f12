"""Each period judged twice by the engine: as recorded, and with a change."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

import vocrules
from compliance.limits import Books, Limit
from compliance.what_if.change import Change, Changed, apply
from facilities.models import Operation
from records.models import Usage
from vocrules import InvalidInput, Outcome, Period
from vocrules.arithmetic import ONE, ZERO, exact
from vocrules.periods import days as days_of
from vocrules.periods import periods_between

MOST_MONTHS = 24
MOST_ENTRIES = 25_000


class Pair(NamedTuple):
    period: Period
    before: Outcome
    after: Outcome


class Comparison(NamedTuple):
    """One limit's periods, without those in which nothing was used."""

    limit: Limit
    pairs: list[Pair]


class Replay(NamedTuple):
    comparisons: list[Comparison]
    changed: Changed
    voc_before_kg: Decimal | None  # in coatings and thinners, before control; None if unknown
    voc_after_kg: Decimal | None
    has_recovery: bool


@exact
def replay(books: Books, lines: Sequence[Operation], days: Period, change: Change) -> Replay:
    """The periods that end within `days`, on those of the lines that the change touches."""
    count = Usage.objects.filter(operation__in=lines, date__range=days, voided=False).count()
    if count > MOST_ENTRIES:
        raise InvalidInput(
            "first",
            f"These months hold {count:,} entries, and a replay takes up to {MOST_ENTRIES:,}."
            " Choose one line or fewer months.",
        )
    # An open month's transfer efficiencies count too, though only its days are judged.
    recorded = books.overlay(list(lines), days)
    plant, months = recorded.plant, recorded.months
    requirements = [each for line in lines for each in books.setup.requirements[line.pk]]
    changed = apply(change, plant, recorded.lines, requirements, months)
    comparisons, has_recovery = [], False
    for limit in books.limits:
        periods = list(limit.periods(days.end, days.start))
        if not periods or not any(limit.holds(e) for e in lines if e.code in changed.lines):
            continue
        has_recovery |= _recover_alike(plant, changed.plant, limit.step, months)
        span = Period(periods[0][1].start, periods[-1][1].end)
        was = books.records(limit, span, recorded)
        would_be = books.records(limit, span, recorded._replace(plant=changed.plant))
        pairs = [
            Pair(
                period,
                before,
                vocrules.evaluate(vocrules.gather(would_be, change.of(terms), period)),
            )
            for terms, period in periods
            if _was_used(plant, limit, period)
            for before in [vocrules.evaluate(vocrules.gather(was, terms, period))]
        ]
        comparisons += [Comparison(limit, pairs)] if pairs else []
    used = (_voc_kg(each, changed.lines, months) for each in (plant, changed.plant))
    return Replay(comparisons, changed, next(used), next(used), has_recovery)


def _was_used(plant: vocrules.Plant, limit: Limit, period: Period) -> bool:
    lines = limit.terms[0].scope.operations or plant.operations
    own = (plant.operations[code] for code in lines if code in plant.operations)
    return any(plant.counted_entries(line, period) for line in own)


def _recover_alike(
    before: vocrules.Plant, after: vocrules.Plant, step: str, months: Period
) -> bool:
    """Have each device of `after` recover the same share of what reaches it, each day or month.

    Crediting the recorded litres against less VOC would make any leaner coating look far too good.
    """
    after.memo.clear()
    recovering = [device for device in before.devices.values() if device.recoveries]
    for device in recovering:
        scaled = after.devices[device.code].recoveries = {}
        for period in periods_between(step, months.start, None, *months):
            was, would_be = (_fed_kg(each, device, period) for each in (before, after))
            factor = would_be / was if was else ONE
            for day in set(device.recoveries).intersection(days_of(*period)):
                scaled[day] = [
                    r._replace(quantity=r.quantity * factor) for r in device.recoveries[day]
                ]
    return bool(recovering)


def _fed_kg(plant: vocrules.Plant, device: vocrules.Device, period: Period) -> Decimal:
    amounts = (
        plant.voc_kg(entry)
        for code, first, last in device.services
        for entry in plant.counted_entries(plant.operations[code], period)
        if entry.controlled and first <= entry.date <= last
    )
    return sum(filter(None, amounts), ZERO)


def _voc_kg(plant: vocrules.Plant, lines: set[str], months: Period) -> Decimal | None:
    entries = [e for code in lines for e in plant.counted_entries(plant.operations[code], months)]
    amounts = [plant.voc_kg(entry) for entry in entries]
    return None if None in amounts else sum(filter(None, amounts), ZERO)
