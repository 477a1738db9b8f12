from facilities.menu import Link

LINKS = [
    Link(
        "Records",
        61,
        "Excursions",
        "excursions",
        tab_of="temperatures-list",
        about="Times when an oxidizer ran too cold, or its temperature was not recorded.",
    )
]
JOURNAL_TYPES = {"excursions": "Excursions and downtime"}
