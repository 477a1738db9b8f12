from facilities.access import MANAGERS, STAFF
from facilities.menu import Link

LINKS = [
    Link("", 10, "Dashboard", "dashboard"),
    Link("", 20, "Daily entry", "entry", STAFF),
    Link("Results", 10, "Closed results", "results"),
    Link("Results", 15, "Permit limits", "limits-list"),
    Link("Results", 16, "", "caps-list", tab_of="limits-list"),
    Link("Results", 17, "", "requirements-list", tab_of="limits-list"),
    Link("Results", 60, "What if", "what-if", STAFF),
    Link("Results", 95, "Verify", "verify"),
    Link("Inventory", 60, "Small-user exemption", "small-user"),
    Link("Set-up", 0, "Getting started", "setup", MANAGERS),
]
JOURNAL_TYPES = {"close": "Closing", "cap-results": "Closing of caps and limits"}
