"""What every collection shares, shown on usage and materials."""

import json

import pytest

from facilities.models import JournalEntry
from facilities.recordkeeping.kind import all_kinds

ENTRY = {
    "operation": "booth-1",
    "date": "2025-03-10",
    "material": "xylene",
    "quantity": "2.50",
    "unit": "gal",
}


@pytest.fixture
def api(furniture):
    return furniture.api()


def raw(api, collection, text):
    return api.generic("POST", collection, text, content_type="application/json")


def test_a_number_keeps_the_digits_it_was_sent_with_as_a_string_or_a_number(api):
    assert api.post("usage/", ENTRY).json()["quantity"] == "2.50"
    for sent, kept in (
        ("3.0", "3.0"),
        ("7", "7"),
        ("1e2", "100"),
        ("0.1234567890123456789", "0.1234567890123456789"),
    ):
        assert (
            raw(api, "usage/", json.dumps(ENTRY).replace('"2.50"', sent)).json()["quantity"] == kept
        )


def test_an_entry_keeps_the_default_method_it_was_saved_with(furniture, api):
    entry = api.post("usage/", ENTRY).json()
    furniture.correct("operations", furniture.records("operations").get(), default_method="dip")
    assert (
        api.patch(f"usage/{entry['id']}/", {"quantity": 3}).json()["method"]
        == "manual_electrostatic"
    )


def test_cleanup_is_uncontrolled_unless_marked(api):
    items = [
        ENTRY,
        ENTRY | {"material": "gun-wash"},
        ENTRY | {"material": "gun-wash", "controlled": True},
    ]
    assert [each["controlled"] for each in api.post("usage/", items).json()] == [True, False, True]


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"quantity": "0"}, "above 0"),
        ({"quantity": "< 250"}, "range"),
        ({"quantity": "10-12"}, "range"),
        ({"quantity": "NaN"}, "not a number"),
        ({"quantity": "١٢"}, "not a number"),
        ({"quantity": "1e400"}, "too large"),
        ({"quantity": "1e-400"}, "digits"),
        ({"quantity": True}, "not a number"),
        ({"quantity": None}, "required"),
        ({"unit": "drum"}, "fl_oz"),
        ({"date": "2025-02-30"}, "not a date"),
        ({"date": "2190-01-01"}, "future"),
        ({"date": "0025-03-01"}, "year"),
        ({"through": "2025-04-01"}, "one month"),
        ({"through": "2025-03-09"}, "before"),
        ({"material": "xylen"}, "Did you mean “xylene”"),
        ({"operation": {"a": 1}}, "No operation"),
        ({"batch": "a\0"}, "Null"),
        ({"batch": "\ud800"}, "Surrogate"),
        ({"controled": False}, "no such field"),
    ],
)
def test_bad_input_gets_a_400_that_names_the_field_and_the_cause(api, change, cause):
    response = raw(api, "usage/", json.dumps(ENTRY | change))
    ((field, (message,)),) = response.json().items()
    assert (response.status_code, field) == (400, *change) and cause in message


@pytest.mark.parametrize(
    "body",
    ["{", "[" * 100_000, "1e999999999999999999999", "9" * 5000, "null", '"x"', "[1]", b"\xff"],
)
def test_a_body_that_is_no_object_gets_a_400(api, body):
    assert raw(api, "usage/", body).status_code == 400


@pytest.mark.parametrize("slug", sorted(all_kinds()))
def test_no_odd_value_in_any_field_gives_a_500(api, slug):
    fields = list(all_kinds()[slug].serializer().fields)
    for odd in (
        None,
        "",
        "\0",
        "\ud800",
        -1,
        10**30,
        True,
        [],
        [None],
        [{}],
        [[]],
        {},
        {"a": []},
        "9999-12-31",
    ):
        # Report settings alone have no required field, so nulls store their defaults.
        status = 201 if (slug, odd) == ("report-settings", None) else 400
        assert raw(api, f"{slug}/", json.dumps(dict.fromkeys(fields, odd))).status_code == status
    for name in ("cursor", "page_size", "from", "voided", *all_kinds()[slug].filters):
        for odd in ("\0", "-1", "9" * 5000, "0001-01-01", "cD14"):
            assert api.get(f"{slug}/", {name: odd}).status_code in (200, 400)


def test_a_list_is_stored_all_or_not_at_all_and_names_every_bad_item(furniture, api):
    changes = JournalEntry.objects.count()
    response = api.post(
        "usage/", [ENTRY, ENTRY | {"unit": "x"}, ENTRY | {"quantity": -1, "date": "x"}]
    )
    assert {place: set(errors) for place, errors in response.json().items()} == {
        "1": {"unit"},
        "2": {"quantity", "date"},
    }
    twins = [{"code": code, "name": "New", "kind": "coating"} for code in ("new", "NEW")]
    assert "taken" in api.post("materials/", twins).json()["1"]["code"][0]
    assert (furniture.records("usage").count(), furniture.records("materials").count()) == (7, 4)
    assert JournalEntry.objects.count() == changes


def test_a_list_takes_up_to_five_thousand(api):
    assert "up to 5000" in api.post("usage/", [ENTRY] * 5001).text
    assert len({each["id"] for each in api.post("usage/", [ENTRY] * 5000).json()}) == 5000


def test_resending_answers_201_200_or_409(furniture, api):
    sent = ENTRY | {"external_id": "erp-1"}
    first = api.post("usage/", sent)
    api.patch(f"usage/{first.json()['id']}/", {"quantity": "9"})
    again = api.post("usage/", sent | {"quantity": 2.5})
    assert (first.status_code, again.status_code, again.json()["id"]) == (
        201,
        200,
        first.json()["id"],
    )
    assert api.post("usage/", sent | {"quantity": "9"}).status_code == 409
    other = ENTRY | {"external_id": "erp-2"}
    assert api.post("usage/", [other, other | {"unit": "L"}]).status_code == 409
    assert [api.post("usage/", [sent, other, other]).status_code for _ in range(2)] == [201, 200]
    api.post(f"usage/{first.json()['id']}/void/")
    assert api.post("usage/", sent).json()["voided"] is True
    assert furniture.records("usage").count() == 9


def test_a_reason_is_required_only_where_a_closed_period_is_affected(furniture, api):
    third, fifth = (
        furniture.records("usage").filter(date=f"2025-03-0{day}").first().pk for day in (3, 5)
    )
    furniture.close("2025-03-04")
    for refused in (
        api.patch(f"usage/{third}/", {"quantity": 1}),
        api.patch(f"usage/{third}/", {"quantity": 1, "reason": "  "}),
        api.patch(f"usage/{fifth}/", {"date": "2025-03-04"}),
        api.post(f"usage/{third}/void/"),
        api.patch(
            f"formulations/{furniture.records('formulations').first().pk}/", {"density": "10"}
        ),
    ):
        assert (refused.status_code, list(refused.json())) == (400, ["reason"])
    assert api.patch(f"usage/{fifth}/", {"quantity": 1}).status_code == 200
    assert api.patch(f"usage/{third}/", {"note": "Checked"}).status_code == 200
    assert api.post("usage/", ENTRY | {"date": "2025-03-03"}).status_code == 201
    assert api.post(f"usage/{third}/void/", {"reason": "Entered twice"}).json()["voided"] is True


def test_voided_records_are_kept_but_left_out_unless_asked(furniture, api):
    id = furniture.records("usage").first().pk
    assert [api.post(f"usage/{id}/void/").status_code for _ in range(2)] == [200, 200]
    counts = [
        len(api.get("usage/", {"voided": asked}).json()["results"])
        for asked in ("", "include", "only")
    ]
    assert counts == [6, 7, 1]
    assert api.get(f"usage/{id}/").json()["voided"] is True
    assert "was voided" in api.patch(f"usage/{id}/", {"quantity": 1}).text


def test_a_list_is_filtered_and_paged_to_its_end(api):
    page, dates = (
        api.get(
            "usage/",
            {"page_size": 2, "material": "grey-enamel", "from": "2025-03-03", "to": "2025-03-05"},
        ).json(),
        [],
    )
    while True:
        dates += [each["date"] for each in page["results"]]
        if not page["next"]:
            break
        page = api.get(page["next"]).json()
    assert dates == ["2025-03-03", "2025-03-04", "2025-03-05"]
    assert api.get("usage/", {"material": "nothing"}).json()["results"] == []


def test_every_change_is_in_the_audit_trail(furniture, api):
    id = api.post("usage/", ENTRY).json()["id"]
    furniture.api("operator").patch(f"usage/{id}/", {"quantity": "3", "reason": "<b>Misread</b>"})
    (row,) = api.get("journal/", {"action": "corrected"}).json()["results"]
    assert (row["actor"], row["before"]["quantity"], row["after"]["quantity"]) == (
        "acme-operator",
        "2.50",
        "3",
    )
    assert (row["record_id"], row["affects_from"]) == (id, "2025-03-10")
    page = furniture.client("inspector").get(furniture.url("journal")).text
    assert "<del>2.50 gal</del> → <ins>3 gal</ins>" in page and "&lt;b&gt;Misread" in page


def test_an_entry_moved_to_another_line_takes_that_line_s_usual_method(furniture, api):
    furniture.add("operations", code="booth-2", name="Booth 2", default_method="airless")
    usual, stated = api.post("usage/", [ENTRY, ENTRY | {"method": "dip"}]).json()
    moved = [
        api.patch(f"usage/{each['id']}/", {"operation": "booth-2"}).json()
        for each in (usual, stated)
    ]
    assert [each["method"] for each in moved] == ["airless", "dip"]
    assert (
        api.patch(f"usage/{usual['id']}/", {"material": "gun-wash"}).json()["controlled"] is False
    )
