import io
import json
import zlib

import pytest
from django.core.management import CommandError, call_command
from PIL import Image
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from records.data_sheets.reading import limits
from tests.data_sheets.made_up import COLOURS, PRIMER, pdf


@pytest.fixture
def read_sheet(tmp_path):
    def run(data, *flags):
        path, out = tmp_path / "sheet.pdf", io.StringIO()
        path.write_bytes(data)
        call_command("read_sheet", path, *flags, stdout=out)
        return json.loads(out.getvalue())

    return run


def test_it_prints_what_it_found_and_what_to_ask(read_sheet):
    assert read_sheet(pdf(PRIMER)) == {
        "name": "Harbor Gray Primer",
        "code": "HG-200",
        "date": "March 4, 2025",
        "density": {"value": "10.40", "unit": "lb/gal"},
        "voc": [
            {"value": "2.00", "unit": "lb/gal", "basis": "less_water"},
            {"value": "1.20", "unit": "lb/gal", "basis": "actual"},
        ],
        "solids_volume_fraction": "0.42",
        "ingredients": [
            {"cas": "1330-20-7", "name": "Xylene", "weight_fraction": "0.05"},
            {"cas": "13463-67-7", "name": "Titanium dioxide", "weight_fraction": "0.125"},
            {"name": "Acrylic resin", "weight_fraction": "0.3"},
        ],
        "questions": [
            "The sheet gives a range or a bound for: ingredients. The top is used.",
            "What is the exact percentage by weight of each of these: Xylene?",
        ],
    }


def test_it_says_which_colour_it_printed(read_sheet):
    found = read_sheet(pdf(COLOURS), "--column", "80-9990")
    assert [each["name"] for each in found["ingredients"]] == ["Ethylbenzene", "Xylene"]
    assert "These are for 80-9990" in found["questions"][0]


def test_a_scan_says_that_it_has_no_text(read_sheet):
    file = io.BytesIO()
    canvas = Canvas(file, pagesize=(612, 792))
    canvas.drawImage(ImageReader(Image.new("L", (20, 20))), 0, 0, 612, 792)
    canvas.save()
    found = read_sheet(file.getvalue())
    assert (found["voc"], found["ingredients"], "density" in found) == ([], [], False)
    assert "has no text" in found["questions"][0]


def test_a_pdf_that_is_only_locked_against_editing_is_read(read_sheet):
    assert read_sheet(pdf(PRIMER, encrypt=""))["code"] == "HG-200"


def one_page_of(content):
    packed = zlib.compress(content, 1)
    return (
        b"%%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n"
        b"2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj\n"
        b"3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Contents 4 0 R>>endobj\n"
        b"4 0 obj<</Length %d/Filter/FlateDecode>>stream\n%s\nendstream endobj\n"
        b"trailer<</Root 1 0 R>>\n%%%%EOF" % (len(packed), packed)
    )


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"", "is empty"),
        (lambda: b"PK\x03\x04 a document", "is not a PDF"),
        (lambda: pdf(PRIMER)[:700], "is damaged"),
        (lambda: pdf(PRIMER, encrypt="secret"), "is locked"),
        (lambda: pdf("Page\f" * 61), "over the limit of 60 pages"),
        (lambda: b"%PDF-1.4" + bytes(limits.MAX_FILE_BYTES), "over the limit of 25 MB"),
    ],
)
def test_a_file_that_cannot_be_read_is_refused_with_its_cause(read_sheet, make, cause):
    with pytest.raises(CommandError, match=cause):
        read_sheet(make())


def test_a_small_file_that_asks_for_gigabytes_is_stopped(read_sheet):
    with pytest.raises(CommandError, match=r"too much memory|seconds to read"):
        read_sheet(one_page_of(b"0 0 1 1 re f " * 5_000_000))


def test_reading_stops_when_its_time_is_up(read_sheet, monkeypatch):
    monkeypatch.setattr(limits, "MAX_SECONDS", 0.001)
    with pytest.raises(CommandError, match="seconds to read"):
        read_sheet(pdf(PRIMER))


def test_a_missing_file_is_named():
    with pytest.raises(CommandError, match=r"nothing\.pdf cannot be opened"):
        call_command("read_sheet", "nothing.pdf")
