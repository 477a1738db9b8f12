from decimal import Decimal
from pathlib import Path

import pytest

from facilities.models import JournalEntry
from records.imports.models import Import
from records.imports.storing import batches
from records.imports.storing.voiding import void_import
from tests.reports.tampering import problems, undone

from .files import FIVE_ENTRIES, HEADER, add_devices, sample, stored_usage, workbook

ROW = "2025-03-03,booth-1,xylene,2,gal\n"


def test_a_file_is_stored_with_its_journal_rows_and_kept(booth, import_file):
    data = sample("windows-title-and-total.csv")
    assert import_file(booth, "usage", data).out.endswith("Added 5 entries.\n")
    assert stored_usage(booth) == FIVE_ENTRIES
    assert booth.records("usage").first().note == "oven at 350°F"
    assert JournalEntry.objects.filter(reason="Imported from log.csv").count() == 5
    assert Import.objects.get().file.read() == data


def test_all_errors_are_reported_together_and_nothing_is_stored(booth, import_file):
    ran = import_file(booth, "usage", sample("four-errors.csv"))
    assert ran.failed
    assert [line[:5] for line in ran.err.splitlines()[:4]] == ["Row 3", "Row 4", "Row 5", "Row 6"]
    assert "Row 5, column D (quantity)" in ran.err
    assert not stored_usage(booth) and not Import.objects.exists()


def test_a_refusal_in_a_later_chunk_takes_back_the_earlier_ones(booth, import_file, monkeypatch):
    monkeypatch.setattr(batches, "CHUNK", 2)
    journalled = JournalEntry.objects.count()
    ran = import_file(booth, "usage", HEADER + ROW * 4 + ROW.replace("2025", "2125"))
    assert ran.failed and "Row 6, column A (date)" in ran.err
    assert not stored_usage(booth) and JournalEntry.objects.count() == journalled


def test_a_dry_run_prints_the_rows_and_what_was_assumed(booth, import_file):
    ran = import_file(booth, "usage", "Date,Xylene (qt)\n3/4/25,6", "--dry-run")
    assert "2,2025-03-04,booth-1,xylene,6,qt\n" in ran.out
    assert "month first" in ran.out and "Booth 1, the only one" in ran.out
    assert not stored_usage(booth) and not Import.objects.exists()


def test_the_same_file_again_adds_nothing_even_after_a_correction(booth, import_file):
    import_file(booth, "usage", sample("clean.csv"))
    booth.correct("usage", booth.records("usage").first(), quantity="4")
    ran = import_file(booth, "usage", sample("clean.csv"), "--keep-overlaps")
    assert not ran.failed and "Added 0 entries; 5 already there" in ran.out
    assert len(stored_usage(booth)) == 5 and Import.objects.count() == 1


def test_another_sheet_of_the_same_file_can_follow(booth, import_file):
    head = HEADER.strip().split(",")
    data = workbook(
        {
            name: [head, [day, "booth-1", "xylene", 1, "gal"]]
            for name, day in (("A", "3/3/25"), ("B", "3/4/25"))
        }
    )
    import_file(booth, "usage", data, "--sheet", "A")
    assert "Added 1 entry; 1 already there" in import_file(booth, "usage", data, "--sheet", "*").out


def test_a_log_that_grew_adds_only_its_new_rows_and_says_so(booth, import_file):
    import_file(booth, "usage", sample("clean.csv"))
    ran = import_file(booth, "usage", sample("typed-by-hand.csv") + b",,xylene,2 gal\n")
    assert "Equal to a stored record, and left out: rows 2-6." in ran.out
    assert len(stored_usage(booth)) == 6


@pytest.mark.parametrize("in_the_log_now", ["400", "40"])
def test_a_log_that_grew_does_not_bring_back_what_was_corrected_or_voided(
    booth, import_file, in_the_log_now
):
    def log(*amounts):
        return HEADER + "".join(ROW.replace(",2,", f",{each},") for each in amounts)

    import_file(booth, "usage", log(400, 7))
    mistyped, wrong = booth.records("usage").order_by("id")
    booth.correct("usage", mistyped, quantity="4")
    booth.correct("usage", mistyped, quantity="40")
    booth.void("usage", wrong)
    ran = import_file(booth, "usage", log(in_the_log_now, 7, 9))
    assert "corrected or voided since, and left out: row" in ran.out
    assert sorted(row[3] for row in stored_usage(booth)) == [9, 40]


def test_a_voided_entry_that_was_typed_or_taken_back_keeps_no_row_out(booth, import_file):
    import_file(booth, "usage", HEADER + ROW.replace("03-03", "03-01"))
    typed = {"operation": "booth-1", "material": "xylene", "quantity": 2, "unit": "gal"}
    booth.void("usage", booth.add("usage", date="2025-03-03", **typed))
    assert "Added 1 entry" in import_file(booth, "usage", HEADER + ROW).out
    void_import(Import.objects.latest("id"), None, "Wrong file", lambda *_: None)
    import_file(booth, "usage", HEADER + ROW.replace("03-03", "03-05"))
    assert "Added 1 entry" in import_file(booth, "usage", HEADER + ROW).out


def test_equal_rows_in_one_file_are_two_entries_and_pointed_out(booth, import_file):
    assert (
        "Equal to an earlier row, and counted too: row 3"
        in import_file(booth, "usage", HEADER + ROW * 2).out
    )
    import_file(booth, "usage", HEADER + ROW * 3)
    assert len(stored_usage(booth)) == 3
    import_file(booth, "usage", HEADER + ROW, "--keep-overlaps")
    assert len(stored_usage(booth)) == 4


def test_another_amount_for_a_stored_day_is_added_and_pointed_out(booth, import_file):
    import_file(booth, "usage", HEADER + ROW)
    assert (
        "Added beside a different"
        in import_file(booth, "usage", HEADER + ROW.replace(",2,", ",3,")).out
    )


def test_an_external_id_with_other_content_is_an_error(booth, import_file):
    header = HEADER.replace("\n", ",external_id\n")
    import_file(booth, "usage", header + ROW.replace("\n", ",a\n"))
    ran = import_file(booth, "usage", header + ROW.replace("gal\n", "L,a\n"))
    assert "Row 2, column F (external_id): This was sent before" in ran.err


def test_columns_are_remembered_for_the_same_headings_but_units_are_not(booth, import_file):
    options = ("--column", "Stuff=material:xylene", "--column-unit", "stuff=gal")
    assert not import_file(booth, "usage", "Date,Stuff\n3/3/25,2", *options).failed
    assert "what unit" in import_file(booth, "usage", "Date,Stuff\n3/4/25,2").err
    ran = import_file(booth, "usage", "Date,Stuff\n3/4/25,2", "--set", "unit=L")
    assert "as in an earlier import: B (Stuff)" in ran.out
    assert stored_usage(booth)[1] == ("2025-03-04", "booth-1", "xylene", 2, "L")


@pytest.mark.parametrize(
    ("kind", "options", "cause"),
    [
        ("paint", (), "KIND is one of"),
        ("usage", ("--set", "unit"), "NAME=VALUE"),
        ("usage", ("--set", "colour=red"), "cannot be set"),
        ("usage", ("--set", "operation=booth-9"), 'no line "booth-9"'),
        ("usage", ("--column", "unit=colour"), "is no field"),
        ("usage", ("--column", "unit=material:gone"), 'no material "gone"'),
        ("usage", ("--column-unit", "quantity=buckets"), "is no unit"),
    ],
)
def test_a_wrong_option_is_refused_with_its_cause(booth, import_file, kind, options, cause):
    assert cause in import_file(booth, kind, HEADER + ROW, *options).err


MATERIALS = "Product,Type,Density (lb/gal),VOC (wt %),Water (vol %),Effective date\n"


def test_materials_come_with_their_formulations(plant, import_file):
    rows = (
        "Red,paint,10,27,0,2024-01-01\nRed,,10,25,0,2025-01-01\nRed+,thinner,7.2,,,\nЛак,paint,,,,"
    )
    ran = import_file(plant, "materials", MATERIALS + rows)
    assert [(m.code, m.kind) for m in plant.records("materials")] == [
        ("red", "coating"),
        ("red-2", "diluent"),
        ("material", "coating"),
    ]
    found = [
        (f.material.code, str(f.effective_from), f.voc_weight_fraction)
        for f in plant.records("formulations")
    ]
    assert found == [
        ("red", "2024-01-01", Decimal("0.27")),
        ("red", "2025-01-01", Decimal("0.25")),
        ("red-2", "2000-01-01", None),
    ]
    assert "apply from 2000-01-01: Red+" in ran.out and "results will need one: Лак" in ran.out
    assert (
        "Added 0 entries; 4 already" in import_file(plant, "materials", MATERIALS + rows + "\n").out
    )


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("Red,paint,10,27,,", "column E (Water (vol %))"),
        ("Red,paint,100,27,0,", "column C (Density (lb/gal))"),
        ("Red,,10,27,0,", "kind is missing"),
        ("Xylene,paint,,,,2024-01-01", "another kind"),
        ("Grey Enamel,,10,27,0,", "these have no date"),
        ("Grey Enamel,,10,27,0,2020-01-01", "ties with"),
    ],
)
def test_a_wrong_row_of_materials_stores_none(booth, import_file, row, cause):
    assert cause in import_file(booth, "materials", f"{MATERIALS}Blue,paint,10,27,0,\n{row}").err
    assert booth.records("materials").count() == 4


def test_purchases_of_an_unknown_material_wait_as_unmatched(booth, import_file):
    data = "Date,Item,Qty,Unit,Invoice\n3/3/25,Grey Enamel,5,gal,7\n3/3/25,ZZ-9,3,drums,7"
    assert "unmatched purchases: row 3" in import_file(booth, "purchases", data).out
    assert [p.matched for p in booth.records("purchases")] == [True, False]
    assert "Added 2" in import_file(booth, "purchases", data.replace(",7", ",8")).out
    assert "Added 0" in import_file(booth, "purchases", data + "\n").out


def test_a_count_of_packs_is_not_taken_for_an_amount(booth, import_file):
    data = "Date,Item,Qty,Pack size,Unit\n3/3/25,Xylene,3,5,gal"
    assert "Pack size" in import_file(booth, "purchases", data).err


def test_recoveries_and_temperatures_go_to_the_only_device_that_takes_them(booth, import_file):
    add_devices(booth)
    assert not import_file(
        booth, "recoveries", "Date,Gallons\n3/3/25,12", "--set", "density=7.2 lb/gal"
    ).failed
    assert booth.records("recoveries").get().device.code == "bed"
    data = "Time,Inlet °F\n" + "".join(
        f"11/2/2025 {t},600\n" for t in ("0:30", "1:30", "1:30", "2:30")
    )
    assert not import_file(booth, "temperatures", data).failed
    assert [r.at.hour for r in booth.records("temperatures")] == [4, 5, 6, 7]
    assert (
        "Added 1 entry; 4 already"
        in import_file(booth, "temperatures", data + "11/2/2025 3:30,600").out
    )


def test_verify_finds_a_kept_file_that_was_altered_or_forgotten(booth, import_file):
    import_file(booth, "usage", HEADER + ROW)
    assert problems(booth) == []
    with undone():
        Import.objects.update(name="another.csv")
        assert "differs from the audit trail" in problems(booth)[0]
        Import.objects.all().delete()
        assert "no longer among the imports" in problems(booth)[0]
    kept = Path(Import.objects.get().file.path)
    kept.write_text(HEADER + ROW.replace(",2,", ",1,"))
    assert "no longer matches its hash" in problems(booth)[0]
    kept.unlink()


def test_a_remembered_tag_is_asked_for_again_if_it_no_longer_settles_the_file(works, import_file):
    def ran(hour, tags, *options):
        rows = "".join(f"2025-03-14 {hour}:0{n},{tag},1500\n" for n, tag in enumerate(tags))
        return import_file(works, "temperatures", "Time,Tag,°F\n" + rows, *options)

    assert "Added 1 entry" in ran(8, "AB", "--answer", "tag=A").out
    assert "Added 1 entry" in ran(9, "ABC").out
    assert "--answer tag=B " in ran(10, "B").err
    assert "Added 2 entries" in ran(11, "AB", "--answer", "tag=all").out
    assert "Added 2 entries" in ran(12, "BA").out
    assert "1 question to answer" in ran(13, "ABC").err


def test_a_chosen_date_order_holds_for_later_files_that_leave_it_open(works, import_file):
    import_file(works, "temperatures", "Time,°F\n25/03/14 08:00,1500", "--date-order", "ymd")
    import_file(works, "temperatures", "Time,°F\n12/04/05 08:00,1500")
    days = [str(each.at.date()) for each in works.records("temperatures").order_by("id")]
    assert days == ["2025-03-14", "2012-04-05"]


def test_a_file_that_says_nothing_of_haps_leaves_them_unstated(plant, import_file):
    data = "Name,Type,Category,Density (lb/gal),Xylene (% wt)\nA,thinner,Wash,7,\nB,thinner,,7,60"
    import_file(plant, "materials", data)
    sheets = plant.records("formulations").order_by("id")
    assert [each.haps_status for each in sheets] == ["unstated", "stated"]
    assert sheets[0].material.category == "Wash"
    assert "Added 0 entries; 2 already" in import_file(plant, "materials", data + "\n").out


def test_a_thinner_may_say_what_it_was_added_to(booth, import_file):
    import_file(booth, "usage", "Date,Material,Gallons,Added to\n3/13/25,Xylene,2,Grey Enamel")
    assert booth.records("usage").get().added_to.code == "grey-enamel"


@pytest.mark.parametrize(
    ("kind", "data"),
    [
        ("operating-hours", "Date,Booth 1\n3/13/25,7:30\n3/14/25,0"),
        ("reclaims", "Date,Material,Gallons,Manifest #\n3/13/25,P-100,2,M1\n3/14/25,P-100,2,M2"),
        ("check-records", "Date,Filter,Drop (in. w.c.)\n3/13/25,OK,1.4"),
    ],
)
def test_hours_reclaims_and_checks_are_imported_once(works, import_file, kind, data):
    check = {"every": "day", "effective_from": "2025-01-01"}
    works.add("checks", code="filter", name="Filter", **check)
    works.add("checks", code="drop", name="Drop", unit="in. w.c.", most="1", **check)
    assert "Added 2 entries" in import_file(works, kind, data).out
    assert "Added 0 entries; 2 already" in import_file(works, kind, data + "\n").out
    exported = b"".join(works.client().get(works.url("export", kind, "csv")).streaming_content)
    again = import_file(works, kind, exported)
    assert again.err == "" and "Added 0 entries; 2 already" in again.out
    assert works.client().get(works.url("import", Import.objects.get().pk)).status_code == 200
    assert problems(works) == []


def test_the_nights_of_a_logger_that_runs_only_by_day_are_pointed_out(booth, import_file):
    add_devices(booth)

    def said(heading, more):
        times = ("3/3/25 14:30", "3/3/25 15:00", "3/4/25 07:00")
        data = f"Time,°F{heading}\n" + "".join(f"{at},1500{more}\n" for at in times)
        ran = import_file(booth, "temperatures", data, "--dry-run")
        assert not ran.failed
        return ran.out

    assert "1 gap of over an hour" in said("", "")
    assert "gap" not in said(",Coating", ",no")
