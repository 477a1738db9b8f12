from facilities.menu import Link

LINKS = [
    Link("Results", 1, "Monthly reports", "reports"),
    Link("Results", 2, "Periodic reports", "periodic-reports"),
    Link("Results", 95, "Verify", "verify"),
]
