"""VOC limits for surface coating, as a plain library: no Django, database or clock.

Describe a `Plant` and a `Requirement`, then `assess` them. The names below are the public ones.
"""

from vocrules.assessment import Result, assess
from vocrules.catalogue import STANDARDS, Standard
from vocrules.errors import InvalidInput
from vocrules.headroom import Headroom, headroom
from vocrules.limits.findings import Finding
from vocrules.limits.requirements import ApprovedEfficiency, Requirement
from vocrules.measures.average.evaluation import ENGINE_VERSION, Outcome, evaluate
from vocrules.measures.average.gathering import gather
from vocrules.measures.average.snapshot import Snapshot
from vocrules.measures.average.workings import Step, explain
from vocrules.periods import Period
from vocrules.plant.devices import Device, ExcursionDays, Recovery, Service
from vocrules.plant.formulations import Formulation
from vocrules.plant.materials import Material
from vocrules.plant.records import Entry, IdleWeekdays, Operation, Plant, Purchase
from vocrules.plant.stack_tests import Run, StackTest, StatedCapture, Stream

__all__ = [
    "ENGINE_VERSION",
    "STANDARDS",
    "ApprovedEfficiency",
    "Device",
    "Entry",
    "ExcursionDays",
    "Finding",
    "Formulation",
    "Headroom",
    "IdleWeekdays",
    "InvalidInput",
    "Material",
    "Operation",
    "Outcome",
    "Period",
    "Plant",
    "Purchase",
    "Recovery",
    "Requirement",
    "Result",
    "Run",
    "Service",
    "Snapshot",
    "StackTest",
    "Standard",
    "StatedCapture",
    "Step",
    "Stream",
    "assess",
    "evaluate",
    "explain",
    "gather",
    "headroom",
]
