from records.inventory.kinds.allocations import ALLOCATIONS
from records.inventory.kinds.mix_usage import MIX_USAGE, components
from records.inventory.kinds.mixes import MIXES
from records.inventory.kinds.purchases import PURCHASES, PUSHED_PURCHASES
from records.inventory.kinds.stock_records import COUNTS, WASTE_SHIPMENTS

__all__ = [
    "ALLOCATIONS",
    "COUNTS",
    "MIXES",
    "MIX_USAGE",
    "PURCHASES",
    "PUSHED_PURCHASES",
    "WASTE_SHIPMENTS",
    "components",
]
