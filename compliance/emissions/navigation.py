from compliance.totals.models import OperationGroup
from facilities.menu import Link

LINKS = [
    Link(
        "Reports",
        20,
        "Mass totals",
        "totals",
        about="What was used and emitted in each month and year.",
    ),
    Link("Reports", 21, "Opening totals", "opening-totals-list", tab_of="totals"),
    Link(
        "Set-up",
        30,
        "Groups of lines",
        "operation-groups-list",
        tab_of="operations-list",
        needs=(OperationGroup.objects.all(),),
    ),
]
