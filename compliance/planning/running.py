"""An open period's result so far, from the same engine that closes it."""

from collections.abc import Iterable
from datetime import date
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from typing import NamedTuple

import vocrules
from facilities import formatting
from facilities.models import Facility
from records.models import Material
from vocrules.arithmetic import within
from vocrules.catalogue import BASES
from vocrules.plant.formulations import COUNTED_KINDS
from vocrules.units import LITRES

NEAR = Decimal("0.95")  # of the limit
MOST_HINTS = 3
_WORDS = {
    "within": "Within the limit so far",
    "near": "Close to the limit",
    "over": "Over the limit",
    "empty": "Nothing entered",
    "incomplete": "Cannot be worked out",
    "exempt": "Exempt so far",
    "no_limit": "No limit so far",
}


class Running(NamedTuple):
    requirement: vocrules.Requirement
    period: vocrules.Period
    outcome: vocrules.Outcome
    state: str

    @property
    def rule(self) -> vocrules.Standard:
        return vocrules.STANDARDS[self.requirement.standard]

    @property
    def basis(self) -> str:
        return BASES[self.rule.basis]

    @property
    def words(self) -> str:
        """Never "compliant": only a closed, whole period is that."""
        return _WORDS[self.state]

    @property
    def name(self) -> str:
        start = self.period.start
        return f"{start:%B}" if self.rule.period == "month" else f"{start:%b} {start.day}"


def running(
    plant: vocrules.Plant, requirement: vocrules.Requirement, day: date, due: date
) -> Running:
    """The period that holds `day`. Days after `due` are not yet missing."""
    period = requirement.period_on(day)
    snapshot = vocrules.gather(plant, requirement, period, due)
    outcome = vocrules.evaluate(snapshot)
    value, limit = outcome.value, outcome.limit
    if outcome.status == "exempt":
        state = "exempt"
    elif not snapshot.lines:
        state = "empty"
    elif value is None:
        state = "incomplete"
    elif limit is None:
        state = "no_limit"
    elif not within(value, limit, snapshot.terms.rounding_places):
        state = "over"
    else:
        state = "near" if value >= NEAR * limit else "within"
    return Running(requirement, period, outcome, state)


def hints(
    plant: vocrules.Plant,
    so_far: Running,
    day: date,
    materials: Iterable[tuple[Material, str]],
    facility: Facility,
) -> list[str]:
    """Headroom in plain words, for materials with the method each would be applied by."""
    if so_far.state in ("empty", "incomplete"):
        return []
    over, found = so_far.state == "over", {}
    for material, method in materials:
        if material.kind not in COUNTED_KINDS:
            continue
        room = vocrules.headroom(plant, so_far.requirement, day, material.code, method, digits=3)
        amount_l = room.at_least_l if over else room.at_most_l
        if amount_l is not None:
            found[material.name] = amount_l
    name = "today" if so_far.period == (facility.today(),) * 2 else so_far.name
    if over and not found:
        return [f"No amount of this line's usual materials would bring {name} under its limit."]
    when = name if name == "today" else f"{'in' if so_far.rule.period == 'month' else 'on'} {name}"
    sentences = []
    for material_name, amount_l in sorted(found.items(), key=lambda each: each[1])[:MOST_HINTS]:
        amount = _safely(amount_l, ROUND_CEILING if over else ROUND_FLOOR, facility)
        if over:
            sentences.append(f"{amount} of {material_name} would bring {name} under its limit.")
        elif amount_l:
            sentences.append(f"Up to {amount} more {material_name} {when}.")
        else:
            sentences.append(f"No more {material_name} {when}.")
    return sentences


def _safely(amount_l: Decimal, rounding: str, facility: Facility) -> str:
    unit = formatting.volume_unit(facility)
    return f"{formatting.figure(Context(2, rounding).divide(amount_l, LITRES[unit]))} {unit}"
