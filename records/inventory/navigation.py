from facilities.menu import Link

LINKS = [
    Link("Inventory", 20, "Purchases", "purchases-list"),
]
