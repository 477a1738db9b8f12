"""What a rule makes is corrected, ended and voided with it, and follows the plant's equipment."""

import pytest
from django.core.management import call_command

MADE = ("limits", "operating-limits", "checks")


@pytest.fixture
def rule(works):
    works.oxidizer(capture="1")
    works.use("rich", 100)
    works.read()
    return works.adopt("nnnn")


def test_a_correction_revises_the_same_limit(works, rule):
    assert works.results()[0]["limit"] == "0.13"
    refused = works.api.patch(f"adopted-rules/{rule['id']}/", {"source": "new"})
    assert list(refused.json()) == ["reason"]
    assert works.patch("adopted-rules", rule, source="new")["limits"] == rule["limits"]
    (result,) = works.results()
    assert (result["limit"], result["revision"]) == ("0.022", 2)
    assert works.live("limits")[0]["permit_condition"] == "40 CFR 63.4090(b)"
    call_command("verify")


def test_another_option_replaces_all_that_the_first_made(works, rule):
    works.results()
    codes = works.patch("adopted-rules", rule, option="compliant_material")["limits"]
    assert [each["code"] for each in works.results()] == codes
    assert [len(works.live(each)) for each in MADE] == [2, 0, 0]
    assert works.patch("adopted-rules", rule, option="rate")["limits"] == rule["limits"]
    assert works.verdict() == ("compliant", 0.016)
    call_command("verify")


def test_they_end_together_and_cover_the_whole_of_the_last_month(works, rule):
    works.patch("adopted-rules", rule, effective_to="2025-01-10")
    ends = [record["effective_to"] for each in MADE for record in works.live(each)]
    assert ends == ["2025-01-10", "2025-01-31", "2025-01-31"]
    assert len(works.results("2025-02-28")) == 1


def test_they_are_voided_together_and_not_one_by_one(works, rule):
    works.results()
    for collection in MADE:
        (record,) = works.live(collection)
        assert "federal rule" in str(works.void(collection, record, 400))
        assert "federal rule" in str(
            works.patch(collection, record, 400, effective_to="2025-01-02")
        )
    works.void("adopted-rules", rule)
    assert [works.live(each) for each in MADE] == [[], [], []]
    assert works.results() == []
    assert works.adopt("nnnn")["limits"] == rule["limits"]
    call_command("verify")


def test_a_check_with_records_outlives_its_rule(works, rule):
    (check,) = works.live("checks")
    works.post("check-records", check=check["code"], date="2025-01-15", value="0.001")
    works.void("adopted-rules", rule)
    (kept,) = works.live("checks")
    assert (kept["origin"], kept["effective_to"]) == ("", str(works.plant.facility.today()))
    works.adopt("nnnn")
    assert works.verdict() == ("exceeded", 0.8)
    call_command("verify")


def test_an_oxidizer_added_after_the_rule_gets_its_operating_limit(works):
    works.adopt("rrrr")
    works.use("rich", 100)
    works.results()
    works.oxidizer()
    works.read(temperature=790)
    assert works.verdict() == ("exceeded", 0.8)


def test_an_oxidizer_that_begins_to_serve_the_line_gets_it_from_that_day(works):
    works.line("other")
    device = works.oxidizer(lines=["other"])
    works.adopt("rrrr", operation="line")
    assert works.live("operating-limits") == []
    works.patch("control-devices", device, operations=["line", "other"], change_from="2025-01-10")
    assert works.live("operating-limits")[0]["effective_from"] == "2025-01-10"
    works.use("rich", 100)
    works.read(temperature=790)
    assert works.verdict() == ("exceeded", 0.8)


def test_a_line_that_joins_the_group_brings_its_oxidizer(works):
    works.line("other")
    works.oxidizer()
    group = works.post("operation-groups", code="paint", name="Paint shop", operations=["other"])
    assert works.adopt("rrrr", group="paint")["uncovered_operations"] == ["line"]
    assert works.live("operating-limits") == []
    works.patch("operation-groups", group, operations=["line", "other"])
    assert len(works.live("operating-limits")) == 1
    assert works.live("adopted-rules")[0]["uncovered_operations"] == []


def test_a_device_entered_by_mistake_takes_its_operating_limit_with_it(works):
    works.adopt("rrrr")
    serving = {"operations": ["line"], "in_service_from": "2019-01-01"}
    device = works.post("control-devices", code="ox", name="Ox", kind="thermal", **serving)
    works.patch("control-devices", device, kind="catalytic")
    assert works.live("operating-limits")[0]["least_rise"] == "1"
    works.void("control-devices", device)
    assert works.live("operating-limits") == []
    call_command("verify")


def test_lines_under_one_rule_share_their_oxidizers_limit(works):
    works.line("other")
    works.oxidizer(lines=["line", "other"])
    terms = {"rule": "neshap-rrrr", "option": "rate", "source": "existing"}
    both = [
        {**terms, "operation": code, "effective_from": "2025-01-01"} for code in ("line", "other")
    ]
    first, second = works.post("adopted-rules", both)
    assert first["limits"] + second["limits"] == ["neshap-rrrr-rate", "neshap-rrrr-rate-2"]
    works.void("adopted-rules", first)
    assert len(works.live("operating-limits")) == 1


def test_a_plant_may_leave_its_oxidizer_out_of_the_rule(works, rule):
    works.patch("adopted-rules", rule, before_control=True)
    assert works.verdict() == ("exceeded", 0.8)
    assert works.live("operating-limits") == works.live("checks") == []


@pytest.mark.parametrize(
    ("field", "changes"),
    [
        ("rule", {"rule": "neshap-iiii"}),
        ("option", {"option": "reduction"}),
        ("option", {"rule": "neshap-jjjj"}),
        ("source", {"source": None}),
        ("subcategory", {"subcategory": "magnet_wire"}),
        ("approval", {"approval": "A letter"}),
        ("limit_unit", {"rule": "neshap-ssss", "limit_unit": "lb/gal"}),
        ("before_control", {"rule": "neshap-ssss", "option": "reduction", "before_control": True}),
        ("effective_to", {"effective_to": "2024-12-31"}),
        ("effective_from", {"effective_from": "2025-06-01"}),  # adopted already
    ],
)
def test_what_means_nothing_is_refused_by_name(works, field, changes):
    works.adopt("rrrr")
    terms = {"rule": "neshap-rrrr", "option": "rate", "source": "existing"}
    response = works.api.post(
        "adopted-rules/", {"effective_from": "2025-01-01", **terms, **changes}
    )
    assert (response.status_code, list(response.json())) == (400, [field])
    assert len(works.live("limits")) == 1


def test_a_rules_limits_are_left_out_of_the_file_that_copies_limits(works, rule):
    terms = {"measure": "hours", "limit": 9, "limit_unit": "h", "period": "month"}
    works.post("limits", code="own", name="Own", effective_from="2025-01-01", **terms)
    file = works.plant.client().get(works.plant.url("export", "limits", "csv")).getvalue().decode()
    assert "Own" in file and "neshap" not in file
