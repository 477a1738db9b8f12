from facilities.menu import Link
from facilities.models import ControlDevice

_DEVICES, _TEMPERATURES = "control-devices-list", "temperatures-list"
_OXIDIZER = (ControlDevice.objects.exclude(kind="recovery"),)
_RECOVERY = (ControlDevice.objects.filter(kind="recovery"),)

LINKS = [
    Link("Records", 51, "Operating limits", "operating-limits-list", tab_of=_DEVICES),
    Link("Records", 52, "Stack tests", "stack-tests-list", tab_of=_DEVICES, needs=_OXIDIZER),
    Link("Records", 53, "Ordered retests", "retest-orders-list", tab_of=_DEVICES, needs=_OXIDIZER),
    Link("Records", 54, "Solvent recovered", "recoveries-list", tab_of=_DEVICES, needs=_RECOVERY),
    Link("Records", 60, "Temperatures", _TEMPERATURES, needs=_OXIDIZER),
    Link("Records", 62, "Calibrations", "calibrations-list", tab_of=_TEMPERATURES),
    Link("Records", 63, "Deviation shares", "deviation-shares-list", tab_of=_TEMPERATURES),
]
