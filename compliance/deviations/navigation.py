from compliance.conditions.models import Permit
from facilities.menu import Link

LINKS = [
    Link(
        "",
        40,
        "Deviations",
        "deviations",
        tab_of="alerts",
        unless=(Permit.objects.all(),),
        about="Everything that went wrong under the permit, with its cause and what was done.",
    ),
    Link("", 41, "", "reported-deviations-list", tab_of="deviations"),
    Link("", 42, "", "exceedance-causes-list", tab_of="deviations"),
]
JOURNAL_TYPES = {"deviations": "Causes of deviations"}
