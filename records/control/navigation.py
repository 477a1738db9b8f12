from facilities.menu import Link

_DEVICES = "control-devices-list"

LINKS = [
    Link("Control equipment", 12, "Operating limits", "operating-limits-list", tab_of=_DEVICES),
    Link("Control equipment", 14, "Deviation shares", "deviation-shares-list", tab_of=_DEVICES),
    Link("Control equipment", 20, "Stack tests", "stack-tests-list"),
    Link(
        "Control equipment", 30, "Ordered retests", "retest-orders-list", tab_of="stack-tests-list"
    ),
    Link("Control equipment", 50, "Temperatures", "temperatures-list"),
    Link("Control equipment", 60, "Calibrations", "calibrations-list", tab_of="temperatures-list"),
    Link("Control equipment", 70, "Solvent recovered", "recoveries-list"),
]
