from facilities.menu import Link

LINKS = [Link("Control equipment", 40, "Excursions", "excursions")]
