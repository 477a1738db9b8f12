"""Operating limits and checks: the deviations that they give, and the credit that they withhold."""

from datetime import date, timedelta
from decimal import Decimal
from random import Random

import pytest
from django.core.management import call_command

from compliance.closing.run import closed_through, revise
from compliance.equipment import checks, deviations, queries
from compliance.loading import Setup
from compliance.results.reader import Reader
from tests.control.equipment import equip, reading, readings, stack_test
from tests.plant import Plant
from vocrules import Period

MARCH = Period(date(2025, 3, 1), date(2025, 3, 31))
USE = {"operation": "line", "material": "paint", "quantity": 100, "unit": "L"}
FLOOR = {"minimum": 790, "unit": "C", "averaging": "3_hour_block"}
DAYS_CREDIT = Decimal("39.2")  # kg: 78.4% of a day's 50 kg of VOC


def shift(day, heat=800):
    start = f"2025-03-{day:02}T"
    return [*readings(f"{start}09:00", 2, heat), reading(f"{start}11:00", heat, operating=False)]


def add_limit(plant, code="limit", **terms):
    terms = {"device": "ox", "effective_from": "2025-03-01", **terms}
    return plant.add("operating-limits", code=code, name=code.title(), **terms)


def add_check(plant, code="check", every="operating_day", **terms):
    terms = {"effective_from": "2025-03-01", **terms}
    return plant.add("checks", code=code, name=code.title(), every=every, **terms)


def record(plant, day, passed=True, check="check"):
    return plant.add("check-records", check=check, date=f"2025-03-{day:02}", passed=passed)


def listed(plant, period=MARCH):
    revise(plant.facility)
    asked = Setup(plant.facility), period, closed_through(plant.facility)
    found = [*deviations.of_operating_limits(*asked), *deviations.of_checks(*asked)]
    return sorted((each.kind, each.days.start.day, each.days.end.day) for each in found)


def days_withheld(plant):
    """In days' worth of credit, by the two figures of the mass totals."""
    totals = plant.api().get("totals/?month=2025-03").json()
    without = totals["voc_without_credit_kg"] or totals["voc_emitted_kg"]
    return (Decimal(without) - Decimal(totals["voc_emitted_kg"])) / DAYS_CREDIT


def test_a_block_under_the_floor_withholds_its_day_and_a_share_gives_some_back(plant):
    device = equip(plant)
    plant.add_all("temperatures", shift(3) + shift(4, 780) + shift(5))
    plant.close("2025-03-31")
    assert days_withheld(plant) == 0
    limit = add_limit(plant, **FLOOR)
    assert days_withheld(plant) == 1
    assert plant.api().get("excursions/").json()["results"] == []

    page = plant.client().get(plant.url("control-devices-detail", device.pk, month="2025-03"))
    (chart,) = page.context["charts"]
    ((label, steps),) = chart["limits"]
    assert (label, {value for _, value in steps}) == ("Operating limit: Limit", {1454})
    assert [band for *_, band in chart["events"]] == [2]
    assert "deviation-shares/new/?operation=line&amp;date=2025-03-04" in page.text
    event = queries.stored_events(plant.facility).get()
    assert "1,436 °F" in plant.client().get(plant.url("excursion", event.pk)).text
    for address in (plant.url("totals", month="2025-03"), plant.url("annual-emissions", year=2025)):
        assert "157.9 lb with no credit in deviations" in plant.client().get(address).text

    for day in ("2025-03-03", "2025-03-04"):
        plant.add("deviation-shares", operation="line", date=day, share="0.25", basis="The log")
    assert days_withheld(plant) == Decimal("0.25")
    plant.void("operating-limits", limit)
    assert days_withheld(plant) == 0
    assert "no credit in deviations" not in plant.client().get(plant.url("totals")).text
    call_command("verify")


def test_an_excursion_withholds_credit_with_no_operating_limit(plant):
    equip(plant)
    plant.add_all("temperatures", shift(4, 700))
    assert days_withheld(plant) == 1


def test_no_reading_and_downtime_count_only_while_a_limit_sets_a_temperature(plant):
    equip(plant)
    plant.add_all("temperatures", [*shift(3), *shift(4)[::4]])
    plant.close("2025-03-31")
    add_limit(plant, "closed", no_bypass=True)
    assert (days_withheld(plant), listed(plant)) == (0, [])
    limit = add_limit(plant, **FLOOR)
    assert (days_withheld(plant), listed(plant)) == (2, [("not_monitored", 5, 5)])
    plant.correct("operating-limits", limit, effective_from="2025-03-05")
    assert days_withheld(plant) == 1
    plant.add_all("temperatures", shift(5))
    assert (days_withheld(plant), listed(plant)) == (0, [])


def test_a_bypass_is_a_deviation_for_each_line_and_day_but_cleanup_is_none(plant):
    equip(plant, "recovery")
    add_limit(plant, no_bypass=True, effective_to="2025-03-20")
    plant.add("materials", code="wash", name="Wash", kind="cleanup")
    plant.add("idle-days", operation="line", date="2025-03-11")
    for more in [
        {"date": "2025-03-04"},
        {"date": "2025-03-04"},
        {"date": "2025-03-05", "material": "wash"},
        {"date": "2025-03-10", "through": "2025-03-12"},
        {"date": "2025-03-21"},
    ]:
        plant.add("usage", **USE | more, controlled=False)
    plant.close("2025-03-31")
    assert listed(plant) == [("bypass", day, day) for day in (4, 10, 12)]


def test_a_poor_or_old_test_is_a_deviation_until_the_next_one(plant):
    equip(plant, tested=False)
    plant.add("stack-tests", **stack_test(tested_on="2024-03-09"))
    add_limit(plant, least_capture="0.8001", least_destruction="0.98", retest_years=1)
    plant.close("2025-03-31")
    (due,) = queries.falling_due(plant.facility)
    assert (due.kind, due.due_on) == ("retest", date(2025, 3, 9))
    low, old = deviations.of_operating_limits(Setup(plant.facility), MARCH, MARCH.end)
    assert (
        low.what == "The stack test of Mar 9, 2024 shows 80% capture against a minimum of 80.01%."
    )
    assert old.days == (date(2025, 3, 10), plant.facility.today())

    whole = [{"operation": "line", "value": 1, "method": "Method 204"}]
    plant.add("stack-tests", **stack_test(tested_on="2025-03-20", capture_efficiencies=whole))
    assert listed(plant) == [("low_efficiency", 1, 19), ("retest_overdue", 10, 19)]
    assert queries.falling_due(plant.facility)[0].due_on == date(2026, 3, 20)


def test_a_check_is_missed_once_its_period_is_closed_and_a_late_record_ends_that(plant):
    equip(plant)
    add_check(plant, device="ox")
    add_check(plant, "lids", "week")
    record(plant, 3, False), record(plant, 3), record(plant, 5)
    plant.close("2025-03-08")
    assert listed(plant) == [("check_failed", 3, 3), ("check_missed", 1, 2), ("check_missed", 4, 4)]
    assert record(plant, 4).late
    plant.close("2025-03-09")
    thursday = Period(date(2025, 3, 6), date(2025, 3, 6))
    assert listed(plant, thursday) == [("check_missed", 3, 9)]
    assert ("check_missed", 4, 4) not in listed(plant)


@pytest.mark.parametrize(
    ("place", "days"),
    [({"device": "ox"}, 2), ({"operation": "line"}, 2), ({}, 2), ({"operation": "other"}, 0)],
)
def test_a_failed_check_withholds_credit_on_its_lines_until_a_good_record(plant, place, days):
    equip(plant)
    plant.add("operations", code="other", name="Other")
    check = add_check(plant, **place, withholds_credit=True)
    plant.close("2025-03-31")
    record(plant, 3, False)
    good = record(plant, 5)
    assert days_withheld(plant) == days
    plant.void("check-records", good)
    assert days_withheld(plant) == days * Decimal("1.5")
    plant.correct("checks", check, withholds_credit=False)
    assert days_withheld(plant) == 0


def test_a_check_falls_due_at_the_end_of_its_first_period_with_no_record(plant):
    today = plant.facility.today()
    sunday = today + timedelta(days=6 - today.weekday())
    add_check(plant, "lids", "week")
    add_check(plant)
    assert [each.due_on for each in checks.falling_due(Setup(plant.facility))] == [sunday]
    plant.add("check-records", check="lids", date=str(today), passed=True)
    (due,) = checks.falling_due(Setup(plant.facility))
    assert (due.due_on, due.stage(today)) == (sunday + timedelta(days=7), "later")


def test_an_overdue_test_earns_nothing_under_a_limit_but_a_requirement_keeps_it(plant):
    equip(plant, tested=False)
    plant.add("stack-tests", **stack_test(tested_on="2024-03-04"))
    dates = {"effective_from": "2025-03-04", "effective_to": "2025-03-05"}
    daily = {"measure": "mass", "period": "day", "limit": 20, "limit_unit": "kg", **dates}
    plant.add("limits", code="daily", name="Daily", credit_in_deviation=True, **daily)
    plant.close("2025-03-05")
    add_limit(plant, retest_years=1)
    assert [each[2:4] for each in verdicts(plant) if each[0] == "daily"] == [
        ("compliant", Decimal("10.8")),
        ("exceeded", 50),
    ]
    assert {each.status for each in plant.results()} == {"compliant"}


def set_up(plant):
    equip(plant)
    plant.add("idle-days", operation="line", date="2025-03-01", through="2025-04-30")
    plant.add("usage", **USE, date="2025-04-01", through="2025-04-03")
    most = {"limit": 100, "limit_unit": "kg", "effective_from": "2025-03-01"}
    cap = {"pollutant": "voc", "period": "month", **most}
    plant.add("caps", code="kept", name="Kept", **cap)
    plant.add("caps", code="lost", name="Lost", credit_in_deviation=False, **cap)
    plant.add("limits", code="days", name="Days", measure="mass", period="2_days", **most)
    plant.correct("stack-tests", plant.records("stack-tests").get(), tested_on="2024-03-04")
    add_check(plant, device="ox", withholds_credit=True)


def change(plant, random):
    day, choice = random.randint(3, 5), random.randrange(7)
    slug = random.choice(["operating-limits", "deviation-shares", "check-records", "temperatures"])
    live = list(plant.records(slug).filter(voided=False))
    if choice < 2 and live:
        plant.void(slug, random.choice(live))
    elif choice == 2 and (limit := plant.records("operating-limits").filter(voided=False).last()):
        plant.correct("operating-limits", limit, effective_to=random.choice([None, "2025-03-04"]))
    elif slug == "operating-limits":
        terms = random.choice([FLOOR, FLOOR, {"retest_years": 1}])
        add_limit(plant, f"limit-{plant.records(slug).count()}", **terms)
    elif slug == "check-records":
        record(plant, day, random.random() < 0.5)
    elif slug == "deviation-shares" and day not in [each.date.day for each in live]:
        plant.add(slug, operation="line", date=f"2025-03-0{day}", share="0.5", basis="The log")
    elif day not in [each.at.day for each in plant.records("temperatures")]:
        plant.add_all("temperatures", shift(day, random.choice([800, 780, 700])))


def verdicts(plant):
    return sorted(
        (each.of.code, each.period_end, each.status, each.value, each.outcome.findings)
        for each in Reader(plant.facility).current()
    )


@pytest.mark.parametrize("seed", range(4))
def test_closing_after_each_change_equals_closing_once(plant, seed):
    once, seen = Plant("once"), set()
    for each in (plant, once):
        set_up(each)
        random = Random(seed)
        for _ in range(14):
            if each is plant:
                each.close("2025-04-30")
                seen.add(str(verdicts(each)))
            change(each, random)
    once.close("2025-04-30")
    assert verdicts(plant) == verdicts(once)
    assert len(seen) > 2
