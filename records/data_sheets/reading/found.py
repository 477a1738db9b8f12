"""What the reader finds. It is plain JSON, with numbers as text."""

from typing import NotRequired, TypedDict


class Source(TypedDict):
    page: int
    line: str


class Text(Source):
    text: str


class Figure(Source):
    value: str  # of a range, the end that cannot pass falsely
    unit: str  # one of the API's, or "%"
    is_range: bool
    basis: NotRequired[str]  # of VOC: "actual", "less_water" or "unknown"


class Ingredient(Source):
    name: str
    cas: str  # empty where the maker keeps it secret
    percent: str  # by weight; empty where the sheet gives none that can be read
    is_range: bool


class Reading(TypedDict):
    identity: dict[str, Text]  # "name", "code", "date"
    density: Figure | None
    voc: list[Figure]
    shares: dict[str, Figure]  # by the formulation's field, such as "solids_volume_fraction"
    ingredients: list[Ingredient]
    # Where the table has a column for each colour: the ingredients under each heading.
    columns: list[tuple[str, list[Ingredient]]]
    haps_with_no_share: list[str]  # named somewhere on the sheet, but not as ingredients
    doubts: list[str]  # for the person who confirms
