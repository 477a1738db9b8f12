from records.inventory.models.sources import Allocation, Mix, MixUsage, UsageSource
from records.inventory.models.stock import Purchase, StockCount, StockRecord, WasteShipment

__all__ = [
    "Allocation",
    "Mix",
    "MixUsage",
    "Purchase",
    "StockCount",
    "StockRecord",
    "UsageSource",
    "WasteShipment",
]
