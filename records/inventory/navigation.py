from facilities.menu import Link
from records.inventory.models import Allocation, Mix, Purchase, StockCount, WasteShipment

_MIXES = (Mix.objects.all(),)
_STOCK = (Purchase.objects.all(), StockCount.objects.all(), WasteShipment.objects.all())

LINKS = [
    Link("Records", 12, "Amounts mixed", "mix-usage-list", tab_of="usage-list", needs=_MIXES),
    Link(
        "Records",
        14,
        "Shared supply",
        "allocations-list",
        tab_of="usage-list",
        needs=(Allocation.objects.all(),),
    ),
    Link("Records", 38, "Mixes", "mixes-list", tab_of="materials-list", needs=_MIXES),
    Link(
        "Records",
        70,
        "Inventory",
        "stock",
        needs=_STOCK,
        tab_label="Stock on hand",
        about="What is left of each material, from purchases, counts and usage.",
    ),
    Link("Records", 71, "Purchases", "purchases-list", tab_of="stock"),
    Link(
        "Records",
        72,
        "Unmatched",
        "unmatched",
        tab_of="stock",
        about="Purchases whose material is not known yet.",
    ),
    Link("Records", 73, "Counts", "counts-list", tab_of="stock"),
    Link(
        "Records",
        74,
        "Balance",
        "balance",
        tab_of="stock",
        about="Whether the usage that was entered agrees with purchases and counts.",
    ),
    Link("Records", 75, "Waste shipped", "waste-shipments-list", tab_of="stock"),
]
