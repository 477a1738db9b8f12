from facilities.access import MANAGERS, STAFF
from facilities.menu import Link

LINKS = [
    Link("", 10, "Dashboard", "dashboard"),
    Link("", 20, "Daily entry", "entry", STAFF),
    Link("Results", 10, "Performance tests", "results"),
    Link("Set-up", 0, "Getting started", "setup", MANAGERS),
]
JOURNAL_TYPES = {"close": "Closing"}
