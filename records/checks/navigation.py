from facilities.menu import Link

LINKS = [
    Link("Records", 15, "Check records", "check-records-list", tab_of="usage-list"),
    Link("Set-up", 25, "Checks", "checks-list"),
]
