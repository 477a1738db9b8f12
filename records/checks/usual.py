"""The checks that most permits ask for. Each fills in the form for a new check."""

from typing import NamedTuple
from urllib.parse import urlencode


class Usual(NamedTuple):
    name: str
    every: str
    about: str
    more: dict[str, str] = {}

    @property
    def query(self) -> str:
        return urlencode({"name": self.name, "every": self.every, **self.more})


USUAL = [
    Usual(
        "Booth filters in place",
        "operating_day",
        "Each day of use: the filters are in, whole and not clogged.",
    ),
    Usual(
        "Filter pressure drop",
        "operating_day",
        "Each day of use: the gauge reads within the range that the permit or the maker gives.",
        {"unit": "in H2O"},
    ),
    Usual(
        "Containers closed",
        "week",
        "Each week: coatings, solvents, waste and used rags are kept in closed containers.",
    ),
    Usual(
        "Enclosure pressure",
        "operating_day",
        "Each day of use: at least 0.007 inch of water under the room's. A failure withholds"
        " control credit.",
        {"unit": "in H2O", "least": "0.007", "withholds_credit": "on"},
    ),
    Usual(
        "Method 24 test", "year", "Each year: a laboratory has tested the coatings' VOC content."
    ),
    Usual("Painter training", "year", "Each year: everyone who coats has been trained."),
]
