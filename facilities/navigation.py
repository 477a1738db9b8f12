from facilities.access import MANAGERS
from facilities.menu import Link
from facilities.models import ControlDevice

LINKS = [
    Link(
        "Records",
        50,
        "Control devices",
        "control-devices-list",
        needs=(ControlDevice.objects.all(),),
    ),
    Link(
        "Records", 90, "Audit trail", "journal", about="Who added or changed each record, and why."
    ),
    Link("Set-up", 10, "Lines", "operations-list"),
    Link("Set-up", 60, "Members", "members", MANAGERS, about="Invite staff and inspectors."),
    Link(
        "Set-up", 80, "Facility details", "facility-edit", MANAGERS, about="Name, units, time zone."
    ),
]
JOURNAL_TYPES = {"facility": "Facility details", "members": "Members"}
