"""VOC limits for surface coating, as a plain library: no Django, database or clock.

Describe a `Plant` and a limit, then `assess` them. The names below are the public ones.
"""

from vocrules.assessment import (
    MEASURES,
    AnyLimit,
    AnySnapshot,
    Result,
    assess,
    evaluate,
    explain,
    gather,
    load_snapshot,
)
from vocrules.catalogue import HAP_RULES, STANDARDS, Standard
from vocrules.errors import InvalidInput
from vocrules.headroom import Headroom, headroom
from vocrules.limits.adoption import Adoption
from vocrules.limits.findings import Finding
from vocrules.limits.outcomes import ENGINE_VERSION, UPGRADE_NOTES, Outcome, Step
from vocrules.limits.permit import CategoryLimit, Limit, Rule
from vocrules.limits.requirements import ApprovedEfficiency, Requirement
from vocrules.limits.windows import Scope, Window
from vocrules.measures.average.evaluation import equivalent_on_solids
from vocrules.measures.average.snapshot import Snapshot
from vocrules.measures.caps import Cap, CapSnapshot
from vocrules.measures.emissions import Amount, Tally, tally
from vocrules.measures.summed.content import JudgedPart, parts
from vocrules.measures.summed.snapshot import LimitSnapshot
from vocrules.measures.totals import Ledger, Opening, Start, Stated, Total, total_of
from vocrules.periods import Period
from vocrules.plant.devices import Device, ExcursionDays, Recovery, Service
from vocrules.plant.formulations import Formulation
from vocrules.plant.materials import Material
from vocrules.plant.records import Entry, IdleWeekdays, Operation, Plant, Purchase, Reclaim
from vocrules.plant.stack_tests import Run, StackTest, StatedCapture, Stream
from vocrules.plant.substances import Contents, Ingredient
from vocrules.plant.temperatures import Reading, Tested, find_events, thresholds

__all__ = [
    "ENGINE_VERSION",
    "HAP_RULES",
    "MEASURES",
    "STANDARDS",
    "UPGRADE_NOTES",
    "Adoption",
    "Amount",
    "AnyLimit",
    "AnySnapshot",
    "ApprovedEfficiency",
    "Cap",
    "CapSnapshot",
    "CategoryLimit",
    "Contents",
    "Device",
    "Entry",
    "ExcursionDays",
    "Finding",
    "Formulation",
    "Headroom",
    "IdleWeekdays",
    "Ingredient",
    "InvalidInput",
    "JudgedPart",
    "Ledger",
    "Limit",
    "LimitSnapshot",
    "Material",
    "Opening",
    "Operation",
    "Outcome",
    "Period",
    "Plant",
    "Purchase",
    "Reading",
    "Reclaim",
    "Recovery",
    "Requirement",
    "Result",
    "Rule",
    "Run",
    "Scope",
    "Service",
    "Snapshot",
    "StackTest",
    "Standard",
    "Start",
    "Stated",
    "StatedCapture",
    "Step",
    "Stream",
    "Tally",
    "Tested",
    "Total",
    "Window",
    "assess",
    "equivalent_on_solids",
    "evaluate",
    "explain",
    "find_events",
    "gather",
    "headroom",
    "load_snapshot",
    "parts",
    "tally",
    "thresholds",
    "total_of",
]
