"""The one way in for every kind of limit: gather a snapshot, evaluate it, explain it."""

from collections.abc import Callable, Iterator
from datetime import date
from typing import Any, NamedTuple, overload

from vocrules import codec
from vocrules.errors import InvalidInput
from vocrules.limits.outcomes import Namer, Outcome, Step, by_code
from vocrules.limits.permit import Limit
from vocrules.limits.requirements import Requirement
from vocrules.measures import caps
from vocrules.measures.average import evaluation, gathering, workings
from vocrules.measures.average.snapshot import Snapshot
from vocrules.measures.caps import Cap, CapSnapshot
from vocrules.measures.summed import amounts, content, rates
from vocrules.measures.summed.gathering import gather as add_up
from vocrules.measures.summed.snapshot import LimitSnapshot
from vocrules.measures.totals import Ledger
from vocrules.periods import Period
from vocrules.plant.records import Plant
from vocrules.units import Units

AnyLimit = Requirement | Cap | Limit
AnySnapshot = Snapshot | CapSnapshot | LimitSnapshot


class Measure(NamedTuple):
    snapshot: type[AnySnapshot]
    gather: Callable[[Any, Any, Period, date | None], AnySnapshot]
    evaluate: Callable[[Any], Outcome]
    explain: Callable[[Any, Outcome, Namer, Units | None], list[Step]]


MEASURES = {
    "average": Measure(Snapshot, gathering.gather, evaluation.evaluate, workings.explain),
    "cap": Measure(CapSnapshot, caps.gather, caps.evaluate, caps.explain),
    "mass": Measure(LimitSnapshot, add_up, amounts.evaluate, amounts.explain),
    "volume": Measure(LimitSnapshot, add_up, amounts.evaluate, amounts.explain),
    "hours": Measure(LimitSnapshot, add_up, amounts.evaluate, amounts.explain),
    "mass_per_hour": Measure(LimitSnapshot, add_up, rates.evaluate_hourly, rates.explain_hourly),
    "content": Measure(LimitSnapshot, add_up, content.evaluate, content.explain),
    "reduction": Measure(LimitSnapshot, add_up, rates.evaluate_reduction, rates.explain_reduction),
}


@overload
def gather(
    plant: Plant | Ledger, requirement: Requirement, period: Period, as_of: date | None = None
) -> Snapshot: ...
@overload
def gather(
    plant: Plant | Ledger, requirement: Cap, period: Period, as_of: date | None = None
) -> CapSnapshot: ...
@overload
def gather(
    plant: Plant | Ledger, requirement: Limit, period: Period, as_of: date | None = None
) -> LimitSnapshot: ...
def gather(
    plant: Plant | Ledger, requirement: AnyLimit, period: Period, as_of: date | None = None
) -> AnySnapshot:
    """All that one period's result rests on, for any limit. A `Requirement` needs a `Plant`.

    `as_of` previews an open period: days after it are not yet missing. A ledger has its own.
    """
    if isinstance(requirement, Requirement):
        if isinstance(plant, Ledger):
            raise InvalidInput("plant", "A requirement is judged on a Plant, not on a Ledger.")
    elif isinstance(plant, Plant):
        plant = ledger_of(plant, as_of or date.max)
    return MEASURES[requirement.measure].gather(plant, requirement, period, as_of)


def ledger_of(plant: Plant, as_of: date) -> Ledger:
    ledger = plant.memo.get((Ledger, as_of))
    if not isinstance(ledger, Ledger):
        ledger = plant.memo[Ledger, as_of] = Ledger.of(plant, as_of=as_of)
    return ledger


def evaluate(snapshot: AnySnapshot) -> Outcome:
    return MEASURES[snapshot.measure].evaluate(snapshot)


def explain(
    snapshot: AnySnapshot, outcome: Outcome, name: Namer = by_code, units: Units | None = None
) -> list[Step]:
    """`name("material", code)` gives the name to print in place of a code; likewise for a
    "mix", a "device", an "operation" and a "substance". With `units`, the steps are worked in
    those, and the value is converted at the end if the limit is in others."""
    return MEASURES[snapshot.measure].explain(snapshot, outcome, name, units)


def load_snapshot(measure: str, text: str) -> AnySnapshot:
    return codec.loads(MEASURES[measure].snapshot, text)


class Result(NamedTuple):
    snapshot: Any  # of the limit's measure
    outcome: Outcome

    @property
    def workings(self) -> list[Step]:
        return explain(self.snapshot, self.outcome)


def assess(plant: Plant | Ledger, requirement: AnyLimit, through: date) -> Iterator[Result]:
    """Judge each period of a limit that ends by `through`."""
    for material in plant.materials.values() if isinstance(plant, Plant) else ():
        material.check()
    for period in requirement.periods(through):
        snapshot = gather(plant, requirement, period)
        yield Result(snapshot, evaluate(snapshot))
