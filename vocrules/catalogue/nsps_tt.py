"""40 CFR part 60, subpart TT: metal coil."""

from vocrules.catalogue.standard import federal, usual_citations

STANDARDS = [
    federal(
        "nsps-tt",
        "metal coil (subpart TT)",
        "60.462(a)",
        "metal_coil",
        "solids",
        usual_citations("40 CFR 60.463(c)")._replace(after_recovery="40 CFR 60.463(c)(3)(v)"),
        limit_formula="coil",
        each_coating_route=True,
        reduction_route=True,
        counts_three_hour_excursion=False,
    )
]
