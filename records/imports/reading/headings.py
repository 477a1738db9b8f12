"""What one column heading means."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from . import dates
from .catalogue import Catalogue
from .cells import words
from .fields import Field, Kind
from .vocabulary import SCALE, Vocabulary

WEAK = 1000  # ranks from here up are those of weak headings

_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_FILLERS = frozenset({"of", "by", "the", "in", "and", "or", "content"})
_SHORT_FORMS = {
    "qty": "quantity", "amt": "amount", "vol": "volume", "wt": "weight", "temp": "temperature",
    "no": "number", "num": "number", "nr": "number", "pct": "%", "percent": "%", "vocs": "voc",
    "solid": "solids", "exempts": "exempt", "desc": "description", "h2o": "water", "mass": "weight",
}  # fmt: skip
_HARMLESS_WORDS = """
total totals sum daily monthly cumulative running ytd mtd hours hrs parts pieces units produced
coated painted notes note comments comment remarks initials operator employee shift week day
month year time voc hap haps emitted emissions job work order id row number temperature humidity
oven booth cost price used usage stock on hand balance per density solids water less % weight
volume quantity amount
"""
_HARMLESS = frozenset(_HARMLESS_WORDS.split())


@dataclass(frozen=True)
class Meaning:
    field: Field
    rank: int = 0  # lower is better
    unit: str = ""
    aside: str = ""  # words in brackets that were not understood
    own: tuple[str, str] | None = None  # the field and value that have this column to themselves


def as_field(heading: str, kind: Kind) -> Meaning | None:
    if not heading or len(heading) > 120 or re.search("[$€£]", heading):
        return None
    heading = dates.ZONE.sub(" ", heading)
    bare = _BRACKETS.sub(" ", heading)
    if dates.stated_order(bare):
        bare = re.sub(r"(?i)\b[dmy]+\W?[dmy]+\W?[dmy]+\b", " ", bare)
    for text, aside in ((heading, ""), (bare, " ".join(_BRACKETS.findall(heading)))):
        found = [m for field in kind.fields for m in _meanings(text, field, aside)]
        if found:
            return min(found, key=lambda meaning: meaning.rank)
    return None


def as_own_column(heading: str, kind: Kind, catalogue: Catalogue) -> Meaning | None:
    """A heading such as "Grey Enamel (gal)": one material, line, device or day, and its unit."""
    if not kind.spreads or not heading or len(heading) > 250:
        return None
    amount = kind.field(kind.amount)
    for name, rest in _name_and_rest(heading):
        unit, left = split_unit(rest, amount.vocabulary)
        aside = rest if set(left) - {"used", "usage", "quantity", "amount", "temperature"} else ""
        if aside and not _BRACKETS.fullmatch(rest):
            continue
        if own := own_value(name, kind, catalogue):
            # "Grey Enamel (fast dry)" may be another material, so it is left to the user.
            return None if aside else Meaning(amount, unit=unit, own=own)
    return None


def own_value(text: str, kind: Kind, catalogue: Catalogue) -> tuple[str, str] | None:
    for name in kind.spreads:
        if name == "date":
            if dates.is_date(text) and not dates.is_serial(text):
                return name, text
        elif code := catalogue.names(name).get(text):
            return name, code
    return None


def split_unit(text: str, units: Vocabulary | None) -> tuple[str, list[str]]:
    """The longest run of words that is a unit, and the other words."""
    return next(_unit_splits(_tokens(text), units), ("", _meaningful(_tokens(text))))


def without_unit(heading: str, units: Vocabulary | None) -> str:
    return _BRACKETS.sub(lambda m: "" if units and units.get(m[1]) else m[0], heading).strip()


def is_harmless(heading: str, units: Vocabulary | None) -> bool:
    """Whether a column is plainly no material's: "Total (gal)" is, "Total Seal (gal)" is not."""
    left = [word for word in _meaningful(_tokens(heading)) if not (units and units.get(word))]
    if "temperature" in left:
        left = [word for word in left if word not in ("oxidizer", "incinerator", "rto", "f", "c")]
    return bool(left) and _HARMLESS.issuperset(left)


def _meanings(text: str, field: Field, aside: str) -> Iterator[Meaning]:
    known, tokens = _ranks(field), _tokens(text)
    splits = list(_unit_splits(tokens, field.vocabulary)) if field.is_figure else []
    for unit, left in (*splits, ("", _meaningful(tokens))):
        key = frozenset(left)
        if unit == "percent" and key not in known:
            key |= {"%"}
        if key in known or (unit and not left and field.bare_unit):
            yield Meaning(field, known.get(key, WEAK - 1), unit, aside)
            return


@lru_cache(maxsize=500)
def _ranks(field: Field) -> dict[frozenset[str], int]:
    name = field.name.removesuffix("_fraction") if field.vocabulary is SCALE else field.name
    strong = [name, field.label, *field.headings.split(",")]
    ranks: dict[frozenset[str], int] = {}
    for rank, heading in (*enumerate(strong), *enumerate(field.weak_headings.split(","), WEAK)):
        if heading:
            ranks.setdefault(frozenset(_meaningful(_tokens(heading))), rank)
    return ranks


@lru_cache(maxsize=2000)
def _tokens(text: str) -> tuple[str, ...]:
    text = unicodedata.normalize("NFKC", text.replace("º", "°"))
    text = re.sub(r"(?i)\b(lbs?|g|kg) voc ?(/|per )", r"voc \1/", text)
    text = re.sub(r"(?i)\bv/v\b", "volume", re.sub(r"(?i)\bw/w\b", "weight", text))
    text = re.sub(r"(?i)\b(lbs?|pounds|g|grams|kg|wt) ?/", r"\1 per ", text)
    return tuple(words(text.replace("(s)", "s").replace("#", " number ")).split())


def _meaningful(tokens: tuple[str, ...]) -> list[str]:
    return [_SHORT_FORMS.get(token, token) for token in tokens if token not in _FILLERS]


def _unit_splits(
    tokens: tuple[str, ...], units: Vocabulary | None
) -> Iterator[tuple[str, list[str]]]:
    for size in range(min(len(tokens), 4), 0, -1) if units else ():
        for start in range(len(tokens) - size + 1):
            if units and (unit := units.get(" ".join(tokens[start : start + size]))):
                yield unit, _meaningful(tokens[:start] + tokens[start + size :])


def _name_and_rest(heading: str) -> Iterator[tuple[str, str]]:
    yield heading, ""
    for gap in reversed(list(re.finditer(r"[\s,;:_\-–]+|(?=[(\[])", heading))[-5:]):
        yield heading[: gap.start()], heading[gap.end() :]
