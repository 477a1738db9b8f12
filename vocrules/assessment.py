"""The whole engine in one call."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from vocrules.limits.requirements import Requirement
from vocrules.measures.average.evaluation import Outcome, evaluate
from vocrules.measures.average.gathering import gather
from vocrules.measures.average.snapshot import Snapshot
from vocrules.measures.average.workings import Step, explain
from vocrules.plant.records import Plant


class Result(NamedTuple):
    snapshot: Snapshot
    outcome: Outcome

    @property
    def workings(self) -> list[Step]:
        return explain(self.snapshot, self.outcome)


def assess(plant: Plant, requirement: Requirement, through: date) -> Iterator[Result]:
    """Judge each period of the requirement that ends by `through`."""
    for material in plant.materials.values():
        material.check()
    for period in requirement.periods(through):
        snapshot = gather(plant, requirement, period)
        yield Result(snapshot, evaluate(snapshot))
