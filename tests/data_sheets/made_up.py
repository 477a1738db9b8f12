"""Made-up data sheets. No maker's own sheet is kept in the project."""

import io
from functools import cache

from reportlab.pdfgen.canvas import Canvas

from records.data_sheets.reading.pdf import pages_of
from records.data_sheets.reading.sheet import read_pages

PRIMER = """SAFETY DATA SHEET
Section 1. Identification
Product name|Harbor Gray Primer
Product code|HG-200
Revision date|March 4, 2025
Section 3. Composition/information on ingredients
Ingredient name|CAS number|% by weight
Xylene|1330-20-7|1 - 5
Titanium dioxide|13463-67-7|12.5
Acrylic resin|Trade secret|10 - 30
Section 9. Physical and chemical properties
Vapor density|3.7
Density|10.40 lb/gal
VOC less water|2.00 lb/gal
Actual VOC|1.20 lb/gal
Solids by volume|42%
"""
COLOURS = """Material safety data sheet for a made-up enamel
Product codes with % by weight
Chemical name|CAS No.|80-1000|80-9990
Ethylbenzene|100-41-4||.1-1.0
Limestone|1317-65-3|40-50
Xylene|1330-20-7|1-5|5-10
"""


@cache  # the reports change ReportLab's settings as they load, and a sheet must keep its bytes
def pdf(text, columns=(40, 220, 340, 440, 520), font="Helvetica", turned=False, **options):
    """Cells are set apart by |, and pages by a form feed. ^ starts a line half a line early."""
    file = io.BytesIO()
    canvas = Canvas(file, pagesize=(792, 792), invariant=True, **options)
    for page in text.split("\f"):
        if turned:
            canvas.translate(792, 0)
            canvas.rotate(90)
        canvas.setFont(font, 9)
        y = 760
        for line in page.splitlines():
            y -= 5.5 if line.startswith("^") else 11
            for x, cell in zip(columns, line.removeprefix("^").split("|"), strict=False):
                canvas.drawString(x, y, cell)
        canvas.showPage()
    canvas.save()
    return file.getvalue()


def read(text, **options):
    """In this process, which is quicker than a child for each."""
    return read_pages(list(pages_of(pdf(text, **options))))
