from facilities.menu import Link

LINKS = [
    Link("Records", 12, "Amounts mixed", "mix-usage-list", tab_of="usage-list"),
    Link("Records", 14, "Shared supply", "allocations-list", tab_of="usage-list"),
    Link("Records", 38, "Mixes", "mixes-list", tab_of="materials-list"),
    Link("Inventory", 10, "Stock on hand", "stock"),
    Link("Inventory", 20, "Purchases", "purchases-list"),
    Link("Inventory", 25, "Unmatched", "unmatched", tab_of="purchases-list"),
    Link("Inventory", 30, "Counts", "counts-list", tab_of="stock"),
    Link("Inventory", 40, "Balance", "balance", tab_of="stock"),
    Link("Inventory", 50, "Waste shipped", "waste-shipments-list"),
]
