"""How much more was emitted than a content or a reduction allows."""

from decimal import Decimal

from vocrules.arithmetic import ONE, exact, settle
from vocrules.measures.summed.content import parts, together
from vocrules.measures.summed.snapshot import LimitSnapshot, Part, reckon_ratio


@exact
def excess_kg(snapshot: LimitSnapshot) -> dict[tuple[str, Part] | None, Decimal]:
    """By line and part for each that is over, where they are judged apart; else under None."""
    terms = snapshot.terms
    per_unit = ONE / terms.in_unit(ONE)
    if terms.apart:
        bases = {(each.operation, each.part): each.base for each in snapshot.sums}
        return {
            (line, part): settle((value - limit) * per_unit * bases[line, part])
            for line, part, _, value, limit, status, _ in parts(snapshot)
            if status == "exceeded" and value is not None
        }
    if terms.measure == "reduction":
        found = reckon_ratio(snapshot, terms.substance, of_used=True)
        allowed_kg = found.used_kg * (ONE - terms.limit * per_unit)
    else:
        found = together(snapshot)
        allowed_kg = found.base * terms.limit * per_unit
    return {None: settle(found.emitted_kg - allowed_kg)}
