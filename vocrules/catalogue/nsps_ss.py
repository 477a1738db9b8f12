"""40 CFR part 60, subpart SS: large appliances."""

from vocrules.catalogue.standard import federal, transfer_table, usual_citations

TABLE = transfer_table(  # 60.453, table 1
    air_atomized="0.40",
    airless="0.45",
    manual_electrostatic="0.60",
    manual_rotating_electrostatic="0.60",
    automatic_electrostatic="0.85",
    automatic_rotating_electrostatic="0.90",
    dip="0.85",
    flow="0.85",
    electrodeposition="0.95",
)
_CITATIONS = usual_citations("40 CFR 60.453(b)")._replace(
    transfer="40 CFR 60.453(b)(1)(i)(C)", average="40 CFR 60.453(b)(1)(i)(D)"
)
STANDARDS = [
    federal(
        "nsps-ss",
        "large appliances (subpart SS)",
        "60.452",
        "appliance",
        "applied_solids",
        _CITATIONS,
        "0.90",
        transfer_table="SS",
        each_coating_route=True,
    )
]
