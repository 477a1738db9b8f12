from facilities.menu import Link
from records.models import OperatingHours, Reclaim

LINKS = [
    Link("Records", 10, "Usage", "usage-list"),
    Link("Records", 11, "Idle days", "idle-days-list", tab_of="usage-list"),
    Link(
        "Records",
        15,
        "Hours run",
        "operating-hours-list",
        tab_of="usage-list",
        needs=(OperatingHours.objects.all(),),
    ),
    Link(
        "Records",
        16,
        "Reclaimed",
        "reclaims-list",
        tab_of="usage-list",
        needs=(Reclaim.objects.all(),),
    ),
    Link("Records", 30, "Materials", "materials-list"),
    Link("Records", 35, "Formulations", "formulations-list", tab_of="materials-list"),
]
