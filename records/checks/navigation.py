from facilities.menu import Link
from records.checks.models import Check

LINKS = [
    Link("Records", 40, "Checks", "checks-list", needs=(Check.objects.all(),)),
    Link("Records", 41, "Check records", "check-records-list", tab_of="checks-list"),
]
