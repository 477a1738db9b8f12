"""40 CFR part 60, subpart EE: metal furniture."""

from decimal import Decimal

from vocrules.catalogue.standard import SmallUser, federal, transfer_table, usual_citations

SMALL_USER = SmallUser(Decimal(3842), "L", threshold_is_exempt=False)
TABLE = transfer_table(  # 60.313, table 1
    air_atomized="0.25",
    airless="0.25",
    manual_electrostatic="0.60",
    manual_rotating_electrostatic="0.80",
    automatic_electrostatic="0.70",
    automatic_rotating_electrostatic="0.80",
    dip="0.90",
    flow="0.90",
    electrodeposition="0.95",
)
STANDARDS = [
    federal(
        "nsps-ee",
        "metal furniture (subpart EE)",
        "60.312(a)",
        "metal_furniture",
        "applied_solids",
        usual_citations("40 CFR 60.313(c)", exemption="40 CFR 60.310(c)"),
        "0.90",
        transfer_table="EE",
        small_user=SMALL_USER,
        each_coating_route=True,
        daily_recovery_readings=True,
        note="Covers lines begun after 28 November 1980.",
    )
]
