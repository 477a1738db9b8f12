"""More rows or lines than anyone expected: all are kept, or the form says why not."""

from io import BytesIO

from django.http import QueryDict
from pypdf import PdfReader

from compliance.reports.models import SignedFile
from compliance.reports.naming import report_named
from compliance.reports.signing import sign
from facilities.recordkeeping.widgets import Control, RowsWidget
from facilities.services.facilities import change_facility


def test_daily_entry_stores_every_row(furniture):
    client, address = furniture.client(), furniture.url("entry", date="2025-03-31")
    row = {"material": "xylene", "quantity": "0.01", "unit": "gal"}
    typed = {f"row-{n}-{name}": value for n in range(130) for name, value in row.items()}
    before = furniture.records("usage").count()
    page = client.post(address, typed)
    if page.status_code == 200:
        client.post(address, typed | {"answered": page.context["answered"]})
    assert furniture.records("usage").count() == before + 130


def test_a_record_s_rows_are_read_past_any_gap():
    data = QueryDict("haps-0-name=a&haps-1-name=&haps-250-name=b&haps_status=x")
    rows = RowsWidget({"name": Control()}).value_from_datadict(data, {}, "haps")
    assert rows == [{"name": "a"}, {"name": "b"}]


def test_an_address_taller_than_a_page_is_printed_whole_and_signed(furniture):
    change_facility(furniture.facility, None, {"address": "\n".join("Ж" * 150)})
    furniture.close("2025-03-31")
    signature = sign(furniture.facility, furniture.user(), report_named("2025-03"), "Pat", "Owner")
    pdf = SignedFile.objects.get(sha256=signature.pdf_sha256).content
    assert sum(page.extract_text().count("Ж") for page in PdfReader(BytesIO(pdf)).pages) == 150
