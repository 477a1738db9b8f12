from facilities.menu import Link

LINKS = [
    Link("Reports", 1, "Monthly reports", "reports", about="Read, download and sign each month."),
    Link(
        "Reports",
        2,
        "Periodic reports",
        "periodic-reports",
        about="The reports that go to the agency, and when each is due.",
    ),
    Link("Reports", 5, "Sent reports", "sent-reports-list", tab_of="periodic-reports"),
    Link("Reports", 5, "", "report-settings-list", tab_of="periodic-reports"),
]
JOURNAL_TYPES = {"signatures": "Signatures"}
