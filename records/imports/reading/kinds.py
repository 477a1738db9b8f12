"""The kinds of import and their fields, which kinds.toml lists."""

from dataclasses import dataclass
from typing import Any, Literal

from .vocabulary import VOCABULARIES, Vocabulary, load

Record = dict[str, Any]
FieldType = Literal[
    "date", "moment", "clock", "zone", "name", "amount", "fraction", "share", "result", "unit",
    "word", "flag", "text", "list", "json", "status", "part",
]  # fmt: skip


@dataclass(frozen=True, eq=False)
class Field:
    name: str
    label: str
    type: FieldType = "text"
    headings: str = ""  # besides its name and its label
    weak_headings: str = ""  # these give way to a column with one of `headings`
    cues: frozenset[str] = frozenset()  # any other heading with one of these words may be it,
    foreign: frozenset[str] = frozenset()  # unless it has one of these
    vocabulary: Vocabulary | None = None  # a word's values, or an amount's units
    names: str = ""  # what it names, if that is not its own name
    unit_field: str = ""  # where an amount's unit goes
    bare_unit: bool = False  # a unit alone, such as "Gallons", heads this amount
    required: bool = False
    carried: bool = False  # a blank means "as above"
    choosable: bool = False  # can be chosen for the whole file
    lenient: bool = False  # an unknown name or unit is passed on as typed
    many: bool = False  # several columns may give it

    @property
    def is_figure(self) -> bool:
        return self.type in ("amount", "fraction", "share", "result")

    @property
    def is_dated(self) -> bool:
        return self.type in ("date", "moment")

    @property
    def is_identity(self) -> bool:
        return self.type in ("date", "moment", "clock", "name")

    @property
    def sorts_rows(self) -> bool:
        """It tells which rows count, and is no part of a record."""
        return self.type in ("status", "part")


@dataclass(frozen=True, eq=False)
class Kind:
    name: str
    label: str
    fields: tuple[Field, ...]
    template: str  # the headings of a blank file
    amount: str = ""  # the figure that makes a row an entry
    spreads: tuple[str, ...] = ()  # fields whose values may each have a column of that figure
    # A column with one of these words is never left out unless the user says so.
    telling_words: tuple[str, ...] = ()
    export_only: tuple[str, ...] = ()  # headings of an export that add nothing

    def field(self, name: str) -> Field:
        return next(each for each in self.fields if each.name == name)

    def has(self, name: str) -> bool:
        return any(each.name == name for each in self.fields)

    @property
    def is_timed(self) -> bool:
        """Its files come from loggers."""
        return self.has("at")


def _field(name: str, common: Record, own: Record) -> Field:
    given = common | own
    for key in ("cues", "foreign"):
        given[key] = frozenset(f"{common.get(key, '')} {own.get(key, '')}".split())
    given["vocabulary"] = VOCABULARIES[given["vocabulary"]] if given.get("vocabulary") else None
    return Field(name, **given)


def _kind(name: str, given: Record, common: Record) -> Kind:
    fields = tuple(_field(n, common.get(n, {}), own) for n, own in given.pop("fields").items())
    for key in ("spreads", "telling_words", "export_only"):
        given[key] = tuple(given.get(key, "").split())
    return Kind(name, fields=fields, **given)


_DATA = load("kinds.toml")
_COMMON = _DATA.pop("common")
KINDS = {name: _kind(name, given, _COMMON) for name, given in _DATA.items()}
