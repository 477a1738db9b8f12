from facilities.menu import Link

LINKS = [
    Link("", 30, "Alerts", "alerts", about="Everything that needs attention, and mail about it.")
]
