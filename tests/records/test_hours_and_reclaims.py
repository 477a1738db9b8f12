from decimal import Decimal

import pytest

DAY = {"operation": "booth-1", "date": "2025-03-03"}
THINNER = DAY | {"material": "xylene", "quantity": "2", "unit": "gal"}


@pytest.mark.parametrize(
    ("date", "hours", "refused"),
    [
        ("2025-03-03", "0", None),
        ("2025-03-03", "24", None),
        ("2025-03-03", "24.1", "hours"),
        ("2025-03-03", "-1", "hours"),
        ("2025-03-09", "23.5", "hours"),
        ("2025-11-02", "25", None),
        ("2190-01-01", "8", "date"),
    ],
)
def test_hours_fit_in_the_day_by_the_facility_s_clock(furniture, date, hours, refused):
    answer = furniture.api().post("operating-hours/", DAY | {"date": date, "hours": hours})
    assert list(answer.json()) == [refused] if refused else answer.status_code == 201


def test_a_line_has_one_figure_for_hours_a_day(furniture):
    api, item = furniture.api("operator"), DAY | {"hours": "8"}
    assert list(api.post("operating-hours/", [item, item]).json()["1"]) == ["date"]
    first, second = api.post("operating-hours/", [item, item | {"date": "2025-03-04"}]).json()
    assert "already" in api.post("operating-hours/", item).json()["date"][0]
    assert "already" in api.patch(f"operating-hours/{second['id']}/", DAY).json()["date"][0]
    assert api.patch(f"operating-hours/{first['id']}/", {"hours": 7}).json()["hours"] == "7"
    api.post(f"operating-hours/{first['id']}/void/")
    assert api.post("operating-hours/", item).status_code == 201


def test_a_reclaim_can_be_sent_again_and_its_correction_takes_a_reason(furniture):
    furniture.close("2025-03-31")
    api, item = furniture.api(), THINNER | {"external_id": "r-1", "manifest": "M 1"}
    sent = [api.post("reclaims/", each) for each in (item, item, item | {"quantity": 3})]
    assert [each.status_code for each in sent] == [201, 200, 409]
    address = f"reclaims/{sent[0].json()['id']}/"
    assert list(api.patch(address, {"quantity": 3}).json()) == ["reason"]
    assert api.patch(address, {"manifest": "M 2"}).status_code == 200
    assert list(api.post("reclaims/", THINNER | {"quantity": 0}).json()) == ["quantity"]


def test_only_a_thinner_is_added_and_only_to_a_coating(furniture):
    api = furniture.api()
    for wrong in ({"added_to": "xylene"}, {"added_to": "grey-enamel", "material": "grey-enamel"}):
        assert list(api.post("usage/", THINNER | wrong).json()) == ["added_to"]
    stored = api.post("usage/", THINNER | {"added_to": "grey-enamel"}).json()
    assert stored["added_to"] == "grey-enamel"
    moved = api.patch(f"usage/{stored['id']}/", {"material": "grey-enamel"}).json()
    assert moved["added_to"] is None


def test_an_entry_resent_with_a_blank_coating_is_the_same_entry(furniture):
    first = furniture.add("usage", **THINNER, external_id="e")
    again = furniture.api().post("usage/", THINNER | {"external_id": "e", "added_to": None})
    assert (again.status_code, again.json()["id"]) == (200, first.pk)


@pytest.mark.parametrize(
    ("figures", "field"),
    [
        ({"volume": 10}, "volume_unit"),
        ({"solids": 0}, "volume_unit"),
        ({"volume": 10, "solids": 11, "volume_unit": "L"}, "solids"),
        ({"hours": 745, "operation": "booth-1"}, "hours"),
    ],
)
def test_an_opening_total_s_volumes_and_hours_must_be_possible(furniture, figures, field):
    item = {"month": "2024-12", "unit": "lb", "voc_emitted": 5, **figures}
    assert list(furniture.api().post("opening-totals/", item).json()) == [field]


def test_an_opening_total_gives_only_the_figures_it_states(furniture):
    stated = {"month": "2024-12", "unit": "lb", "voc_emitted": 5, "volume_unit": "gal"}
    opening = furniture.add("opening-totals", **stated, volume=1)
    assert (opening.volume_l, opening.solids_l) == (Decimal("3.785411784"), None)
