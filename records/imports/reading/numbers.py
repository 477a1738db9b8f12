"""Numbers as people write them, with whatever unit follows."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from decimal import Context, Decimal

from .cells import Exact, refuse_error_value
from .problems import ReadError, quoted

MARKS = {".": "point", ",": "comma"}

# Nearly every cell of a long file: no sign or unit, and a point that cannot group thousands.
_PLAIN = re.compile(r"[0-9]{1,12}(\.[0-9]{1,2})?")
_VULGAR = re.compile(r"([¼-¾⅐-⅞])")
_SHAPE = re.compile(
    r"""(?P<sign>[-+]?)\ ?
    (?: (?:(?P<whole>\d+)[ -])? (?P<top>\d{1,2})/(?P<bottom>\d{1,3})
      | (?P<digits>[.,]?\d(?:[\d.,]|[ '](?=\d))*) (?:[eE](?P<power>[-+]?\d{1,2}))? )
    (?P<minus>-?)\ ? (?P<unit>(?![eE][-+]?\d)(?:[^\W\d_]|[%°\#]).*)?""",
    re.VERBOSE,
)
_WRITTEN = {
    mark: re.compile(rf"(\d*|[1-9]\d{{0,2}}([{group} '])\d{{3}}(\2\d{{3}})*)([{mark}]\d*)?")
    for mark, group in ((".", ","), (",", "."))
}
_FRACTIONS = Context(prec=9)
_ONE_NUMBER = "Write one number, such as 31.5."


def read_number(text: str, mark: str) -> tuple[Decimal, str]:
    """The number in a cell, and the text after it."""
    if mark == "." and _PLAIN.fullmatch(text):
        return Decimal(text), ""
    refuse_error_value(text)
    shape = _shape(text)
    if not shape:
        bound = re.match(r"[<>≤≥~]|[\d.,]+ ?(-|–|to) ?[\d.,]+", text)
        what = "a range or a bound, not a number" if bound else "not a number"
        raise ReadError(f"{quoted(text)} is {what}.", _ONE_NUMBER)
    if shape["digits"]:
        mark = "." if isinstance(text, Exact) else mark
        number = _decimal(text, shape["digits"], shape["power"], mark)
    else:
        top, bottom = int(shape["top"]), int(shape["bottom"])
        if top >= bottom:  # 311/2 is a slip for 31 1/2, and 3/3 a date
            raise ReadError(f"{quoted(text)} is not a proper fraction.", _ONE_NUMBER)
        number = Decimal(shape["whole"] or 0) + _FRACTIONS.divide(top, bottom)
    negative = shape["sign"] == "-" or shape["minus"]
    return number.copy_negate() if negative and number else number, shape["unit"] or ""


def top_of_range(text: str) -> str:
    """Of an ingredient's "10 - 20%" or "< 1", the most that it can be."""
    match = re.fullmatch(
        r"(?:[<≤]=?|[>≥]?=? ?[\d.,]+ ?%? ?(?:-|–|to) ?[<≤]?=?) ?([\d.,]+ ?%?)", text
    )
    return match[1] if match else text


def is_number(text: str) -> bool:
    return _shape(text) is not None


def unit_in(text: str) -> str:
    shape = _shape(text)
    return (shape and shape["unit"]) or ""


def mark_evidence(texts: Iterable[str]) -> tuple[str, str]:
    """The decimal mark that a column's values show, if any, and a value that needs it."""
    votes: Counter[str] = Counter()
    doubtful = ""
    for text in dict.fromkeys(text for text in texts if not isinstance(text, Exact)):
        if _PLAIN.fullmatch(text):
            votes["."] += "." in text
            continue
        shape = _shape(text)
        digits = shape["digits"] if shape else ""
        if digits and ("." in digits or "," in digits):
            fits = [mark for mark in MARKS if _WRITTEN[mark].fullmatch(digits)]
            if len(fits) == 1:
                votes[fits[0]] += 1
            elif fits:
                doubtful = doubtful or text
    return max(MARKS, key=lambda mark: votes[mark]) if votes.total() else "", doubtful


def _shape(text: str) -> re.Match[str] | None:
    if len(text) > 60:
        return None
    if not text.isascii():
        if re.match(r"[\d.,]+[²³¹⁰-⁹]", text):  # a footnote's mark would turn into a digit
            return None
        text = unicodedata.normalize("NFKC", _VULGAR.sub(r" \1", text).replace("º", "°"))
        text = text.translate(str.maketrans("⁄−–’", "/--'"))
    text = " ".join(text.split())
    if bracketed := re.fullmatch(r"\((\d[^()]*)\)(.*)", text):  # an accountant's minus
        text = f"-{bracketed[1]}{bracketed[2]}"
    return _SHAPE.fullmatch(text)


def _decimal(text: str, digits: str, power: str | None, mark: str) -> Decimal:
    if not _WRITTEN[mark].fullmatch(digits):
        if any(pattern.fullmatch(digits) for pattern in _WRITTEN.values()):
            raise ReadError(
                f"{quoted(text)} does not fit this column, whose decimal mark is a {MARKS[mark]}.",
                "Write all its numbers the same way.",
            )
        raise ReadError(f"{quoted(text)} is not a number.", _ONE_NUMBER)
    plain = re.sub(rf"[^\d{mark}]", "", digits).replace(mark, ".")
    return Decimal(f"{plain}e{power or 0}")
