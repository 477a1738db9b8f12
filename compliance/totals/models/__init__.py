from compliance.totals.models.records import Cap, OpeningTotal, OperationGroup
from compliance.totals.models.results import CapChain, CapResult
from compliance.totals.models.tallies import MonthTally, TallyState

__all__ = [
    "Cap",
    "CapChain",
    "CapResult",
    "MonthTally",
    "OpeningTotal",
    "OperationGroup",
    "TallyState",
]
