from datetime import UTC, date, datetime
from decimal import Decimal

import pytest
import time_machine
from django.core.management import CommandError, call_command
from django.db import IntegrityError, connection, transaction
from django.test.utils import CaptureQueriesContext

import vocrules
from compliance import tasks
from compliance.closing.run import closed_through, overdue_facilities
from compliance.models import CloseState, PerformanceTest
from compliance.verification import verify
from facilities.models import JournalEntry
from tests.plant import Plant


def every(plant, **filters):
    return plant.api().get("performance-tests/", {"page_size": 1000, **filters}).json()["results"]


def march_fourth(plant, **filters):
    return every(
        plant, standard="ga-2.33-daily", **{"from": "2025-03-04", "to": "2025-03-04"}, **filters
    )


@pytest.fixture
def closed(furniture):
    furniture.close("2025-03-31")
    return furniture


def test_only_periods_that_have_ended_are_closed_and_later_runs_catch_up(furniture):
    assert furniture.close("2025-03-04") == {"closed": 4}
    assert furniture.close("2025-03-30") == {"closed": 3}
    assert furniture.close("2025-03-02") == {}
    assert furniture.close() == {"closed": 2}
    assert furniture.close() == {}


def test_a_correction_revises_every_period_it_reaches_with_who_and_why(closed):
    xylene = closed.records("usage").get(material__code="xylene")
    closed.api("operator").patch(
        f"usage/{xylene.pk}/", {"quantity": "1", "reason": "Misread the jug"}
    )

    assert closed.close("2025-03-31") == {"revised": 3}
    old, new = march_fourth(closed, revisions="all")
    assert (old["status"], old["revision"], new["status"], new["revision"]) == (
        "exceeded",
        1,
        "compliant",
        2,
    )
    assert new["changed_by"] == "acme-operator" and "Misread the jug" in new["reason"]
    assert march_fourth(closed) == [new]
    inputs = closed.api().get(f"performance-tests/{old['id']}/").json()["inputs"]
    assert inputs["lines"][1]["entry"]["quantity"] == "6"
    assert "superseded" in closed.client().get(closed.url("result", old["id"])).text


def test_a_stale_result_is_never_shown(closed):
    closed.add(
        "usage", operation="booth-1", date="2025-03-03", material="xylene", quantity=9, unit="gal"
    )
    (third,) = every(closed, standard="ga-2.33-daily", to="2025-03-03", **{"from": "2025-03-03"})
    assert (third["status"], third["revision"]) == ("exceeded", 2)
    assert "9 gal of Xylene" in third["reason"]


@pytest.mark.parametrize("page", ["dashboard", "results", "entry"])
def test_opening_a_page_brings_closed_results_up_to_date(closed, page):
    closed.void("usage", closed.records("usage").get(material__code="xylene"))
    closed.client("inspector").get(closed.url(page))
    assert closed.results(status="exceeded") == []


def test_a_change_that_leaves_the_inputs_alone_makes_no_revision(closed):
    entry = closed.records("usage").first()
    closed.correct("usage", entry, quantity="41")
    closed.correct("usage", entry, quantity="40", note="Checked")
    closed.correct("materials", entry.material, name="Gray Enamel")
    closed.correct("operations", entry.operation, default_method="dip")
    assert closed.close("2025-03-31") == {}


def test_a_late_lab_result_and_a_new_limit_revise_too(closed):
    figures = {"density": "10.4", "density_unit": "lb/gal", "voc_weight_fraction": "0.31"}
    closed.add(
        "formulations",
        material="grey-enamel",
        source="method24",
        effective_from="2025-03-05",
        **figures,
    )
    assert closed.close() == {"revised": 3}
    assert len(closed.results(status="exceeded")) == 2
    closed.correct(
        "requirements", closed.records("requirements").get(standard="ga-2.33-daily"), limit="3.5"
    )
    assert closed.close() == {"revised": 7}
    assert closed.results(status="exceeded") == []


def test_a_period_that_its_requirement_no_longer_covers_is_withdrawn_and_can_return(closed):
    daily = closed.records("requirements").get(standard="ga-2.33-daily")
    closed.correct("requirements", daily, effective_to="2025-03-03")
    assert closed.close("2025-03-31") == {"withdrawn": 4}
    assert march_fourth(closed) == []
    withdrawn = march_fourth(closed, revisions="all")[1]
    assert withdrawn["status"] == "withdrawn"
    assert closed.api().get(f"performance-tests/{withdrawn['id']}/").json()["inputs"] is None
    assert "no longer covers" in closed.client().get(closed.url("result", withdrawn["id"])).text
    closed.correct("requirements", daily, effective_to="2025-03-04")
    assert [(each["status"], each["revision"]) for each in march_fourth(closed)] == [
        ("exceeded", 3)
    ]
    assert verify(closed.facility).problems == []


def test_ending_a_requirement_on_the_last_closed_day_closes_its_short_month(furniture):
    furniture.close("2025-03-10")
    monthly = furniture.records("requirements").get(standard="nsps-ee")
    furniture.correct("requirements", monthly, "", effective_to="2025-03-10")
    assert [each["period_end"] for each in every(furniture, standard="nsps-ee")] == ["2025-03-10"]


def test_a_change_on_one_line_revises_another_on_the_same_recovery_device(plant):
    plant.load("no-false-pass").close("2025-03-31")
    plant.add("idle-days", operation="coater-2", date="2025-03-01", through="2025-03-31")
    assert [each["status"] for each in every(plant, operation="coater-1")] == ["compliant"]


def test_a_change_reaches_the_later_months_of_an_exemption(plant):
    plant.load("small-user").close("2025-04-30")
    plant.correct("usage", plant.records("usage").first(), quantity="1199")
    assert [each["status"] for each in every(plant)] == ["exempt"] * 4


def test_settings_change_from_a_date_and_leave_the_past_alone(plant):
    plant.load("wire-incinerator").close("2025-03-07")
    device = plant.records("control-devices").get()
    plant.correct("control-devices", device, "", operations=[])
    assert plant.close("2025-03-07") == {}
    plant.correct("control-devices", device, operations=[], change_from="2025-03-05")
    assert [each["status"] for each in every(plant)][1:3] == ["compliant", "exceeded"]


def test_a_newer_engine_revises_only_the_results_that_were_wrong_and_says_why(closed, monkeypatch):
    evaluate, newer = vocrules.evaluate, vocrules.ENGINE_VERSION + 1

    def corrected(snapshot):
        outcome = evaluate(snapshot)._replace(route=None)
        return outcome._replace(status="compliant") if outcome.status == "exceeded" else outcome

    wrong = len(closed.results(status="exceeded"))
    monkeypatch.setattr("vocrules.evaluate", corrected)
    monkeypatch.setitem(vocrules.UPGRADE_NOTES, newer, ("Thinner was counted twice.",))
    for module in ("run", "revisions"):
        monkeypatch.setattr(f"compliance.closing.{module}.ENGINE_VERSION", newer)
    assert closed.close("2025-03-31") == {"revised": wrong} and wrong
    assert {each.reason for each in closed.results(revision=2)} == {
        "Corrected by an upgrade. Thinner was counted twice."
    }
    assert closed.close("2025-03-31") == {}


@pytest.mark.parametrize(("hour", "last_closed"), [(4, date(2025, 3, 4)), (5, date(2025, 3, 5))])
def test_the_nightly_task_goes_by_each_facility_s_own_date(furniture, hour, last_closed):
    tokyo = Plant("tokyo", timezone="Asia/Tokyo")
    with time_machine.travel(datetime(2025, 3, 6, hour, 10, tzinfo=UTC)):
        tasks.close_all.delay()
    assert (closed_through(furniture.facility), closed_through(tokyo.facility)) == (
        last_closed,
        date(2025, 3, 5),
    )


def test_a_close_is_overdue_some_hours_after_midnight(db):
    with time_machine.travel(datetime(2025, 3, 5, 12, tzinfo=UTC)):
        plant = Plant()
        assert overdue_facilities() == []
        plant.close()
    for hour, expected in ((7, []), (9, [plant.facility])):
        with time_machine.travel(datetime(2025, 3, 6, hour, tzinfo=UTC)):
            assert overdue_facilities() == expected


def test_one_facility_s_failure_stops_no_other(furniture, capsys):
    broken = Plant("aaa").load("metal-furniture")
    broken.records("requirements").update(standard="no-such-standard")
    with pytest.raises(CommandError, match="Not closed: aaa"):
        call_command("close")
    assert "acme: 9 closed" in capsys.readouterr().out
    assert CloseState.objects.get(facility=broken.facility).failed_at


@pytest.mark.parametrize("command", ["close", "verify"])
def test_a_command_says_that_there_is_no_facility_to_work_on(db, capsys, command):
    call_command(command)
    assert "holds no facility" in capsys.readouterr().err


def test_the_close_command_says_how_to_write_a_date():
    with pytest.raises(CommandError, match="“3/1/25” is not a date written YYYY-MM-DD"):
        call_command("close", "--through", "3/1/25")


@pytest.mark.parametrize("through", ["2999-01-01", "today", "2025-02-30", 5, ["2025-03-01"]])
def test_a_close_through_an_unfinished_or_impossible_day_is_refused(furniture, through):
    through = str(furniture.facility.today()) if through == "today" else through
    response = furniture.api().post("close/", {"through": through})
    assert (response.status_code, list(response.json())) == (400, ["through"])
    assert not PerformanceTest.objects.exists()


def queries_to_close(code, lines, last_day):
    plant = Plant(code).load(
        "metal-furniture", without=["operations", "requirements", "usage", "idle-days"]
    )
    for line in range(lines):
        plant.add("operations", code=f"l{line}", name="Line")
        plant.add(
            "requirements",
            operation=f"l{line}",
            standard="ga-2.33-daily",
            effective_from="2024-01-01",
            limit="3",
            limit_unit="lb/gal",
        )
        days = [f"2024-{month:02}-02" for month in range(1, 13)]
        plant.add_all(
            "usage",
            [
                {
                    "operation": f"l{line}",
                    "date": day,
                    "material": "grey-enamel",
                    "quantity": 1,
                    "unit": "L",
                }
                for day in days
            ],
        )
    with CaptureQueriesContext(connection) as captured:
        plant.close(last_day)
    return len(captured)


def test_closing_takes_a_fixed_number_of_queries_for_each_operation(db):
    one = queries_to_close("quarter", 1, "2024-03-31")  # on SQLite, a week is one statement less
    assert queries_to_close("year", 1, "2024-12-31") == one
    assert queries_to_close("three", 3, "2024-12-31") - one <= 2 * 15


@pytest.mark.parametrize("model", [PerformanceTest, JournalEntry])
def test_the_database_refuses_to_change_or_delete_results_and_journal_rows(closed, model):
    for statement in ("UPDATE {} SET reason = 'x'", "DELETE FROM {}"):
        with pytest.raises(IntegrityError), transaction.atomic(), connection.cursor() as cursor:
            cursor.execute(statement.format(model._meta.db_table))


def test_the_database_refuses_to_delete_a_record(closed):
    with pytest.raises(IntegrityError), transaction.atomic():
        closed.records("usage").delete()


def test_verify_fails_when_a_record_no_longer_gives_its_result(closed, capsys):
    call_command("verify")
    closed.records("usage").filter(material__code="xylene").update(quantity=Decimal(1))
    with pytest.raises(CommandError):
        call_command("verify")
    assert "FAILED" in capsys.readouterr().out
