"""Anyone's text on a PDF page: printed as typed, or else visibly escaped."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from html import escape
from itertools import groupby
from typing import Any

from arabic_reshaper import ArabicReshaper
from bidi.algorithm import get_display  # `bidi.get_display` does not mirror brackets
from django.contrib.staticfiles import finders
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

_LETTER = "\u0590-\u05ff\u0606-\u06dc\u06de-\u06ff\u0750-\u077f\ufb1d-\ufdff\ufe70-\ufefc"
_BETWEEN = " -@\\[-`{-~\u00a0\u2010-\u2027"  # spaces, digits and punctuation
# From one such letter to the last before other words. What follows stays outside, so a figure
# after a name keeps its place.
_STRETCH = re.compile(f"[{_LETTER}](?:[{_BETWEEN}]*[{_LETTER}])*")
_joined = ArabicReshaper({"delete_harakat": False, "shift_harakat_position": True}).reshape


def in_printing_order(line: str) -> str:
    return _STRETCH.sub(lambda found: get_display(_joined(found[0]), base_dir="R"), line)


def unbroken(line: str) -> str:
    """For a line that is wrapped after it is turned: its last words would come first."""
    return _STRETCH.sub(lambda found: found[0].replace(" ", "\u00a0"), line)


REGULAR, BOLD = "DejaVuSans", "DejaVuSans-Bold"
_FALLBACKS = (REGULAR, "DroidSansFallbackFull", "NanumSquareRoundR")


@cache
def glyphs(font: str) -> Any:
    """Registers the font on first use."""
    loaded = TTFont(font, finders.find(f"fonts/{font}.ttf"))
    pdfmetrics.registerFont(loaded)
    return loaded.face.charToGlyph


def _font_for(character: str, font: str) -> str | None:
    # ReportLab garbles the text layer of characters past U+FFFF. Control and format characters
    # would print as nothing.
    if ord(character) > 0xFFFF or unicodedata.category(character).startswith("C"):
        return None
    return next((f for f in (font, *_FALLBACKS) if glyphs(f).get(ord(character))), None)


@lru_cache(maxsize=4096)
def runs(text: str, font: str) -> tuple[tuple[str, str], ...]:
    """One line as (font, text) pairs. What no font can print becomes [U+0915]."""
    if text.isascii() and text.isprintable():
        return ((font, text),)
    found = []
    typed = in_printing_order(unicodedata.normalize("NFC", text.replace("\t", " ")))
    for name, characters in groupby(typed, key=lambda each: _font_for(each, font)):
        shown = (each if name else f"[U+{ord(each):04X}]" for each in characters)
        found.append((name or font, "".join(shown)))
    return tuple(found)


def markup(text: str, font: str = REGULAR) -> str:
    """For a Paragraph whose style has this font. Nothing in the text is read as a tag."""
    return "<br/>".join(
        "".join(
            escape(part) if name == font else f'<font name="{name}">{escape(part)}</font>'
            for name, part in runs(unbroken(line), font)
        )
        for line in text.splitlines()
    )


@lru_cache(maxsize=16384)
def width_of(text: str, font: str, size: float) -> float:
    return sum(pdfmetrics.stringWidth(part, name, size) for name, part in runs(text, font))


def wrapped(text: str, font: str, size: float, room: float) -> Iterator[tuple[str, float]]:
    """Lines no wider than the room, with their widths. A word that is wider is broken."""
    space = width_of(" ", font, size)
    for typed in text.splitlines():
        line, used = "", 0.0
        for word in typed.split():
            fits = width_of(word, font, size) <= room
            for position, piece in enumerate(
                [word] if fits else unicodedata.normalize("NFC", word)
            ):
                width, gap = width_of(piece, font, size), bool(line and not position)
                if line and used + gap * space + width > room:
                    yield line, used
                    line, used, gap = "", 0.0, False
                line, used = line + " " * gap + piece, used + gap * space + width
        yield line, used
