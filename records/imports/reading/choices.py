"""What the user has decided about a file, where the file itself does not say."""

from dataclasses import dataclass, field

ALL_SHEETS = "*"  # no sheet's name may hold an asterisk
IGNORE = "ignore"


@dataclass
class Choices:
    sheet: str = ""
    encoding: str = ""
    date_order: str = ""
    decimal_mark: str = ""
    # By a column's key: a field, "material:CODE" and the like for its own column, or IGNORE.
    columns: dict[str, str] = field(default_factory=dict)
    column_units: dict[str, str] = field(default_factory=dict)
    # By field: the value for rows that have none.
    defaults: dict[str, str] = field(default_factory=dict)
    # By field, then by a name in the file: the code that it stands for.
    names: dict[str, dict[str, str]] = field(default_factory=dict)
    keep_overlaps: bool = False


# The columns that were chosen before, by the layout of the sheet they were chosen for.
Remembered = dict[str, dict[str, str]]
