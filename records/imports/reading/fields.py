"""How a kind of import and its fields are described."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

from .vocabulary import Vocabulary

Record = dict[str, Any]
FieldType = Literal[
    "date", "moment", "clock", "name", "amount", "fraction", "unit", "word", "text", "list", "json"
]


@dataclass(frozen=True, eq=False)
class Field:
    name: str
    label: str
    type: FieldType = "text"
    # Other headings, best first, with commas between. Word order does not matter in them.
    headings: str = ""
    weak_headings: str = ""  # count only where no better column is found
    vocabulary: Vocabulary | None = None  # a word's values, or an amount's units
    unit_field: str = ""  # where an amount's unit goes
    bare_unit: bool = False  # a unit alone, such as "Gallons", heads this amount
    required: bool = False
    carried: bool = False  # a blank means "as above"
    choosable: bool = False  # can be chosen for the whole file
    lenient: bool = False  # an unknown name or unit is passed on as typed

    @property
    def is_figure(self) -> bool:
        return self.type in ("amount", "fraction")

    @property
    def is_identity(self) -> bool:
        return self.type in ("date", "moment", "clock", "name")


@dataclass(frozen=True, eq=False)
class Kind:
    name: str
    fields: tuple[Field, ...]
    template: str  # the headings of a blank file
    amount: str = ""  # the figure that makes a row an entry
    spreads: tuple[str, ...] = ()  # fields whose values may each have a column of that figure
    # A column of figures with one of these words is never left out unless the user says so.
    telling_words: str = ""
    export_only: tuple[str, ...] = ()  # headings that have such a word, but add nothing
    finish: Callable[[Record], None] | None = None

    def field(self, name: str) -> Field:
        return next(each for each in self.fields if each.name == name)

    def has(self, name: str) -> bool:
        return any(each.name == name for each in self.fields)
