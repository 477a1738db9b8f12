from facilities.access import STAFF
from facilities.menu import Link

LINKS = [Link("Results", 60, "What if", "what-if", STAFF)]
