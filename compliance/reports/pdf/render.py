"""From a document's blocks to the PDF's bytes, with what every page carries."""

from collections.abc import Iterator, Sequence
from functools import partial
from io import BytesIO
from threading import Lock
from typing import Any

from reportlab import platypus, rl_config
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfgen.canvas import Canvas

from compliance.reports import blocks
from compliance.reports.blocks import Document, Section
from compliance.reports.pdf import styles, tables
from compliance.reports.pdf.chart import DailyChart
from compliance.reports.pdf.styles import paragraph
from compliance.reports.pdf.text import BOLD, REGULAR, glyphs, runs, width_of

_SIZE = 7


class NumberedCanvas(Canvas):
    """Each page's number is a form that is filled in last, when the count is known."""

    def showPage(self) -> None:
        self.doForm(f"number{self.getPageNumber()}")
        super().showPage()

    def save(self) -> None:
        count = self.getPageNumber() - 1
        for number in range(1, count + 1):
            self.beginForm(f"number{number}")
            self.setFont(REGULAR, _SIZE)
            self.setFillColor(styles.QUIET)
            self.drawRightString(styles.PAGE[0] - styles.MARGIN, 28, f"Page {number} of {count}")
            self.endForm()
        super().save()


def draw_frame(document: Document, footer: str, canvas: Any, template: Any) -> None:
    left, right, top = styles.MARGIN, styles.PAGE[0] - styles.MARGIN, styles.PAGE[1] - 30
    canvas.saveState()
    canvas.setFillColor(styles.QUIET)
    canvas.setStrokeColor(styles.RULE)
    canvas.setLineWidth(0.4)
    canvas.line(left, 38, right, 38)
    _line(canvas, left, 28, footer, styles.WIDTH - 70)
    if canvas.getPageNumber() > 1:
        heading = f"{document.title}, {document.when} · {document.facility}"
        _line(canvas, left, top, heading, styles.WIDTH - 80)
    if document.is_provisional:
        canvas.setFont(BOLD, 9)
        canvas.setFillColor(styles.colours_of("provisional")[0])
        canvas.drawRightString(right, top, "PROVISIONAL")
    canvas.restoreState()


def _line(canvas: Any, x: float, y: float, text: str, room: float) -> None:
    """Shortened to fit. The first page has the names whole."""
    text = " ".join(text.split())
    while width_of(text, REGULAR, _SIZE) > room:
        text = text[:-2] + "…"
    line = canvas.beginText(x, y)
    for font, part in runs(text, REGULAR):
        line.setFont(font, _SIZE)
        line.textOut(part)
    canvas.drawText(line)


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
    # A row that is taller than a page must be able to break.
    widths = [55, styles.WIDTH - 55]
    yield platypus.Table(facts, widths, style=[top, *tight], spaceAfter=9, splitInRow=1)
    ink, tint = styles.colours_of(document.status)
    word = ParagraphStyle("", styles.SECTION, textColor=ink)
    answer = [
        paragraph(document.verdict, word),
        [paragraph(t, styles.BODY) for t in (" ".join(document.sentences), document.coverage) if t],
    ]
    box = [
        ("BACKGROUND", *everywhere, tint),
        ("LINEBEFORE", (0, 0), (0, 0), 3, ink),
        ("VALIGN", *everywhere, "MIDDLE"),
        *((f"{side}PADDING", *everywhere, 8) for side in ("LEFT", "TOP", "BOTTOM")),
    ]
    yield platypus.Table([answer], [120, styles.WIDTH - 120], style=box, splitInRow=1)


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
