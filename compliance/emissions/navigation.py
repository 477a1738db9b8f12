from facilities.menu import Link

LINKS = [
    Link("Results", 20, "Mass totals", "totals"),
    Link("Set-up", 30, "Groups of lines", "operation-groups-list", tab_of="operations-list"),
    Link("Results", 21, "Opening totals", "opening-totals-list", tab_of="totals"),
]
