from compliance.conditions.models import has_permit
from facilities.menu import Link

LINKS = [
    Link("Results", 3, "Deviations", "deviations", tab_of="periodic-reports", unless=has_permit),
    Link("Results", 6, "", "reported-deviations-list", tab_of="deviations"),
    Link("Results", 7, "", "exceedance-causes-list", tab_of="deviations"),
]
JOURNAL_TYPES = {"deviations": "Causes of deviations"}
