from facilities.menu import Link

LINKS = [Link("Inventory", 60, "Small-user exemption", "small-user")]
