from facilities.access import MANAGERS
from facilities.menu import Link

LINKS = [
    Link("Records", 90, "Audit trail", "journal"),
    Link("Control equipment", 10, "Devices", "control-devices-list"),
    Link("Set-up", 10, "Lines", "operations-list"),
    Link("Set-up", 60, "Members", "members", MANAGERS),
    Link("Set-up", 80, "Facility details", "facility-edit", MANAGERS),
]
JOURNAL_TYPES = {"facility": "Facility details", "members": "Members"}
