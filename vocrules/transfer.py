"""Transfer efficiency tables. A method that a table leaves out has no value: none is guessed."""

from decimal import Decimal

METHODS = {
    "air_atomized": "Air-atomized spray",
    "airless": "Airless spray",
    "hvlp": "HVLP spray",
    "manual_electrostatic": "Manual electrostatic spray",
    "manual_rotating_electrostatic": "Manual rotating-head electrostatic spray",
    "automatic_electrostatic": "Automatic electrostatic spray, nonrotational",
    "automatic_rotating_electrostatic": "Automatic rotating-head electrostatic spray",
    "dip": "Dip coat",
    "flow": "Flow coat",
    "electrodeposition": "Electrodeposition",
    "roll": "Roll coat",
    "other": "Other",
}
PURGE = ("captured", "uncollected")

_COLUMNS = ("EE", "SS", "MM captured", "MM uncollected")
# 40 CFR 60.313 table 1, 60.453 table 1, and the two tables of 60.393(c)(1)(i)(C).
_ROWS = {
    "air_atomized": ("0.25", "0.40", "0.50", "0.40"),
    "airless": ("0.25", "0.45", None, None),
    "manual_electrostatic": ("0.60", "0.60", "0.75", "0.62"),
    "manual_rotating_electrostatic": ("0.80", "0.60", "0.75", "0.62"),
    "automatic_electrostatic": ("0.70", "0.85", "0.95", "0.75"),
    "automatic_rotating_electrostatic": ("0.80", "0.90", "0.95", "0.75"),
    "dip": ("0.90", "0.85", None, None),
    "flow": ("0.90", "0.85", None, None),
    "electrodeposition": ("0.95", "0.95", "1.00", "1.00"),
}
_VALUES = {
    (column, method): Decimal(value)
    for method, row in _ROWS.items()
    for column, value in zip(_COLUMNS, row, strict=True)
    if value
}
_WATERBORNE = {
    ("MM captured", "air_atomized"): Decimal("0.39"),
    ("MM uncollected", "air_atomized"): Decimal("0.30"),
}


def table_efficiency(
    table: str | None, purge: str, method: str, waterborne: bool | None
) -> Decimal | None:
    """The table's value; None for a blank, or where it hangs on an unknown water content."""
    key = (f"MM {purge}" if table == "MM" else table or "", method)
    if key in _WATERBORNE and waterborne is not False:
        return _WATERBORNE[key] if waterborne else None
    return _VALUES.get(key)
