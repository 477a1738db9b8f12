"""VOC limits for surface coating, as a plain library: no Django, database or clock.

Describe a `Plant` and a `Requirement`, then `assess` them. The names below are the public ones.
"""

from vocrules.assessment import Result, assess
from vocrules.devices import Device, ExcursionDays, Recovery, Service
from vocrules.errors import InvalidInput
from vocrules.evaluation import ENGINE_VERSION, Outcome, evaluate
from vocrules.findings import Finding
from vocrules.formulations import Formulation
from vocrules.gathering import gather
from vocrules.headroom import Headroom, headroom
from vocrules.materials import Material
from vocrules.periods import Period
from vocrules.plant import Entry, IdleWeekdays, Operation, Plant, Purchase
from vocrules.requirements import ApprovedEfficiency, Requirement
from vocrules.snapshot import Snapshot
from vocrules.stack_tests import Run, StackTest, StatedCapture, Stream
from vocrules.standards import STANDARDS, Standard
from vocrules.workings import Step, explain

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
