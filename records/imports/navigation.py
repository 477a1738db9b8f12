from facilities.menu import Link

LINKS = [
    Link("Records", 80, "Imports", "imports", about="Bring in a spreadsheet or a logger's file.")
]
JOURNAL_TYPES = {"imports": "Imports"}
