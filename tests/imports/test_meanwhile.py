"""An import is checked without the facility's lock, so others may write before it is stored."""

import json
import threading

import pytest
from django.db import connection

from facilities.models import JournalEntry
from facilities.recordkeeping.kind import RecordKind, all_kinds
from records.imports import uploads
from records.imports.models import KIND_LABELS, Import
from records.imports.storing import batches
from records.imports.storing.run import UNLOCKED_TRIES, run
from tests.reports.tampering import problems

from .files import HEADER, add_devices, stored_usage

ROW = "2025-03-03,booth-1,xylene,2,gal\n"
ENTRY = {"operation": "booth-1", "date": "2025-03-03", "material": "xylene", "unit": "gal"}


def imported(plant, data, *meanwhile, kind="usage"):
    """Does one of `meanwhile` each time the rows are ready. Returns the outcome and the tries."""
    tries = []

    def progress(doing, done, total):
        if doing == "Reading the file":
            tries.append(doing)
        elif doing == "Storing the rows" and len(tries) <= len(meanwhile):
            meanwhile[len(tries) - 1]()

    upload = uploads.describe(plant.facility, None, kind, "log.csv", data.encode())
    return run(upload, data.encode(), None, progress, store=True), len(tries)


def test_an_entry_is_saved_from_another_connection_while_the_rows_are_ready(
    transactional_db, booth
):
    def enter():
        booth.add("usage", **{**ENTRY, "date": "2025-03-04", "quantity": 9})
        connection.close()

    def meanwhile():
        thread = threading.Thread(target=enter)
        thread.start()
        thread.join()

    assert imported(booth, HEADER + ROW * 2, meanwhile)[1] == 1
    assert sorted(row[3] for row in stored_usage(booth)) == [2, 2, 9]
    assert problems(booth) == []


def test_an_equal_entry_that_was_typed_meanwhile_is_not_doubled(booth):
    data = HEADER + ROW + ROW.replace("03-03", "03-04")
    outcome, tries = imported(booth, data, lambda: booth.add("usage", **ENTRY, quantity=2))
    assert (len(outcome.new), tries, len(stored_usage(booth))) == (1, 2, 2)
    assert problems(booth) == []


def test_a_material_that_was_voided_meanwhile_is_not_used(booth):
    material = booth.add("materials", code="new", name="New", kind="coating")
    data = HEADER + ROW.replace("xylene", "new")
    outcome, _ = imported(booth, data, lambda: booth.void("materials", material))
    assert "no material" in str(outcome.reading.problems[0])
    assert not stored_usage(booth) and not Import.objects.exists()


def test_an_external_id_that_was_sent_meanwhile_is_a_conflict(booth):
    data = HEADER.replace("\n", ",external_id\n") + ROW.replace("\n", ",a")
    other = {**ENTRY, "date": "2025-03-09", "quantity": 2, "external_id": "a"}
    outcome, _ = imported(booth, data, lambda: booth.add("usage", **other))
    assert "sent before" in str(outcome.reading.problems[0])


@pytest.mark.parametrize(("at", "tries", "count"), [("08:15", 2, 2), ("09:00", 1, 3)])
def test_a_logger_that_goes_on_sending_matters_only_within_the_files_times(booth, at, tries, count):
    sent = {"device": "rto", "at": f"2025-03-03T{at}", "temperature": "600", "unit": "F"}
    data = "Time,°F\n2025-03-03 08:00,600\n2025-03-03 08:15,600"
    meanwhile = lambda: booth.add("temperatures", **sent)  # noqa: E731
    assert imported(add_devices(booth), data, meanwhile, kind="temperatures")[1] == tries
    assert booth.records("temperatures").count() == count
    assert problems(booth) == []


def test_an_import_that_is_overtaken_again_and_again_is_stored_in_the_end(booth):
    changes = [
        lambda n=n: booth.add("usage", **ENTRY, quantity=n + 5) for n in range(UNLOCKED_TRIES)
    ]
    outcome, tries = imported(booth, HEADER + ROW, *changes)
    assert (len(outcome.new), tries) == (1, UNLOCKED_TRIES + 1)


def test_a_repeat_is_found_across_the_parts_of_a_long_file(booth, monkeypatch):
    monkeypatch.setattr(batches, "CHUNK", 1)
    data = "Time,°F\n2025-03-03 08:00,600\n2025-03-03 08:00,"
    assert imported(add_devices(booth), data + "601", kind="temperatures")[0].reading.problems
    assert len(imported(booth, data + "600", kind="temperatures")[0].new) == 1


def test_an_imported_entry_is_journalled_as_a_typed_one_is(booth):
    imported(booth, HEADER + ROW)
    booth.add("usage", **ENTRY, quantity="2")
    rows = JournalEntry.objects.filter(record_type="usage").order_by("sequence")
    assert [json.loads(row.after)["id"] for row in rows] == [row.record_id for row in rows]
    staged, typed = (
        (json.loads(r.after) | {"id": 0}, r.label, r.operation_id, r.affects_from) for r in rows
    )
    assert staged == typed


def test_no_kind_that_is_staged_needs_the_hook_that_staging_leaves_out():
    """A purchase's `saved` acts only on a correction."""
    staged = [type(all_kinds()[slug]) for slug in KIND_LABELS if all_kinds()[slug].bulk]
    assert all(kind.added is RecordKind.added for kind in staged)
    assert [kind.slug for kind in staged if kind.saved is not RecordKind.saved] == ["purchases"]
