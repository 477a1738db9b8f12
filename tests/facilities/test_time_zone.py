"""Changing a facility's time zone."""

from datetime import UTC, datetime

import pytest
import time_machine
from django.core.management import call_command

from compliance.verification import verify
from facilities.models import JournalEntry
from facilities.services.facilities import change_facility
from records.imports.models import Import

CHICAGO = {"timezone": "America/Chicago"}


@pytest.fixture
def send(plant):
    plant.add("operations", code="oven", name="Oven")
    serves = {"operations": ["oven"], "in_service_from": "2025-01-01"}
    plant.add("control-devices", code="rto", name="RTO", kind="thermal", **serves)

    def post(*times, heat="1500", day="2025-03-03"):
        reading = {"device": "rto", "temperature": heat, "unit": "F"}
        return plant.api().post("temperatures/", [{**reading, "at": f"{day}T{t}"} for t in times])

    return post


def stored(plant):
    return [f"{each.at:%H:%M}" for each in plant.records("temperatures").filter(voided=False)]


def test_it_takes_a_reason_once_the_clock_has_been_used(plant, send):
    assert plant.api().patch("", {"timezone": "America/Denver"}).status_code == 200
    send("08:00")
    assert "reason" in plant.api().patch("", CHICAGO).json()
    form = {"name": "Acme", "units": "us", **CHICAGO}
    assert "Say why" in plant.client().post(plant.url("facility-edit"), form).text
    plant.client().post(plant.url("facility-edit"), form | {"reason": "Set up wrongly"})
    assert JournalEntry.objects.latest("id").reason == "Set up wrongly"


def test_a_resend_is_known_under_every_later_zone(plant, send):
    send("08:00", "08:15")
    send("09:00")
    change_facility(plant.facility, None, CHICAGO, "Set up wrongly")
    assert send("08:00", "08:15", "09:00").status_code == 200
    assert send("08:15", heat="900").status_code == 409
    send("09:00", "09:15")
    assert stored(plant) == ["13:00", "13:15", "14:00", "15:15"]
    change_facility(plant.facility, None, {"timezone": "America/New_York"}, "Right after all")
    send("08:00", "08:15", "09:00", "09:15")
    assert stored(plant) == ["13:00", "13:15", "14:00", "15:15"]
    assert verify(plant.facility).problems == []


def test_a_logger_put_back_with_the_zone_loses_none_of_the_repeated_hour(plant, send):
    with time_machine.travel(datetime(2025, 3, 3, 14, tzinfo=UTC)):
        send("08:15", "08:30")
        change_facility(plant.facility, None, CHICAGO, "The county changed its zone")
    with time_machine.travel(datetime(2025, 3, 3, 14, 15, tzinfo=UTC)):
        send("08:15")
    with time_machine.travel(datetime(2025, 3, 3, 18, tzinfo=UTC)):
        send("08:30", heat="1490")
    assert stored(plant) == ["13:15", "13:30", "14:15", "14:30"]


def test_a_file_is_known_again_until_its_import_is_voided(plant, send, tmp_path):
    def import_log(*times):
        rows = "".join(f"rto,2025-03-03 {time},1500,F\n" for time in times)
        (tmp_path / "log.csv").write_text(f"device,time,temperature,unit\n{rows}")
        call_command("import_file", "acme", "temperatures", tmp_path / "log.csv")

    import_log("08:00", "08:15")
    change_facility(plant.facility, None, CHICAGO, "Set up wrongly")
    import_log("08:00", "08:15", "08:30")
    assert stored(plant) == ["13:00", "13:15", "14:30"]
    first = Import.objects.earliest("id")
    plant.client().post(plant.url("import-void", first.pk), {"reason": "In the wrong zone"})
    import_log("08:00", "08:15")
    assert stored(plant) == ["14:30", "14:00", "14:15"]
