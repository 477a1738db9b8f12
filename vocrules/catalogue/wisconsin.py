"""Wisconsin NR 440.53: automobiles, after subpart MM."""

from vocrules.catalogue import nsps_mm
from vocrules.catalogue.standard import Standard

_CITATIONS = nsps_mm.citations(
    "Wisconsin NR 440.53(4)(c)",
    "1.a.1) 1.a.2) 1.a.4) 1.b. 2.b.1) 2.b.2) 2.b. 2.b. 3. 3. 3. 1.a.3)",
)
STANDARDS = [
    Standard(
        "wi-440.53",
        "Wisconsin automobiles, monthly",
        "Wisconsin NR 440.53(4)(c)",
        "automobile",
        "month",
        "applied_solids",
        _CITATIONS,
        transfer_table="MM",
        note=nsps_mm.NOTE,
    )
]
