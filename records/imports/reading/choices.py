"""What a file leaves open, and what the user has decided about it."""

from dataclasses import dataclass, field
from typing import NamedTuple

ALL_SHEETS = "*"  # no sheet's name may hold an asterisk
IGNORE = "ignore"
ALL, NONE = "all", "none"


@dataclass
class Choices:
    sheet: str = ""
    first_row: int = 0  # of the entries
    encoding: str = ""
    date_order: str = ""
    decimal_mark: str = ""
    # By a column's key or letter: a field, "material:CODE" and the like, or IGNORE.
    columns: dict[str, str] = field(default_factory=dict)
    column_units: dict[str, str] = field(default_factory=dict)
    # By field: the value for rows that have none.
    defaults: dict[str, str] = field(default_factory=dict)
    # By field, then by a name in the file: the code that it stands for.
    names: dict[str, dict[str, str]] = field(default_factory=dict)
    answers: dict[str, str] = field(default_factory=dict)  # by a question's key
    keep_overlaps: bool = False


@dataclass
class Remembered:
    """What was decided for earlier files, by the layout of their headings."""

    columns: dict[str, dict[str, str]] = field(default_factory=dict)
    answers: dict[str, dict[str, str]] = field(default_factory=dict)


class Option(NamedTuple):
    value: str
    label: str
    evidence: str = ""  # the file's own values, by which the user can tell


@dataclass
class Question:
    key: str
    text: str
    options: list[Option]
    answer: str = ""

    def memory(self, answer: str) -> str:
        """How an answer is remembered. "All" stands for these options alone, not for new ones."""
        values = sorted(option.value for option in self.options)
        return "\t".join([ALL, *values]) if answer == ALL else answer
