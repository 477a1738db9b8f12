"""40 CFR part 60, subpart MMa: automobile lines begun after 18 May 2022."""

from dataclasses import replace
from decimal import Decimal

from vocrules.catalogue.nsps_mm import citations
from vocrules.catalogue.standard import ControlTerms, federal, transfer_table

_NOTE = (
    "For lines begun after 18 May 2022. Enter each method's measured transfer efficiency: only"
    " electrodeposition has one without a test. An oxidizer gets the rule's operating limit, and"
    " earns no credit during a deviation or a gap in monitoring."
)
TABLE = transfer_table(electrodeposition="1.00")  # 60.393a(h)
_CITATIONS = citations(
    "40 CFR 60.393a",
    "(i)(1) (i)(2) (i)(4) (i)(5) (j)(3) (j)(4) (j)(2) (j)(2) (k)(3) (k)(4) (k)(4) (i)(3)",
)._replace(withheld="40 CFR 60.393a(j)(5)-(6)", turnover="40 CFR 60.392a(a)(1)")
_CONTROL = ControlTerms(
    "60.394a(a)", "60.394a(b)", least_rise=Decimal("0.8"), no_bypass=True, subpart="MMa"
)
STANDARDS = [
    replace(
        federal(
            f"nsps-mma-{suffix}",
            f"automobile {coat} (subpart MMa)",
            rule,
            "automobile",
            "applied_solids",
            _CITATIONS,
            limit,
            limit_formula=None if limit else "electrodeposition",
            full_turnover_limit=None if limit else Decimal("0.027"),
            transfer_table="MMa",
            control=_CONTROL,
            note=_NOTE,
        ),
        least_rounding_places=places,
    )
    for suffix, coat, rule, limit, places in (
        ("prime", "prime coat", "60.392a(a)(2)", "0.027", 3),
        ("prime-edp", "electrodeposition prime coat", "60.392a(a)(1)", "", 3),
        ("guide", "guide coat", "60.392a(a)(3)", "0.35", 2),
        ("topcoat", "topcoat", "60.392a(a)(4)", "0.42", 2),
    )
]
