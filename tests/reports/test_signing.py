import re
from hashlib import sha256

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import IntegrityError, connection, transaction
from django.test import Client

from compliance.models import Chain
from compliance.reports.models import STATEMENT, Signature, SignedFile
from compliance.reports.schedule import Schedule
from compliance.results.reader import Reader
from facilities.recordkeeping.errors import Refused
from tests.plant import PASSWORD, Plant
from tests.reports.reading import monthly, page_text, pages_of, signed, small_plant, text_of, use


@pytest.fixture
def march(furniture):
    furniture.close("2025-03-31")
    return furniture


def opened(plant):
    """Opens the signing page, and gives a function that sends its form."""
    client, address = plant.client(), plant.url("report-sign", "2025-03")
    token = re.search(r'name="reviewed" value="(\w+)"', client.get(address).text)[1]
    form = {"name": "Dana Ōkafor", "title": "Plant manager", "agreed": "on", "reviewed": token}
    return lambda **typed: client.post(address, {**form, "password": PASSWORD, **typed})


def signed_copy(plant, signature):
    return plant.client("inspector").get(plant.url("signed-report", signature.pk)).content


def checked(plant, content):
    upload = {"file": SimpleUploadedFile("report.pdf", content)}
    return text_of(plant.client("inspector").post(plant.url("verify-pdf"), upload))


def test_signing_keeps_who_the_wording_the_pdf_and_the_heads(march):
    send = opened(march)
    assert [send().status_code, send().status_code] == [302, 302]

    signature, chain = Signature.objects.get(), Chain.objects.get()
    assert (signature.name, signature.title) == ("Dana Ōkafor", "Plant manager")
    assert (signature.signer, signature.statement) == (march.user(), STATEMENT)
    assert signature.chain_heads["results:booth-1"] == [chain.length, chain.head]
    pdf = signed_copy(march, signature)
    assert sha256(pdf).hexdigest() == signature.pdf_sha256
    text = " ".join(pages_of(pdf))
    for expected in (
        STATEMENT,
        "Signed by Dana Ōkafor",
        chain.head,
        signature.chain_heads["journal"][1],
    ):
        assert expected in text


@pytest.mark.parametrize("typed", [{"password": "wrong"}, {"agreed": ""}, {"title": " "}])
def test_nothing_is_signed_without_the_password_the_tick_and_a_title(march, typed):
    assert "Nothing was signed" in text_of(opened(march)(**typed))
    assert not Signature.objects.exists()


def test_wrong_passwords_lock_both_signing_and_signing_in(march, settings):
    send = opened(march)
    for _ in range(settings.AXES_FAILURE_LIMIT):
        send(password="wrong")

    assert send().status_code == 429
    assert not Signature.objects.exists()
    login = {"login": march.user().username, "password": PASSWORD}
    assert Client().post("/accounts/login/", login).status_code == 429


def test_an_account_with_no_password_cannot_sign(march):
    march.user().set_unusable_password()
    march.user().save()
    response = march.client().post(march.url("report-sign", "2025-03"), follow=True)
    assert "your account has none" in text_of(response)


def test_a_provisional_month_cannot_be_signed(furniture):
    furniture.close("2025-03-30")
    with pytest.raises(Refused, match="provisional"):
        signed(furniture)


def test_a_report_that_changed_during_the_review_is_not_signed(march):
    send = opened(march)
    march.correct("usage", march.records("usage").first(), quantity="41")
    assert "changed while you had it open" in text_of(send())
    assert not Signature.objects.exists()


def test_a_revision_amends_the_month_and_leaves_the_signed_copy_alone(march):
    first = signed(march)
    copy = signed_copy(march, first)
    assert "This PDF was signed by Dana Okafor" in checked(march, copy)
    assert "amended" not in checked(march, copy)

    march.correct("usage", march.records("usage").first(), quantity="41")

    assert "Amended needs a new signature" in page_text(march, "reports")
    assert "needs a new signature" in pages_of(monthly(march))[0]
    assert "has been amended since" in checked(march, copy)
    assert "new signature" in [each.kind for each in Schedule(Reader(march.facility)).falling_due()]
    second = signed(march)
    assert first.pdf_sha256 in "".join(pages_of(signed_copy(march, second))).replace(" ", "")
    assert "Amended" not in page_text(march, "reports")
    assert signed_copy(march, first) == copy


def test_late_cleanup_solvent_amends_the_month_since_its_totals_change(march):
    signed(march)
    march.correct("usage", march.records("usage").get(material__code="gun-wash"), quantity="9")
    assert "Amended" in page_text(march, "reports")


@pytest.mark.parametrize(
    ("material", "change"),
    [
        ("gun-wash", {"density": "6.9"}),
        ("xylene", {"haps": [{"cas": "1330-20-7", "weight_fraction": "1"}]}),
    ],
)
def test_a_data_sheet_that_changes_only_the_totals_amends_the_month(march, material, change):
    signed(march)
    march.correct(
        "formulations", march.records("formulations").get(material__code=material), **change
    )
    assert "Amended" in page_text(march, "reports")


def test_later_months_leave_a_signature_standing(plant):
    use(small_plant(plant, "2025-03-01"), "2025-03-31")
    plant.close("2025-03-31")
    signed(plant)
    use(plant, "2025-04-01")
    plant.close("2025-04-30")
    assert "Amended" not in page_text(plant, "reports")


def test_only_the_very_bytes_signed_at_this_facility_are_recognised(march):
    copy = signed_copy(march, signed(march))
    for plant, content in ((march, copy + b" "), (march, monthly(march)), (Plant("other"), copy)):
        assert "This is not a PDF that was signed" in checked(plant, content)
    assert "empty" in checked(march, b"")


def test_the_database_refuses_to_change_what_was_signed(march):
    signed(march)
    for table in (Signature._meta.db_table, SignedFile._meta.db_table):
        for change in (f"UPDATE {table} SET sha256 = 'x'", f"DELETE FROM {table}"):
            with pytest.raises(IntegrityError, match="keeps these rows"), transaction.atomic():
                connection.cursor().execute(change)
