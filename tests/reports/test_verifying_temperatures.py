"""Readings, events and their causes, changed with the triggers lifted."""

import pytest

from compliance.causes.models import Cause
from compliance.equipment.explanations import explain
from compliance.monitoring.models import Event
from facilities import triggers
from facilities.recordkeeping.correcting import void
from facilities.services.facilities import change_facility
from records.control.kinds.temperatures import TEMPERATURES
from records.control.models import TemperatureReading
from tests.control.equipment import equip, reading, readings
from tests.reports.tampering import problems, remove, undone, unnoticed_columns


@pytest.fixture
def log(plant):
    """Readings by the way they came and what became of them, with two events, one explained."""
    equip(plant, "catalytic")
    listed = plant.add_all(
        "temperatures", readings("2025-03-04T08:00", 6, 700, temperature_after=800)
    )
    alone = plant.add("temperatures", **reading("2025-03-04T18:00", "801.50"))
    taken_back = plant.add_all("temperatures", readings("2025-03-05T08:00", 2))
    plant.correct("temperatures", listed[1], temperature=701)
    plant.correct("temperatures", listed[1], operating=False)
    plant.void("temperatures", listed[2])
    void_all(plant, taken_back)
    plant.close("2025-03-05")
    explain(Event.objects.get(kind="low_temperature"), None, {"cause": "Flame out"})
    assert problems(plant) == []
    triggers.remove()
    ids = {"listed": listed[0], "corrected": listed[1], "voided": listed[2], "alone": alone}
    ids["taken back"] = taken_back[1]
    return {way: TemperatureReading.objects.get(pk=each.pk) for way, each in ids.items()}


def void_all(plant, records):
    void(TEMPERATURES, plant.facility, None, [each.pk for each in records], "Wrong", by_origin=True)


@pytest.mark.parametrize("way", ["listed", "corrected", "voided", "alone", "taken back"])
def test_a_reading_changed_in_any_column_or_removed_is_found(plant, log, way):
    assert not unnoticed_columns(plant, log[way])
    remove(log[way])
    assert "removed" in problems(plant)[0]


def test_a_reading_slipped_in_is_found(plant, log):
    copy = log["listed"]
    copy.pk = None
    copy.save()
    assert problems(plant)[0] == (
        f"temperature reading {copy.pk} was added behind the audit trail's back"
    )


def test_an_event_or_its_cause_changed_or_removed_is_found(plant, log):
    for row in (Event.objects.get(kind="downtime"), Cause.objects.get()):
        assert unnoticed_columns(plant, row) == {"id"}  # nothing refers to either by its id
        with undone():
            remove(row)
            assert problems(plant)


def test_honest_changes_to_readings_are_no_mismatch(plant, log):
    more = plant.add_all("temperatures", readings("2025-03-06T08:00", 4))
    void_all(plant, more[2:4])
    void_all(plant, more[1:6])
    void_all(plant, [log["listed"], more[7]])
    change_facility(plant.facility, None, {"timezone": "America/Chicago"}, "Moved")
    assert problems(plant) == []
    plant.close("2025-03-07")
    assert problems(plant) == []
