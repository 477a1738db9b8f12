"""What operating limits, deviation shares, checks and check records take and refuse."""

from datetime import timedelta

import pytest

from tests.control.equipment import equip

FLOOR = {"minimum": 760, "unit": "C", "averaging": "each_reading"}
LIMIT = {"code": "floor", "name": "Floor", "device": "ox", "effective_from": "2025-03-03"}
CHECK = {"code": "gauge", "name": "Gauge", "every": "week", "effective_from": "2025-03-03"}
RANGE = {"unit": "in H2O", "least": "0.1", "most": "0.5"}


def refused(plant, slug, item, role="manager"):
    answer = plant.api(role).post(f"{slug}/", item, "json")
    assert answer.status_code == 400, answer.json()
    return list(answer.json())


def test_an_operating_limit_that_means_nothing_is_refused_by_field(plant):
    equip(plant)
    for terms, field in [
        ({}, "minimum"),
        ({**FLOOR, "margin": 10}, "margin"),
        ({**FLOOR, "minimum": None, "margin": 1400}, "margin"),
        ({**FLOOR, "unit": None}, "unit"),
        ({**FLOOR, "averaging": None}, "averaging"),
        ({**FLOOR, "minimum": 9000}, "minimum"),
        ({**FLOOR, "least_rise": "0.8"}, "least_rise"),
        ({"least_destruction": 95}, "least_destruction"),
        ({"retest_years": 0}, "retest_years"),
        ({"no_bypass": True, "effective_to": "2025-03-02"}, "effective_to"),
    ]:
        assert refused(plant, "operating-limits", LIMIT | terms) == [field]


def test_a_recovery_device_can_only_be_forbidden_a_bypass(plant):
    equip(plant, "recovery")
    assert refused(plant, "operating-limits", LIMIT | FLOOR) == ["minimum"]
    assert plant.add("operating-limits", **LIMIT, no_bypass=True).terms == ["No bypass"]


def test_a_line_has_one_share_a_day_and_it_needs_its_basis(plant):
    equip(plant)
    share = {"operation": "line", "date": "2025-03-04", "share": "0.25"}
    assert refused(plant, "deviation-shares", share) == ["basis"]
    plant.add("deviation-shares", **share, basis="Mix room log")
    assert refused(plant, "deviation-shares", share | {"basis": "A guess"}, "operator") == ["date"]


def test_a_check_that_means_nothing_is_refused_by_field(plant):
    equip(plant)
    for terms, field in [
        ({"operation": "line", "device": "ox"}, "device"),
        ({"least": 0}, "unit"),
        ({**RANGE, "most": "0.05"}, "most"),
        ({"every": "shift"}, "every"),
    ]:
        assert refused(plant, "checks", CHECK | terms) == [field]


@pytest.mark.parametrize(
    ("terms", "record", "field"),
    [
        (RANGE, {"passed": True}, "value"),
        (RANGE, {"passed": True, "value": 9}, "passed"),
        ({}, {"value": 1}, "value"),
        ({}, {}, "passed"),
        ({}, {"passed": True, "date": "2025-03-02"}, "date"),
        ({"effective_to": "2025-03-03"}, {"passed": True}, "date"),
        ({}, {"passed": True, "check": "other"}, "check"),
    ],
)
def test_a_record_must_suit_its_check(plant, terms, record, field):
    plant.add("checks", **CHECK, **terms)
    sent = {"check": "gauge", "date": "2025-03-04", **record}
    assert refused(plant, "check-records", sent, "integration") == [field]


def test_a_token_pushes_readings_and_may_send_them_again(plant):
    check = plant.add("checks", **CHECK, **RANGE)
    token, today = plant.api("integration"), plant.facility.today()
    sent = [
        {"check": "gauge", "date": str(day), "value": value, "external_id": value}
        for day, value in [(today, "0.50"), (today - timedelta(days=7), "0.51")]
    ]
    first = token.post("check-records/", sent, "json")
    assert [(each["result"], each["late"]) for each in first.json()] == [
        ("passed", False),
        ("failed", True),
    ]
    assert (first.status_code, token.post("check-records/", sent, "json").status_code) == (201, 200)
    assert token.post("check-records/", sent[0] | {"value": 1}, "json").status_code == 409
    assert len(token.get("check-records/?check=gauge").json()["results"]) == 2
    answer = plant.api().patch(
        f"checks/{check.pk}/", {"unit": None, "least": None, "most": None}, "json"
    )
    assert list(answer.json()) == ["unit"]


def test_a_usual_check_is_added_for_two_lines_as_it_is_offered(plant):
    equip(plant)
    plant.add("operations", code="booth", name="Booth")
    client, new = plant.client(), plant.url("checks-new")
    (usual,) = [
        u for u in client.get(plant.url("checks-list")).context["kind"].usual if u.more.get("least")
    ]
    offered = client.get(f"{new}?{usual.query}").context["forms"][0].initial
    for line in ("line", "booth"):
        assert client.post(new, {**offered, "operation": line}).status_code == 302
    assert [
        (each.code, each.allowed, each.withholds_credit) for each in plant.records("checks")
    ] == [
        (f"enclosure-pressure-{line}", "at least 0.007 in H2O", True) for line in ("line", "booth")
    ]


def test_the_form_asks_once_what_was_done_about_a_failure(plant):
    plant.add("checks", **CHECK)
    client, new = plant.client("operator"), plant.url("check-records-new")
    typed = {"check": "gauge", "date": "2025-03-04", "passed": "False"}
    assert "what was done" in client.post(new, typed).context["question"]
    client.post(new, typed | {"note": "Changed them"})
    record = plant.records("check-records").get()
    assert (record.passed, record.note) == (False, "Changed them")
    edit = client.get(plant.url("check-records-edit", record.pk))
    assert '<option value="False" selected>' in edit.text
