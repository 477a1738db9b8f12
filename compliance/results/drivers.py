"""Which materials took a period over its limit."""

from dataclasses import dataclass, replace
from decimal import Decimal

from vocrules import Outcome, Snapshot
from vocrules.arithmetic import ZERO, exact, settle
from vocrules.measures.average.reduction import reduce
from vocrules.measures.average.sums import Sums, add_up
from vocrules.units import to_kg_per_l


@dataclass
class Driver:
    """One material, as applied one way. The excesses add up to the period's own."""

    material: str
    kind: str
    method: str  # blank where the standard takes no account of it
    controlled: bool
    volume_l: Decimal = ZERO
    emitted_kg: Decimal = ZERO
    allowed_kg: Decimal = ZERO  # the limit times what it adds to the denominator

    @property
    def excess_kg(self) -> Decimal:
        return settle(self.emitted_kg) - settle(self.allowed_kg)


@exact
def drivers(snapshot: Snapshot, outcome: Outcome) -> list[Driver]:
    """The worst first; none where the period has no value or no limit."""
    if outcome.value is None or outcome.limit is None:
        return []
    sums, limit = add_up(snapshot), to_kg_per_l(outcome.limit, outcome.unit)
    removed = _removed_shares(snapshot, sums)
    found: dict[tuple[str, str, str, bool], Driver] = {}
    for term in sums.terms:
        line = term.line
        method = line.entry.method if line.transfer_efficiency else ""
        way = (line.entry.material, line.kind, method, line.control is not None)
        driver = found.setdefault(way, Driver(*way))
        driver.volume_l += term.volume_l
        share = removed.get(line.control, ZERO) * (1 - snapshot.withheld(line))
        driver.emitted_kg += term.voc_kg * (1 - share)
        driver.allowed_kg += term.denominator * limit
    return sorted(found.values(), key=lambda each: each.excess_kg, reverse=True)


def _removed_shares(snapshot: Snapshot, sums: Sums) -> dict[int | None, Decimal]:
    """The engine's own reduction, spread over the VOC that each control received."""
    alone = {
        index: reduce(snapshot, replace(sums, controlled_voc_kg={index: voc_kg})).removed_kg
        for index, voc_kg in sums.controlled_voc_kg.items()
    }
    # Under subpart TT two recovery devices earn more together than apart.
    apart_kg, together_kg = sum(alone.values(), ZERO), reduce(snapshot, sums).removed_kg
    return {
        index: removed_kg * together_kg / apart_kg / sums.controlled_voc_kg[index]
        for index, removed_kg in alone.items()
        if removed_kg
    }
