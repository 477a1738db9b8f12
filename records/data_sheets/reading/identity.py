"""Which product a sheet is for, and its date."""

import re
from collections.abc import Iterator, Sequence

from records.data_sheets.reading.found import Text
from records.data_sheets.reading.lines import Line, source

# For each, the labels in order of preference.
_LABELS = {
    "name": (
        r"(product|material) name( ?(/|&|and) ?\w+( name)?)?",
        r"common name|trade ?name( ?/ ?designation)?|commercial name",
        r"(ghs )?product (identifier|identity|description)( used on the label)?|product(?= ?:)",
    ),
    "code": (
        r"(product|item|part|catalog(ue)?|article) (code|number|no\.?|id|#)(\(s\))?",
        r"identification number|(bulk )?sales reference no\.?|code(?= ?:)",
    ),
    "date": (
        r"(sds )?revision date|date of (issue ?/ ?date of )?revision|revised( on)?|revision(?= ?:)",
        r"date of (preparation|issue)|(issue|issuing|preparation) date|date (prepared|issued)",
    ),
}
_ANY_LABEL = re.compile("|".join(label for labels in _LABELS.values() for label in labels), re.I)
_NO_VALUE = re.compile(
    r"(?i)not |none\b|n/?a\b|no (data|info)|product form|other means|mixture$|see "
)
_DATE = re.compile(r"(?i)\d{1,4}[-/. ](\d\d?|[a-z]{3,9})[-/. ]\d{2,4}|[a-z]{3,9}\.? \d\d?, ?\d{4}")


def _labelled(lines: Sequence[Line], label: str) -> Iterator[Text]:
    pattern = re.compile(
        rf"(?i)(?:^|\t)(?:[\d.·•\ufffd]+\s)?(?:{label})(?![a-z])[\s:.]*(?P<value>[^\t]*)"
    )
    for line, after in zip(lines, [*lines[1:], None], strict=False):
        match = pattern.search(line.text)
        if not match:
            continue
        text, used = match["value"], [line]
        if after and after.follows(line, 2.2) and not after.is_heading:
            place = line.piece(*(match.span("value") if text else match.span()))
            under = [each for each in after.cells if each.gap_to(place) < 0]
            runs_on = len(after.cells) == 1 and under and abs(under[0].left - place.left) < 12
            is_apart = "\t" in line.text[match.start() + 1 : match.start("value")]
            if under and ":" not in under[0].text and (not text or (runs_on and is_apart)):
                text, used = f"{text} {under[0].text}".strip(), [line, after]
        if text and not (_NO_VALUE.match(text) or _ANY_LABEL.match(text) or text.endswith(":")):
            yield {"text": text[:200], **source(*used)}


def product_names(lines: Sequence[Line]) -> set[str]:
    first_sections = [each for each in lines if each.section == "identity" and not each.is_running]
    return {each["text"].casefold() for each in _labelled(first_sections, _LABELS["name"][0])}


def identity(lines: Sequence[Line]) -> dict[str, Text]:
    opening = [each for each in lines if each.section in ("", "identity") and each.page <= 2]
    found: dict[str, Text] = {}
    for what, labels in _LABELS.items():
        for label in labels:
            for each in _labelled(lines if what == "date" else opening, label):
                if what != "date":
                    found.setdefault(what, each)
                elif date := _DATE.search(each["text"]):
                    found.setdefault(what, {**each, "text": date[0]})
    # Some sheets have only a title, as in "L-69 - EPOXY WHITE".
    title = opening and re.fullmatch(r"([-\w]*\d[-\w]*) - ([^\t]{4,200})", opening[0].text)
    if title and "name" not in found:
        found["name"] = {"text": title[2], **source(opening[0])}
        found.setdefault("code", {"text": title[1], **source(opening[0])})
    return found
