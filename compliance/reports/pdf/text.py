"""Anyone's text on a PDF page: printed as typed, or else visibly escaped."""

import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from html import escape
from itertools import groupby
from typing import Any

from django.contrib.staticfiles import finders
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

from compliance.reports.pdf.right_to_left import in_printing_order, unbroken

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
