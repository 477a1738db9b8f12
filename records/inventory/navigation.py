from facilities.menu import Link

LINKS = [
    Link("Records", 12, "Amounts mixed", "mix-usage-list"),
    Link("Records", 14, "Shared supply", "allocations-list"),
    Link("Records", 38, "Mixes", "mixes-list"),
    Link("Inventory", 10, "Stock on hand", "stock"),
    Link("Inventory", 20, "Purchases", "purchases-list"),
    Link("Inventory", 25, "Unmatched", "unmatched"),
    Link("Inventory", 30, "Counts", "counts-list"),
    Link("Inventory", 40, "Balance", "balance"),
    Link("Inventory", 50, "Waste shipped", "waste-shipments-list"),
]
