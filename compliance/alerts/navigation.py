from compliance.planning.navigation import LINKS as PLANNING
from facilities.menu import Link

LINKS = [Link("", 30, "Alerts", "alerts"), *PLANNING]
