from compliance.conditions.models import Permit
from facilities.menu import Link

_PERMIT = (Permit.objects.all(),)

LINKS = [
    Link(
        "",
        50,
        "What is due",
        "due",
        tab_of="alerts",
        unless=_PERMIT,
        about="Reports, retests, calibrations, checks and renewals, by date.",
    ),
    Link(
        "Permit",
        17,
        "Permit conditions",
        "permit",
        tab_of="limits-list",
        unless=_PERMIT,
        about="Your permit, condition by condition, with what proves each one.",
    ),
    Link("Permit", 8, "", "permits-list", tab_of="permit"),
    Link("Permit", 9, "", "conditions-list", tab_of="permit"),
]
