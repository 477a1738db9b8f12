"""From a document's blocks to the PDF's bytes."""

from collections.abc import Iterator, Sequence
from functools import partial
from io import BytesIO
from threading import Lock
from typing import Any

from reportlab import platypus, rl_config
from reportlab.lib.styles import ParagraphStyle

from compliance.reports import blocks
from compliance.reports.blocks import Document, Section
from compliance.reports.pdf import styles, tables
from compliance.reports.pdf.chart import DailyChart
from compliance.reports.pdf.frame import NumberedCanvas, draw_frame
from compliance.reports.pdf.styles import paragraph
from compliance.reports.pdf.text import BOLD, REGULAR, glyphs

rl_config.useA85 = 0  # ASCII streams are larger, and slow to write

# ReportLab's fonts are shared, and embedding one moves its read position.
_ONE_AT_A_TIME = Lock()


def render(document: Document, footer: str) -> bytes:
    """The same document gives the same bytes."""
    with _ONE_AT_A_TIME:
        glyphs(REGULAR), glyphs(BOLD)
        output = BytesIO()
        body = platypus.Frame(styles.MARGIN, 46, styles.WIDTH, styles.PAGE[1] - 92, 0, 0, 0, 0)
        page = platypus.PageTemplate("page", [body], onPage=partial(draw_frame, document, footer))
        pdf = platypus.BaseDocTemplate(
            output,
            pagesize=styles.PAGE,
            pageTemplates=[page],
            title=f"{document.title}, {document.when}",
            author=document.facility,
            subject="VOC compliance",
            creator="Coatledger",
            lang="en-US",
            invariant=True,
            initialFontName=REGULAR,
        )
        story = [*_head(document), *_sections([*document.summary, *document.details])]
        pdf.build(story, canvasmaker=NumberedCanvas)
        return output.getvalue()


def _head(document: Document) -> Iterator[Any]:
    yield paragraph(document.title, styles.TITLE)
    yield paragraph(document.when, styles.SUBTITLE)
    label = ParagraphStyle("", styles.BODY, textColor=styles.QUIET)
    facts = [
        [paragraph(name, label), paragraph(text, styles.BODY)] for name, text in document.facts
    ]
    everywhere = (0, 0), (-1, -1)
    tight = [(f"{side}PADDING", *everywhere, 1) for side in ("LEFT", "TOP", "BOTTOM")]
    top = ("VALIGN", *everywhere, "TOP")
    yield platypus.Table(facts, [55, styles.WIDTH - 55], style=[top, *tight], spaceAfter=9)
    ink, tint = styles.colours_of(document.status)
    word = ParagraphStyle("", styles.SECTION, textColor=ink)
    answer = [
        paragraph(document.verdict, word),
        paragraph(" ".join(document.sentences), styles.BODY),
    ]
    box = [
        ("BACKGROUND", *everywhere, tint),
        ("LINEBEFORE", (0, 0), (0, 0), 3, ink),
        ("VALIGN", *everywhere, "MIDDLE"),
        *((f"{side}PADDING", *everywhere, 8) for side in ("LEFT", "TOP", "BOTTOM")),
    ]
    yield platypus.Table([answer], [120, styles.WIDTH - 120], style=box)


class _Bookmark(platypus.Flowable):
    def __init__(self, section: Section) -> None:
        super().__init__()
        self.section = section

    def draw(self) -> None:
        self.canv.bookmarkHorizontal(self.section.id, 0, 0)
        self.canv.addOutlineEntry(self.section.title, self.section.id)


def _sections(sections: Sequence[Section]) -> Iterator[Any]:
    for section in sections:
        opens_with_chart = any(isinstance(each, blocks.Chart) for each in section.blocks[:2])
        yield platypus.CondPageBreak(230 if opens_with_chart else 135)
        yield _Bookmark(section)
        yield paragraph(section.title, styles.SECTION)
        yield from _flowables(section.blocks)


def _flowables(content: Sequence[blocks.Block]) -> Iterator[Any]:
    for block, following in zip(content, [*content[1:], None], strict=True):
        match block:
            case blocks.Text(text, quiet):
                yield paragraph(text, styles.NOTE if quiet else styles.BODY)
            case blocks.Heading(text):
                yield from _heading(text, 190 if isinstance(following, blocks.Chart) else 115)
            case blocks.Folded(title, inner, titled):
                yield from _heading(title, 115) if titled else ()
                yield from _flowables(inner)
            case blocks.Table():
                yield tables.table(block)
            case blocks.Workings(steps):
                yield tables.workings(steps)
            case blocks.Chart():
                yield DailyChart(block)


def _heading(text: str, room: float) -> list[Any]:
    """Never alone at the foot of a page."""
    return [platypus.CondPageBreak(room), paragraph(text, styles.HEADING)]
