from datetime import UTC, date, datetime, timedelta
from random import Random

import pytest

from compliance.closing.run import revise
from compliance.equipment import queries
from compliance.monitoring.finding import live_readings, thresholds_by_device
from compliance.monitoring.models import Event
from facilities.models import JournalEntry
from facilities.services.facilities import change_facility
from tests.control.equipment import equip, reading, readings, run, stack_test
from vocrules.arithmetic import settle
from vocrules.plant import temperatures

MARCH = date(2025, 3, 1), date(2025, 3, 31)


def listed(plant, *fields):
    found = plant.api("inspector").get("excursions/").json()["results"]
    return [tuple(each[name] for name in fields) for each in found]


def flagged_days(plant):
    revise(plant.facility)
    return [
        result.period_start.day
        for result in plant.results()
        if "temperature_excursion" in [each.code for each in result.outcome.findings]
    ]


def test_the_close_finds_an_excursion_and_marks_its_day_without_changing_the_result(plant):
    equip(plant)
    plant.add_all("temperatures", readings("2025-03-04T08:00", 6, 700))
    assert plant.api().post("close/", {"through": "2025-03-05"}, "json").status_code == 200
    assert Event.objects.count() == 1
    assert listed(plant, "device", "kind", "start", "end") == [
        ("ox", "low_temperature", "2025-03-04T08:00:00-05:00", "2025-03-04T13:30:00-05:00")
    ]
    assert listed(plant, "lowest_average_c", "threshold_c") == [("700", "772")]
    assert flagged_days(plant) == [4]
    assert len({(each.status, each.value) for each in plant.results()}) == 1


def test_a_closed_day_gains_and_loses_the_finding_as_readings_come_and_go(plant):
    equip(plant)
    plant.close("2025-03-05")
    log = plant.add_all("temperatures", readings("2025-03-04T08:00", 3.5, 770))
    assert flagged_days(plant) == [4]
    plant.correct("temperatures", log[3], temperature=800)
    assert flagged_days(plant) == []
    plant.void("temperatures", log[3])
    assert flagged_days(plant) == [4]
    assert [each.revision for each in plant.results()] == [1, 4, 1]


def test_a_corrected_test_moves_the_threshold_and_a_short_one_does_not(plant):
    equip(plant)
    plant.add_all("temperatures", readings("2025-03-04T08:00", 6, 780))
    plant.close("2025-03-05")
    plant.add("stack-tests", **stack_test(tested_on="2025-02-01", temperature=900, runs=[run()]))
    assert flagged_days(plant) == []
    plant.correct("stack-tests", plant.records("stack-tests").first(), temperature=820)
    assert flagged_days(plant) == [4]


def test_another_time_zone_moves_an_excursion_to_another_day(plant):
    equip(plant)
    plant.add_all("temperatures", readings("2025-03-04T12:00", 4, 700))
    plant.close("2025-03-05")
    change_facility(plant.facility, None, {"timezone": "Asia/Tokyo"})
    assert flagged_days(plant) == [5]


def test_subpart_tt_counts_only_an_event_longer_than_three_hours(plant):
    equip(plant, standard="nsps-tt")
    plant.add_all("temperatures", readings("2025-03-04T08:00", 3.5, 700))
    plant.close("2025-03-05")
    assert (flagged_days(plant), listed(plant, "longer_than_three_hours")) == ([], [(False,)])
    plant.add("temperatures", **reading("2025-03-04T11:30", 700))
    assert flagged_days(plant) == [3]


def test_downtime_is_listed_but_is_no_excursion(plant):
    equip(plant)
    plant.add_all("temperatures", [reading("2025-03-04T08:00"), reading("2025-03-04T14:00")])
    plant.close("2025-03-05")
    assert (flagged_days(plant), listed(plant, "kind")) == ([], [("downtime",)])
    assert plant.api().get("excursions/?from=2025-03-05").json()["results"] == []


def test_causes_survive_events_growing_merging_and_splitting(plant):
    equip(plant)
    operator = plant.api("operator")
    stop = plant.add("temperatures", **reading("2025-03-04T06:00", 700, operating=False))
    plant.add_all("temperatures", readings("2025-03-04T02:00", 4, 700))
    plant.add_all("temperatures", readings("2025-03-04T06:30", 4, 700))
    (first,), (second,) = listed(plant, "id")
    operator.patch(f"excursions/{first}/", {"cause": "Valve", "corrective_action": "Oil"}, "json")
    operator.patch(f"excursions/{second}/", {"cause": "Fan"}, "json")

    plant.add_all("temperatures", readings("2025-03-04T00:00", 2, 700))
    assert listed(plant, "id", "cause") == [(first, "Valve"), (second, "Fan")]
    plant.correct("temperatures", stop, operating=True)
    assert listed(plant, "id", "cause", "corrective_action") == [(first, "Valve\nFan", "Oil")]
    operator.patch(f"excursions/{first}/", {"cause": "Gas supply"}, "json")
    plant.correct("temperatures", stop, operating=False)
    assert listed(plant, "cause", "corrective_action") == [("Gas supply", "Oil")] * 2
    operator.patch(f"excursions/{first}/", {"cause": None}, "json")
    assert listed(plant, "cause") == [("",), ("Gas supply",)]


def test_only_new_readings_are_read(plant, monkeypatch, django_assert_max_num_queries):
    equip(plant)
    plant.add_all("temperatures", readings("2025-02-01T00:00", 24 * 30))
    revise(plant.facility)
    with django_assert_max_num_queries(1):
        revise(plant.facility)

    read, judge = [], temperatures.find_events
    monkeypatch.setattr(
        temperatures, "find_events", lambda log, *_: judge(read.extend(log) or [], [])
    )
    late = reading("2025-02-05T00:10")
    plant.add_all("temperatures", [late, *readings("2025-03-03T00:00", 24)])
    revise(plant.facility)
    assert 49 < len(read) < 49 + 30


@pytest.mark.parametrize("seed", range(12))
def test_finding_step_by_step_equals_finding_from_scratch(plant, seed):
    device, random = equip(plant, "catalytic"), Random(seed)
    unsent, at = [], datetime(2025, 3, 2, tzinfo=UTC)
    for _ in range(22):
        heat, rise = random.choice([800, 775, 765, 740]), random.choice([100, 100, 78, 60, None])
        state = {"temperature_after": rise and heat + rise, "operating": random.random() < 0.85}
        for _ in range(random.randint(1, 14)):
            at += timedelta(minutes=random.choice([10, 20, 30, 30, 30, 45, 60] * 4 + [61, 200]))
            unsent.append(reading(at.isoformat(), heat, **state))
    seen = set()
    for _ in range(30):
        live, choice = list(live_readings(device)), random.random()
        if unsent and (choice < 0.6 or not live):
            start = random.choice([0, random.randrange(len(unsent))])
            part = slice(start, start + random.choice([1, 5, 30]), random.choice([1, 1, 3]))
            plant.add_all("temperatures", unsent[part])
            del unsent[part]
        elif choice < 0.72:
            changes = [{"temperature": 500}, {"operating": False}, {"temperature_after": None}]
            plant.correct("temperatures", random.choice(live), **random.choice(changes))
        elif choice < 0.84:
            plant.void("temperatures", random.choice(live))
        elif choice < 0.96:
            figures = {"tested_on": f"2025-03-0{random.randint(1, 6)}"}
            figures |= {"temperature": random.choice([780, 800]), "temperature_after": 890}
            if random.random() < 0.5:
                plant.add("stack-tests", **stack_test(**figures))
            else:
                plant.correct("stack-tests", random.choice(plant.records("stack-tests")), **figures)
        else:
            zone = random.choice(["Asia/Tokyo", "America/Chicago"])
            change_facility(plant.facility, None, {"timezone": zone})
        if random.random() < 0.25:
            continue
        log = live_readings(device).values_list(*temperatures.Reading._fields)
        limits = thresholds_by_device(plant.facility)[device.pk]
        scratch = temperatures.find_events(map(temperatures.Reading._make, log), limits, True)
        stored = queries.current_events(plant.facility).order_by("start", "kind")
        assert [
            (e.kind, e.start, e.end, e.lowest_c, e.threshold_c, e.first_day) for e in stored
        ] == [
            (
                *e[:3],
                *(n and settle(n) for n in e[3:]),
                e.start.astimezone(plant.facility.zone).date(),
            )
            for e in scratch
        ]
        seen |= {event.kind for event in scratch}
    assert len(seen) > 1


def test_days_of_controlled_use_without_a_reading_while_coating_are_unmonitored(plant):
    device = equip(plant)
    use = {"operation": "line", "material": "paint", "quantity": 1, "unit": "L"}
    plant.add("usage", **use, date="2025-03-06", controlled=False)
    plant.add("usage", **use, date="2025-03-10", through="2025-03-12")
    plant.add("idle-days", operation="line", date="2025-03-11")
    log = [reading("2025-03-03T23:59"), reading("2025-03-05T08:00", operating=False)]
    plant.add_all("temperatures", log)
    unmonitored = queries.unmonitored_days(plant.facility, *MARCH)
    assert [day.day for day in unmonitored[device]] == [4, 5, 10, 12]
    assert queries.unmonitored_days(plant.facility, MARCH[0], date(2025, 3, 3)) == {}


def test_an_ordered_retest_is_due_until_a_test_that_counts_is_entered(plant):
    equip(plant)
    order = plant.add("retest-orders", device="ox", ordered_on="2025-02-01", due_on="2025-06-01")
    plant.add("stack-tests", **stack_test(tested_on="2025-04-01", runs=[run()]))
    (due,) = queries.falling_due(plant.facility)
    assert (due.label, due.due_on) == ("Retest of Oxidizer", date(2025, 6, 1))
    assert "Overdue" in plant.client().get(due.url).text
    plant.add("stack-tests", **stack_test(tested_on="2025-05-01"))
    assert queries.falling_due(plant.facility) == []
    assert plant.api().get(f"retest-orders/{order.pk}/").json()["done_on"] == "2025-05-01"


def test_a_sensor_is_due_in_a_year_or_at_once_if_it_failed(plant):
    equip(plant)

    def calibrate(sensor, day, indicated):
        check = {"device": "ox", "temperature": 800, "unit": "C", "indicated": indicated}
        sent = {**check, "sensor": sensor, "calibrated_on": day}
        answer = plant.api("operator").post("calibrations/", sent, "json").json()
        return answer["accurate"], [str(d.due_on) for d in queries.falling_due(plant.facility)]

    assert calibrate("Firebox", "2024-02-29", 806) == (True, ["2025-02-28"])
    assert calibrate("firebox", "2025-02-20", "806.1") == (False, ["2025-02-20"])
    assert calibrate("Firebox", "2025-02-20", 800) == (True, ["2026-02-20"])


def test_downtime_that_a_late_reading_reveals_is_journalled_with_its_days(plant):
    equip(plant)
    for at in ("2025-03-05T08:00", "2025-03-09T08:00"):
        plant.add("temperatures", **reading(at))
        plant.close("2025-03-05")
    row = JournalEntry.objects.get(facility=plant.facility, record_type="excursions")
    assert "monitor downtime" in row.label
    assert (str(row.affects_from), str(row.affects_through)) == ("2025-03-05", "2025-03-09")
