"""40 CFR part 60, subpart RR: pressure-sensitive tape and labels."""

from decimal import Decimal

from vocrules.catalogue.standard import Citations, SmallUser, federal

_CITATIONS = Citations(
    *[
        *["40 CFR 60.443(a)"] * 4,
        *["40 CFR 60.444(c)(4)"] * 3,
        "40 CFR 60.443(d)",
        *["40 CFR 60.443(c)"] * 3,
        *("", "", "40 CFR 60.440(b)"),
    ]
)
STANDARDS = [
    federal(
        "nsps-rr",
        "tape and labels (subpart RR)",
        "60.442(a)",
        "paper",
        "solids_mass",
        _CITATIONS,
        limit_formula="tape",
        reduction_route=True,
        small_user=SmallUser(Decimal(45000), "kg", threshold_is_exempt=True),
    )
]
