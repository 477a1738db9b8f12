from facilities.access import MANAGERS
from facilities.menu import Link

LINKS = [
    Link(
        "Set-up",
        70,
        "API tokens",
        "tokens",
        MANAGERS,
        tab_of="members",
        about="Access for other programs, such as purchasing or a temperature logger.",
    )
]
JOURNAL_TYPES = {"tokens": "API tokens"}
