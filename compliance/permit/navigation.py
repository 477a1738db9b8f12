from compliance.conditions.models import has_permit
from facilities.menu import Link

LINKS = [
    Link("Results", 0, "Permit", "permit", tab_of="periodic-reports", unless=has_permit),
    Link("Results", 4, "What is due", "due", tab_of="periodic-reports", unless=has_permit),
    Link("Results", 8, "", "permits-list", tab_of="permit"),
    Link("Results", 9, "", "conditions-list", tab_of="permit"),
]
