from facilities.menu import Link

LINKS = [
    Link("Results", 1, "Monthly reports", "reports"),
    Link("Results", 2, "Periodic reports", "periodic-reports"),
    Link("Results", 5, "Sent reports", "sent-reports-list", tab_of="periodic-reports"),
    Link("Results", 5, "", "report-settings-list", tab_of="periodic-reports"),
]
JOURNAL_TYPES = {"signatures": "Signatures"}
