"""Mass, volume and hours: sums, to which anything unknown can only add."""

from decimal import Decimal

from vocrules.arithmetic import exact
from vocrules.limits.findings import Finding
from vocrules.limits.outcomes import Namer, Outcome, Step
from vocrules.measures.summed.snapshot import (
    LimitSnapshot,
    Reckoning,
    named,
    outcome,
    reckon,
)
from vocrules.measures.summed.workings import Workings
from vocrules.units import Units


def each_mass(snapshot: LimitSnapshot) -> list[Reckoning]:
    def mass(substance: str) -> Reckoning:
        return reckon(snapshot, substance, lambda each: each.of(substance).emitted_kg)

    return list(map(mass, snapshot.substances))


def reckoned(snapshot: LimitSnapshot) -> tuple[Reckoning, Decimal]:
    """What is known, in the limit's unit."""
    terms = snapshot.terms
    if not terms.has_substance:
        found = reckon(snapshot, terms.substance, lambda each: each.base)
        return found, terms.in_unit(found.base)
    found = max(each_mass(snapshot), key=lambda each: each.emitted_kg)
    return found, terms.in_unit(found.emitted_kg)


@exact
def evaluate(snapshot: LimitSnapshot) -> Outcome:
    terms, (found, value) = snapshot.terms, reckoned(snapshot)
    over = not terms.allows(value, terms.limit)
    status, more = "exceeded" if over else "compliant", []
    if snapshot.blocking:
        status = "exceeded" if over and not snapshot.held_back else "incomplete"
        more = [Finding("over_while_incomplete")] if over else []
    return outcome(snapshot, status, value, named(terms, found.substance), more, [found])


@exact
def explain(
    snapshot: LimitSnapshot, result: Outcome, name: Namer, units: Units | None
) -> list[Step]:
    workings, (found, value) = Workings(snapshot, name, units), reckoned(snapshot)
    by_mass = snapshot.terms.has_substance
    amount = workings.emitted(found) if by_mass else workings.base(found)
    if workings.scale.to_limit != 1:
        workings.value("In the limit's unit", "E" if by_mass else "V", amount, value)
    return workings.ending(result)
