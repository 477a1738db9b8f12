from facilities.menu import Link

LINKS = [Link("Control equipment", 55, "Excursions", "excursions", tab_of="temperatures-list")]
JOURNAL_TYPES = {"excursions": "Excursions and downtime"}
