from compliance.totals.kinds.groups import GROUPS
from compliance.totals.kinds.opening_totals import OPENING_TOTALS

__all__ = ["GROUPS", "OPENING_TOTALS"]
