from facilities.access import MANAGERS
from facilities.menu import Link

LINKS = [
    Link(
        "Records",
        36,
        "Read data sheets",
        "data-sheets",
        MANAGERS,
        tab_of="materials-list",
        about="Fill in materials from suppliers' PDFs.",
    )
]
