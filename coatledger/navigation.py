from facilities.access import MANAGERS
from facilities.menu import Link

LINKS = [Link("Set-up", 70, "API tokens", "tokens", MANAGERS)]
JOURNAL_TYPES = {"tokens": "API tokens"}
