from datetime import UTC, datetime, timedelta
from itertools import pairwise
from random import Random

import pytest
import time_machine

from facilities.models import JournalEntry
from facilities.recordkeeping.correcting import void
from records.control.kinds import TEMPERATURES
from tests.control.equipment import equip, reading, readings


@pytest.fixture
def push(plant):
    equip(plant)
    client = plant.api("integration")
    return lambda body: client.post("temperatures/", body, format="json")


def stored(plant):
    live = plant.records("temperatures").filter(voided=False).order_by("at")
    return [(each.at, int(each.temperature)) for each in live]


def test_a_time_with_no_offset_is_the_facilitys(push, plant):
    answer = push(reading("2025-03-03T08:00", "815.50"))
    assert answer.status_code == 201
    assert answer.json() | {"id": 0} == {
        "id": 0,
        "device": "ox",
        "at": "2025-03-03T08:00:00-05:00",
        "temperature": "815.50",
        "temperature_after": None,
        "unit": "C",
        "operating": True,
        "voided": False,
    }


def test_a_reading_is_known_by_its_device_and_time(push, plant):
    first = push(reading("2025-03-03T08:00")).json()
    again = push(reading("2025-03-03T13:00:00Z", "800.0", operating=True, temperature_after=None))
    assert (again.status_code, again.json()["id"]) == (200, first["id"])
    different = push([reading("2025-03-03T09:00"), reading("2025-03-03T08:00", 801)])
    assert (different.status_code, list(different.json()["1"])) == (409, ["at"])
    assert len(stored(plant)) == 1
    assert push([reading("2025-03-03T09:00"), reading("2025-03-03T08:00")]).status_code == 201


def test_a_resend_does_not_undo_a_correction(push, plant):
    id = push(reading("2025-03-03T08:00", 80)).json()["id"]
    operator = plant.api("operator")
    assert operator.patch(f"temperatures/{id}/", {"temperature": 800}, "json").status_code == 200
    assert push(reading("2025-03-03T08:00", 80)).json()["temperature"] == "800"
    moved = operator.patch(f"temperatures/{id}/", {"at": "2025-03-03T09:00"}, "json")
    assert (moved.status_code, list(moved.json())) == (400, ["at"])


def test_a_voided_reading_stays_voided_but_can_be_replaced(push, plant):
    plant.void("temperatures", plant.add("temperatures", **reading("2025-03-03T08:00", 80)))
    assert push(reading("2025-03-03T08:00", 800)).status_code == 201
    assert push(reading("2025-03-03T08:00", 80)).json()["voided"] is True
    assert push(reading("2025-03-03T08:00", 801)).status_code == 409
    assert [heat for _, heat in stored(plant)] == [800]


def test_readings_taken_back_by_their_import_can_be_sent_again(push, plant):
    log = readings("2025-03-03T08:00", 5)
    ids = [each["id"] for each in push(log).json()]
    void(TEMPERATURES, plant.facility, None, ids, "The wrong file", by_origin=True)
    assert stored(plant) == []
    assert push(log).status_code == 201
    rows = JournalEntry.objects.filter(record_type="temperatures").order_by("sequence")
    label = "10 temperature readings of Oxidizer, Mar 3, 2025"
    assert [(r.action, r.label) for r in rows] == [(a, label) for a in ("added", "voided", "added")]


@pytest.mark.parametrize(
    ("change", "field", "cause"),
    [
        ({"at": "2025-03-09T02:30"}, "at", "did not exist"),
        ({"at": "2025-03-03"}, "at", "not a time"),
        ({"at": "3/3/2025 8:00"}, "at", "not a time"),
        ({"at": 1741000000}, "at", "not a time"),
        ({"at": "0001-01-01T00:00+10:00"}, "at", "year"),
        ({"at": "2199-01-01T00:00"}, "at", "future"),
        ({"at": None}, "at", "required"),
        ({"temperature": 9999}, "temperature", "fault code"),
        ({"temperature": -300}, "temperature", "outside"),
        ({"temperature": "NaN"}, "temperature", "not a number"),
        ({"temperature": None}, "temperature", "required"),
        ({"temperature_after": 900}, "temperature_after", "no catalyst"),
        ({"unit": "K"}, "unit", "C, F"),
        ({"device": "oxx"}, "device", "Did you mean"),
        ({"operating": "perhaps"}, "operating", "boolean"),
        ({"operatin": False}, "operatin", "no such field"),
    ],
)
def test_an_impossible_reading_is_refused_with_its_cause(push, plant, change, field, cause):
    answer = push([reading("2025-03-03T07:00"), reading("2025-03-03T08:00") | change])
    assert answer.status_code == 400
    assert cause in answer.json()["1"][field][0]
    assert stored(plant) == []


def autumn_night(heat=lambda n: 700 + n):
    """Every quarter of an hour, 00:00 to 03:00, as a logger on New York's clock writes it."""
    walls = [f"{hour:02}:{minute:02}" for hour in (0, 1, 1, 2) for minute in (0, 15, 30, 45)]
    return [reading(f"2025-11-02T{wall}", heat(n)) for n, wall in enumerate(walls)]


def assert_whole_night(plant, heats=range(700, 716)):
    times = [at for at, _ in stored(plant)]
    assert times[0] == datetime(2025, 11, 2, 4, tzinfo=UTC)
    assert [b - a for a, b in pairwise(times)] == [timedelta(minutes=15)] * 15
    assert heats is None or [heat for _, heat in stored(plant)] == list(heats)


@pytest.mark.parametrize("step", [1, -1], ids=["oldest first", "newest first"])
def test_the_repeated_hour_is_told_apart_by_the_lists_order(push, plant, step):
    assert push(autumn_night()[::step]).status_code == 201
    assert push(autumn_night()[::-step]).status_code == 200
    assert_whole_night(plant)


@pytest.mark.parametrize("size", [1, 2, 3, 4, 5, 6, 7, 8, 9, 11])
def test_the_repeated_hour_survives_being_split_between_lists_and_resent(push, plant, size):
    lists = [autumn_night()[at : at + size] for at in range(0, 16, size)]
    assert {push(each).status_code for each in lists} == {201}
    assert {push(each).status_code for each in [*lists, autumn_night()]} == {200}
    assert_whole_night(plant)


def test_a_shuffled_night_loses_nothing_and_can_be_resent_in_another_order(push, plant):
    for seed, status in enumerate([201, 200, 200]):
        assert push(Random(seed).sample(autumn_night(), 16)).status_code == status
    assert_whole_night(plant, None)


def test_a_steady_logger_that_sends_as_it_reads_keeps_both_hours(push, plant):
    for n, each in enumerate(autumn_night(lambda n: 800)):
        now = datetime(2025, 11, 2, 4, 0, 5, tzinfo=UTC) + timedelta(minutes=15 * n)
        with time_machine.travel(now):
            assert [push(each).status_code, push(each).status_code] == [201, 200]
    assert_whole_night(plant, [800] * 16)


def test_the_hour_skipped_in_spring_is_no_downtime(push, plant):
    push(readings("2025-03-09T00:00", 2) + readings("2025-03-09T03:00", 2))
    assert len(stored(plant)) == 8
    assert plant.api().get("excursions/").json()["results"] == []
