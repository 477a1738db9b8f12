"""Changes made behind the product's back, with the triggers lifted."""

from decimal import Decimal
from pathlib import Path

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from django.db import connection
from django.utils import timezone

from compliance.models import CapResult, Chain, PerformanceTest
from compliance.reports.models import Signature, SignedFile
from compliance.verification import views as checking
from facilities import sealing, triggers
from facilities.models import (
    ControlDevice,
    Document,
    Facility,
    JournalEntry,
    Operation,
    Requirement,
)
from facilities.recordkeeping.kind import all_kinds
from facilities.services.documents import attach, detach
from records.control.models import StackTest
from records.models import Formulation, Material, Usage
from tests.plant import Plant
from tests.reports.reading import signed, text_of
from tests.reports.tampering import problems, remove, undone, unnoticed_columns

CHAINED = [PerformanceTest, JournalEntry, CapResult, Signature]
RECORDS = [Usage, Formulation, Material, Operation, Requirement, ControlDevice, StackTest, Document]


@pytest.fixture
def wire(plant):
    """A plant with something in every chain, and the triggers lifted."""
    plant.load("wire-incinerator")
    cap = {"pollutant": "voc", "limit": "9", "limit_unit": "ton", "period": "month"}
    plant.add("caps", code="cap", name="Cap", effective_from="2025-03-01", **cap)
    upload = SimpleUploadedFile("sheet.pdf", b"%PDF made up")
    attach(all_kinds()["materials"], plant.facility, None, Material.objects.get().pk, upload)
    plant.close("2025-04-30")
    signed(plant, "2025-03"), signed(plant, "2025-04")
    assert problems(plant) == []
    triggers.remove()
    return plant


@pytest.mark.parametrize("model", CHAINED + RECORDS)
def test_a_change_to_any_column_is_found(wire, model):
    assert not unnoticed_columns(wire, model.objects.order_by("id").last())


@pytest.mark.parametrize("model", [*CHAINED, *RECORDS, SignedFile])
def test_removing_the_first_or_the_last_row_is_found(wire, model):
    for row in {model.objects.order_by("id").first(), model.objects.order_by("id").last()}:
        with undone():
            remove(row)
            assert problems(wire)


@pytest.mark.parametrize("model", CHAINED)
def test_two_rows_changing_places_is_found(wire, model):
    first, second = model.objects.order_by("sequence")[:2]
    for row, place in ((first, 999), (second, first.sequence), (first, second.sequence)):
        model.objects.filter(pk=row.pk).update(sequence=place)
    assert any("altered" in each for each in problems(wire))


def test_a_record_that_no_result_rests_on_is_checked_too(wire):
    entry = wire.add(
        "usage",
        operation="enameler",
        date="2025-06-02",
        material="wire-enamel",
        quantity="5",
        unit="L",
    )
    with undone():
        Usage.objects.filter(pk=entry.pk).update(quantity=Decimal(4))
        assert problems(wire) == [
            f"usage entry {entry.pk} was altered: it differs from the audit trail in: quantity"
        ]
    with undone():
        remove(entry)
        assert "was removed" in problems(wire)[0]
    with undone(), connection.cursor() as cursor:
        cursor.execute("UPDATE records_usage SET quantity = 'five' WHERE id = %s", [entry.pk])
        assert "cannot be read" in problems(wire)[0]
    with undone():
        entry.pk = None
        entry.save()
        assert problems(wire) == [f"usage entry {entry.pk} was added behind the audit trail's back"]
    Facility.objects.update(permit_number="Another")
    assert problems(wire) == [
        "the facility's details differ from the audit trail in: permit_number"
    ]


def test_a_field_that_a_later_release_adds_is_not_a_mismatch(plant, monkeypatch):
    meta = all_kinds()["operations"].serializer.Meta
    with monkeypatch.context() as earlier:
        earlier.setattr(meta, "fields", [name for name in meta.fields if name != "industry"])
        plant.add("operations", code="line", name="Line")
    assert "industry" not in JournalEntry.objects.get(record_type="operations").after
    assert problems(plant) == []


def test_honest_changes_are_no_mismatch(wire):
    first, second = wire.records("usage")[:2]
    wire.correct("usage", first, quantity="51.0")
    wire.void("usage", second)
    wire.correct("control-devices", ControlDevice.objects.get(), operations=[])
    wire.add("retest-orders", device="catalyst", ordered_on="2025-04-01", due_on="2025-06-01")
    test = wire.records("stack-tests").first()
    wire.correct("stack-tests", test, tested_on="2025-04-02", valid_until=None)
    detach(Document.objects.get(), None)
    Plant("other").load("metal-furniture").close("2025-03-31")
    assert problems(wire) == []
    wire.close("2025-04-30")
    call_command("verify")


def test_an_altered_or_missing_file_is_found(wire):
    path = Path(Document.objects.get().file.path)
    path.write_bytes(b"%PDF made op")
    assert "no longer matches its hash" in problems(wire)[0]
    path.unlink()
    assert "missing from the data folder" in problems(wire)[0]


def test_an_altered_signed_pdf_is_found(wire):
    pdf = SignedFile.objects.first()
    SignedFile.objects.filter(pk=pdf.pk).update(content=bytes(pdf.content) + b" ")
    assert problems(wire) == ["signed report 1 (2025-03): its PDF was altered"]


def test_cutting_a_chain_short_and_moving_its_head_is_found(wire):
    *_, before, last = PerformanceTest.objects.order_by("sequence")
    remove(last)
    Chain.objects.update(length=before.sequence, head=before.sha256)
    assert "not the one that the audit trail recorded" in problems(wire)[0]


def test_a_journal_rewritten_with_sound_hashes_no_longer_matches_the_signed_report(wire):
    rows = JournalEntry.objects.order_by("sequence").values_list(*JournalEntry.SEALED)
    forged = [[sealing.as_text(each) for each in row] for row in rows]
    forged[3][JournalEntry.SEALED.index("actor_name")] = "Someone else"
    for row in list(JournalEntry.objects.all()):
        remove(row)
    length, head = sealing.append(JournalEntry, forged, 0, "", timezone.now())
    Facility.objects.update(journal_length=length, journal_head=head)

    found = problems(wire)
    assert len(found) == 2 and all("“journal” is not what was signed" in each for each in found)


def test_the_command_and_the_inspectors_button_tell_the_same(wire, capsys, monkeypatch):
    def press():
        return text_of(wire.client("inspector").post(wire.url("verify")))

    assert "No mismatch was found in 7 results" in press()
    result = wire.results(status="exceeded")[0]
    PerformanceTest.objects.filter(pk=result.pk).update(status="compliant")
    told = f"record {result.pk} was altered"

    assert told in press()
    with pytest.raises(CommandError):
        call_command("verify")
    assert told in capsys.readouterr().out
    monkeypatch.setattr(checking, "MOST_RECORDS", 10)
    assert "Not checked" in press()
