"""40 CFR part 60, subpart MM: automobiles and light trucks."""

from decimal import Decimal

from vocrules.catalogue.standard import Citations, federal, transfer_table

NOTE = "Automobile lines begun after 18 May 2022 fall under subpart MMa instead."
# The two tables of 60.393(c)(1)(i)(C), by what becomes of the line purge.
TABLES = {
    "captured": transfer_table(
        air_atomized="0.50",
        manual_electrostatic="0.75",
        manual_rotating_electrostatic="0.75",
        automatic_electrostatic="0.95",
        automatic_rotating_electrostatic="0.95",
        electrodeposition="1.00",
    ),
    "uncollected": transfer_table(
        air_atomized="0.40",
        manual_electrostatic="0.62",
        manual_rotating_electrostatic="0.62",
        automatic_electrostatic="0.75",
        automatic_rotating_electrostatic="0.75",
        electrodeposition="1.00",
    ),
}
WATERBORNE = {
    "captured": transfer_table(air_atomized="0.39"),
    "uncollected": transfer_table(air_atomized="0.30"),
}


def citations(section: str, paragraphs: str, turnover: str = "") -> Citations:
    return Citations(*(section + each for each in paragraphs.split()))._replace(turnover=turnover)


_CITATIONS = citations(
    "40 CFR 60.393(c)",
    "(1)(i)(A) (1)(i)(B) (1)(i)(D) (1)(ii) (2)(ii)(A) (2)(ii)(B) (2)(ii) (2)(ii) (3) (3) (3)"
    " (1)(i)(C)",
    turnover="40 CFR 60.393(c)(1)(i)(E)",
)
STANDARDS = [
    federal(
        f"nsps-mm-{suffix}",
        f"automobile {coat} (subpart MM)",
        rule,
        "automobile",
        "applied_solids",
        _CITATIONS,
        limit,
        limit_formula=None if limit else "electrodeposition",
        full_turnover_limit=None if limit else Decimal("0.17"),
        transfer_table="MM",
        note=NOTE,
    )
    for suffix, coat, rule, limit in (
        ("prime", "prime coat", "60.392(a)(2)", "0.17"),
        ("prime-edp", "electrodeposition prime coat", "60.392(a)(1)", ""),
        ("guide", "guide coat", "60.392(b)", "1.40"),
        ("topcoat", "topcoat", "60.392(c)", "1.47"),
    )
]
