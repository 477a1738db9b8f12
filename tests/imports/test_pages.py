import errno
import os
import threading

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from records.imports import jobs, uploads
from records.imports.models import Import
from records.imports.reading import limits

from .files import FIVE_ENTRIES, HEADER, add_devices, sample, stored_usage


def hand_in(plant, data, kind="usage", role="manager"):
    data = data.encode() if isinstance(data, str) else data
    sent = {"kind": kind, "file": SimpleUploadedFile("log.csv", data)}
    return plant.client(role).post(plant.url("imports"), sent, follow=True)


def answer(plant, page, **changes):
    """Send the preview's form as a browser would."""
    shown = {f.name: f.value() for f in page.context["form"] if f.value()}
    sent = {**shown, "version": page.context["version"], **changes}
    return plant.client().post(page.request["PATH_INFO"], sent, follow=True)


def void(plant, reason="Wrong file"):
    address = plant.url("import-void", Import.objects.latest("id").pk)
    return plant.client().post(address, {"reason": reason}, follow=True)


def test_nothing_is_stored_before_the_preview_is_confirmed_and_then_only_once(booth):
    page = hand_in(booth, sample("column-per-material.csv"), role="operator")
    assert "Import 5 entries" in page.text and "1,325.25 gal" in page.text
    assert not stored_usage(booth)
    for _ in range(2):
        assert "5 entries imported" in answer(booth, page, store="").text
    assert stored_usage(booth) == FIVE_ENTRIES
    kept = booth.client("inspector").get(booth.url("import-file", Import.objects.get().pk))
    assert b"".join(kept.streaming_content) == sample("column-per-material.csv")
    assert kept["Content-Disposition"].startswith("attachment")


def test_two_previews_of_one_file_store_it_once(booth):
    first, second = (hand_in(booth, sample("clean.csv")) for _ in range(2))
    answer(booth, first, store="")
    assert "Nothing to import" in answer(booth, second, store="").text
    assert len(stored_usage(booth)) == 5


def test_errors_are_shown_and_cannot_be_stored(booth):
    page = hand_in(booth, sample("four-errors.csv"))
    assert "4 errors" in page.text and 'name="store"' not in page.text
    answer(booth, page, store="")
    assert not stored_usage(booth)
    errors = booth.client().get(booth.url("import-errors", Import.objects.get().pk))
    assert b"".join(errors.streaming_content).count(b"\n") == 5


def test_an_error_on_many_rows_is_shown_once_and_hides_no_other(booth):
    rows = ["2025-03-04,booth-1,zylol,2,gal"] * 120 + ["2025-03-05,booth-1,xylene,n/a,gal"]
    page = hand_in(booth, HEADER + "\n".join(rows))
    assert [each["rows"] for each in page.context["problems"]] == ["rows 2-121", "row 122"]
    assert "121 errors" in page.text and "Errors: the first" not in page.text
    assert "Say what the unknown names stand for" in page.text


def test_a_changed_choice_is_previewed_before_it_is_stored(booth):
    page = hand_in(booth, HEADER + "3/4/25,booth-1,xylene,2,gal")
    changed = answer(booth, page, store="", date_order="dmy")
    assert "Not imported yet: look" in changed.text
    assert "out of date" in answer(booth, page, store="").text
    assert not stored_usage(booth)
    answer(booth, changed, store="")
    assert stored_usage(booth)[0][0] == "2025-04-03"


def test_a_doubtful_column_stays_in_question_until_it_is_answered(booth):
    page = hand_in(booth, "Date,Xylene (gal),Oil (gal)\n3/3/25,2,9")
    page = answer(booth, page, date_order="mdy")
    assert "1 error" in page.text
    assert "Import 1 entry" in answer(booth, page, **{"column-2": "ignore"}).text


def test_a_name_that_was_matched_is_remembered_until_its_import_is_voided(booth):
    log = HEADER + "2025-03-03,booth-1,GE 5,2,gal"
    page = answer(booth, hand_in(booth, log), **{"material-name-0": "grey-enamel"})
    answer(booth, page, store="")
    again = log.replace("03-03", "03-04")
    assert "is read as Grey Enamel" in hand_in(booth, again).text
    Import.objects.latest("id").delete()
    void(booth)
    assert "There is no material" in hand_in(booth, again).text


def test_voiding_takes_back_the_import_alone_and_revises_results(furniture):
    before = stored_usage(furniture)
    furniture.close("2025-03-31")
    answer(furniture, hand_in(furniture, HEADER + "2025-03-04,booth-1,xylene,200,gal"), store="")
    furniture.close("2025-03-31")
    assert furniture.results(standard="nsps-ee")[0].status == "exceeded"
    assert "required" in void(furniture, reason="").text
    assert "Wrong file" in void(furniture).text
    furniture.close("2025-03-31")
    assert stored_usage(furniture) == before
    assert furniture.results(standard="nsps-ee")[0].revision == 3
    assert "Import 1 entry" in hand_in(furniture, HEADER + "2025-03-04,booth-1,xylene,200,gal").text


def test_voiding_materials_keeps_those_in_use(booth):
    data = "Code,Name,Kind,Density (kg/L)\nmek,MEK,thinner,0.8\nipa,IPA,thinner,0.79"
    answer(booth, hand_in(booth, data, "materials"), store="")
    booth.add("usage", operation="booth-1", date="2025-03-03", material="mek", quantity=1, unit="L")
    assert "in use, and stay: MEK." in void(booth).text
    assert [m.name for m in booth.records("materials").filter(voided=True)] == ["IPA"]
    assert booth.records("formulations").filter(voided=True).count() == 2
    assert "Import 2 entries" in hand_in(booth, data, "materials").text


def test_a_readings_time_is_previewed_by_the_facilitys_clock(booth):
    assert (
        "14:30 EST" in hand_in(add_devices(booth), "Time,°F\n3/3/25 14:30,600", "temperatures").text
    )


def test_an_operator_cannot_import_materials(booth):
    assert (
        "kind"
        in hand_in(booth, "Name,Kind\nRed,paint", "materials", "operator").context["form"].errors
    )


def test_a_file_past_the_limit_is_not_kept(booth, monkeypatch):
    monkeypatch.setattr(limits, "MAX_FILE_BYTES", 10)
    assert "over the limit" in hand_in(booth, sample("clean.csv")).text
    assert not Import.objects.exists()


def test_discarding_a_draft_keeps_the_file_of_a_stored_twin(booth):
    answer(booth, hand_in(booth, sample("clean.csv")), store="")
    hand_in(booth, sample("clean.csv"))
    for upload in Import.objects.all():
        booth.client().post(booth.url("import-discard", upload.pk))
    assert uploads.content(Import.objects.get()) == sample("clean.csv")


def test_a_files_text_stays_text_on_the_page(booth):
    page = hand_in(booth, "Date,Material,Gal,<b>x</b>\n3/3/25,<b>y</b>,2,<b>z</b>")
    assert "&lt;b&gt;y" in page.text and "<b>" not in page.text


@pytest.fixture
def long_upload(booth):
    data = os.urandom(jobs.SHORT_FILE_BYTES + 1)
    upload = uploads.describe(booth.facility, None, "usage", "long.csv", data)
    uploads.keep(upload, data)
    return upload


def wait_for_jobs():
    for thread in threading.enumerate():
        if thread.name.endswith("(_supervise)"):
            thread.join()


def test_a_long_job_shows_progress_and_runs_once(booth, long_upload):
    release, runs = threading.Event(), []
    for _ in range(2):
        jobs.start(long_upload, lambda progress: runs.append(release.wait(60)))
    assert "<progress" in booth.client().get(booth.url("import", long_upload.pk)).text
    assert booth.client().get(booth.url("import-progress", long_upload.pk)).json()["running"]
    release.set()
    wait_for_jobs()
    assert runs == [True] and jobs.status(long_upload) is None


def test_a_job_that_fails_says_so_and_can_be_tried_again(booth, long_upload):
    jobs.start(long_upload, lambda progress: 1 / 0)
    wait_for_jobs()
    assert "broke off" in booth.client().get(booth.url("import", long_upload.pk)).text
    jobs.start(long_upload, lambda progress: None)
    wait_for_jobs()
    assert jobs.status(long_upload) is None


def test_a_job_that_fails_on_a_full_disk_says_so(booth, long_upload):
    def work(progress):
        raise OSError(errno.ENOSPC, "No space left")

    jobs.start(long_upload, work)
    wait_for_jobs()
    assert "disk is full" in booth.client().get(booth.url("import", long_upload.pk)).text
    jobs.start(long_upload, lambda progress: None)
    wait_for_jobs()


def test_a_job_that_stops_reporting_counts_as_broken_off(long_upload, monkeypatch):
    release = threading.Event()
    jobs.start(long_upload, lambda progress: release.wait(60))
    monkeypatch.setattr(jobs, "STALE_SECONDS", -1)
    assert jobs.status(long_upload) == {"failed": True}
    release.set()
    wait_for_jobs()


def test_a_question_is_answered_once_for_files_with_the_same_headings(works):
    data = "Date,Item,Qty,Qty Received,Unit\n3/14/25,P-100,110,55,gal"
    page = hand_in(works, data, "purchases")
    assert "1 question" in page.text and "Column D (Qty Received)" in page.text
    assert 'name="store"' not in page.text
    answer(works, page, store="")
    assert not works.records("purchases")
    page = answer(works, answer(works, page, **{"answer-0": "D"}), store="")
    assert works.records("purchases").get().quantity == 55

    page = hand_in(works, data.replace("55", "7"), "purchases")
    assert "as for an earlier file" in page.text and "7 gal" in page.text
    assert "110 gal" in answer(works, page, **{"answer-0": "C"}).text
    Import.objects.latest("id").delete()
    void(works)
    assert "1 question" in hand_in(works, data, "purchases").text


def test_an_answer_stays_while_the_next_question_is_asked(works):
    data = "Time,Tag,°F\n25/03/14 08:00,<b>A,1500\n25/03/14 08:00,B,300"
    page = hand_in(works, data, "temperatures")
    assert "<b>" not in page.text
    page = answer(works, page, **{"answer-0": "<b>A"})
    assert "Import 1 entry" in answer(works, page, **{"answer-1": "ymd"}).text


def test_the_first_row_of_entries_can_be_named_on_the_page(booth):
    page = hand_in(booth, HEADER + "when,where,what,9,-\n2025-03-03,booth-1,xylene,2,gal")
    assert "Import 1 entry" in answer(booth, page, first_row=3).text
