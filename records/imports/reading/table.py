"""One sheet with its header found and its columns matched, and what is said about it."""

from dataclasses import dataclass, field

from .catalogue import Catalogue
from .cells import Sheet
from .choices import Choices
from .columns import Column
from .fields import Kind
from .header import Header
from .problems import Problem, place


@dataclass
class Table:
    sheet: Sheet
    header: Header
    columns: list[Column]
    kind: Kind
    catalogue: Catalogue
    choices: Choices
    name: str = ""  # the sheet's, where the file has several
    problems: list[Problem] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    unknown_names: dict[str, dict[str, None]] = field(default_factory=dict)  # by field, in order

    @property
    def matched(self) -> list[Column]:
        return [column for column in self.columns if column.field]

    @property
    def spread(self) -> list[Column]:
        return [column for column in self.columns if column.own]

    def column(self, field_name: str) -> Column | None:
        return next((column for column in self.columns if column.target == field_name), None)

    def refuse(
        self, message: str, remedy: str, column: Column | None = None, row: int | None = None
    ) -> None:
        self.problems.append(
            Problem(message, remedy, row, column.label if column else "", self.name)
        )

    def note(self, message: str, column: Column | None = None) -> None:
        where = place(self.name, None, column.label if column else "")
        self.notes.append(f"{where}: {message}" if where else message)
