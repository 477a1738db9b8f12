from facilities.menu import Link

LINKS = [Link("Records", 80, "Imports", "imports")]
JOURNAL_TYPES = {"imports": "Imports"}
