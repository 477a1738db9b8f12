"""Each period judged twice by the engine: as recorded, and with a change."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

import vocrules
from compliance.loading import Setup
from compliance.planning.what_if.change import Change, Changed, apply
from facilities.models import Operation
from records.models import Usage
from vocrules import InvalidInput, Outcome, Period, Snapshot
from vocrules.arithmetic import ZERO, exact
from vocrules.measures.average.sums import add_up
from vocrules.periods import month_end

MOST_MONTHS = 24
MOST_ENTRIES = 25_000


class Pair(NamedTuple):
    period: Period
    before: Outcome
    after: Outcome


class Comparison(NamedTuple):
    """One line's periods under one standard, without those in which it did not run."""

    line: Operation
    rule: vocrules.Standard
    pairs: list[Pair]

    @property
    def key(self) -> str:
        return f"{self.line.code} {self.rule.id}"


class Replay(NamedTuple):
    comparisons: list[Comparison]
    changed: Changed
    voc_before_kg: Decimal | None  # in coatings and thinners, before control; None if unknown
    voc_after_kg: Decimal | None
    has_recovery: bool


@exact
def replay(setup: Setup, lines: Sequence[Operation], days: Period, change: Change) -> Replay:
    """The periods that end within `days`, on those of the lines that the change touches."""
    count = Usage.objects.filter(operation__in=lines, date__range=days, voided=False).count()
    if count > MOST_ENTRIES:
        raise InvalidInput(
            "first",
            f"These months hold {count:,} entries, and a replay takes up to {MOST_ENTRIES:,}."
            " Choose one line or fewer months.",
        )
    # An open month's transfer efficiencies count too, though only its days are judged.
    months = Period(days.start, month_end(days.end))
    plant = setup.plant(lines, days)
    requirements = [each for line in lines for each in setup.requirements[line.pk]]
    changed = apply(change, plant, requirements, months)
    comparisons: dict[tuple[int, str], Comparison] = {}
    has_recovery = False
    for line in (each for each in lines if each.code in changed.lines):
        for requirement in setup.requirements[line.pk]:
            rule, supposed = vocrules.STANDARDS[requirement.standard], change.of(requirement)
            for period in requirement.periods(days.end, days.start):
                before = vocrules.gather(plant, requirement, period)
                if not before.lines:
                    continue
                after = vocrules.gather(changed.plant, supposed, period)
                if any(control.recoveries for control in after.controls):
                    after, has_recovery = _recovering_alike(after, before), True
                pair = Pair(period, vocrules.evaluate(before), vocrules.evaluate(after))
                found = comparisons.setdefault((line.pk, rule.id), Comparison(line, rule, []))
                found.pairs.append(pair)
    used = (_voc_kg(each, changed.lines, months) for each in (plant, changed.plant))
    return Replay(list(comparisons.values()), changed, next(used), next(used), has_recovery)


def _recovering_alike(after: Snapshot, before: Snapshot) -> Snapshot:
    """A device recovers the same share of what reaches it.

    Crediting the recorded litres against less VOC would make any leaner coating look far too good.
    """
    was, would_be = _fed_kg(before), _fed_kg(after)
    controls = []
    for control in after.controls:
        fed = was.get(control.device)
        factor = would_be[control.device] / fed if fed else ZERO
        readings = tuple(r._replace(quantity=r.quantity * factor) for r in control.recoveries)
        controls.append(control._replace(recoveries=readings))
    return after._replace(controls=tuple(controls))


def _fed_kg(snapshot: Snapshot) -> dict[str, Decimal]:
    own = add_up(snapshot).controlled_voc_kg
    return {
        control.device: own.get(index, ZERO) + control.others_voc_kg
        for index, control in enumerate(snapshot.controls)
    }


def _voc_kg(plant: vocrules.Plant, lines: set[str], months: Period) -> Decimal | None:
    entries = [e for code in lines for e in plant.counted_entries(plant.operations[code], months)]
    amounts = [plant.voc_kg(entry) for entry in entries]
    return None if None in amounts else sum(filter(None, amounts), ZERO)
