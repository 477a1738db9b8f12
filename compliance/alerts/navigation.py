from facilities.menu import Link

LINKS = [Link("", 30, "Alerts", "alerts")]
