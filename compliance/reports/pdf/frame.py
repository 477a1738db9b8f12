"""What every page carries: whose report it is, whether it is provisional, and its number."""

from typing import Any

from reportlab.pdfgen.canvas import Canvas

from compliance.reports.blocks import Document
from compliance.reports.pdf import styles
from compliance.reports.pdf.text import BOLD, REGULAR, runs, width_of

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
