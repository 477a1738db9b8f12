"""Averages that a permit sets, on the procedure of the rules."""

from vocrules.catalogue.standard import Citations, Standard

_CITATIONS = Citations._make(["Permit condition"] * len(Citations._fields))
STANDARDS = [
    Standard(
        f"permit-{often}-{basis.replace('_', '-')}",
        f"Permit limit, {often}, {basis.replace('_', ' ')}",
        "Permit condition",
        None,
        period,
        basis,
        _CITATIONS,
        diluent_volume="included",
    )
    for period, often in (("day", "daily"), ("month", "monthly"))
    for basis in ("less_water", "solids", "applied_solids")
]
