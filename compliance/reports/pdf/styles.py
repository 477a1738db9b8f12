"""The PDF's page, type and colours."""

from reportlab.lib.colors import HexColor
from reportlab.lib.pagesizes import letter
from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import Paragraph

from compliance.reports.pdf.text import BOLD, REGULAR, markup

PAGE = letter
MARGIN = 46
WIDTH = PAGE[0] - 2 * MARGIN

INK, QUIET, RULE, NAVY, TINT = map(
    HexColor, ("#1c2733", "#55616e", "#c9d0d8", "#14263a", "#eef1f4")
)
_GOOD = HexColor("#166534"), HexColor("#dcfce7")
_UNSURE = HexColor("#7a4a00"), HexColor("#fef0cd")
_STATUSES = {
    "compliant": _GOOD,
    "exempt": _GOOD,
    "exceeded": (HexColor("#a51d1d"), HexColor("#fde4e4")),
    "incomplete": _UNSURE,
    "provisional": _UNSURE,
    "unjudged": _UNSURE,
    "deviation": _UNSURE,
    "only_deviation": _UNSURE,
}


def colours_of(status: str) -> tuple[HexColor, HexColor]:
    """Its ink and its tint."""
    return _STATUSES.get(status, (QUIET, TINT))


def _style(
    size: float, font: str = REGULAR, colour: HexColor = INK, **more: object
) -> ParagraphStyle:
    return ParagraphStyle(
        "", fontName=font, fontSize=size, leading=size * 1.3, textColor=colour, **more
    )


TITLE = _style(17, BOLD, NAVY)
SUBTITLE = _style(12, colour=QUIET, spaceAfter=8)
SECTION = _style(11.5, BOLD, NAVY, spaceBefore=13, spaceAfter=4)
HEADING = _style(8.5, BOLD, spaceBefore=9, spaceAfter=3)
BODY = _style(8.5, spaceBefore=2, spaceAfter=2)
NOTE = _style(7, colour=QUIET, spaceBefore=3, spaceAfter=2)


def paragraph(text: str, style: ParagraphStyle) -> Paragraph:
    return Paragraph(markup(text, style.fontName), style)
