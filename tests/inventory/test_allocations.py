import pytest

from tests.inventory.shop import used

BY_AREA = [
    {"operation": "booth-1", "area": 300, "dry_weight": 2},
    {"operation": "booth-2", "area": 100, "dry_weight": 3, "method": "flow", "controlled": False},
    {"operation": None, "area": 100, "dry_weight": 1},
]
APPROVED = [{"operation": "booth-1", "share": "0.75"}, {"operation": "booth-2", "share": "0.25"}]


def allocation(**changes):
    item = {"date": "2025-03-01", "through": "2025-03-31", "material": "enamel", "batch": "B7"}
    return {**item, "quantity": 50, "unit": "gal", "shares": BY_AREA, **changes}


def test_lines_share_by_area_times_dry_weight_and_one_outside_the_rule_takes_its_part(shop):
    stored = shop.api("operator").post("allocations/", allocation()).json()
    assert used(shop) == [("booth-1", "enamel", "30", "gal"), ("booth-2", "enamel", "15", "gal")]
    assert stored["quantity_outside"] == "5"
    assert [(e.method, e.controlled, e.batch, str(e.through)) for e in shop.records("usage")] == [
        ("airless", True, "B7", "2025-03-31"),
        ("flow", False, "B7", "2025-03-31"),
    ]


def test_approved_shares_need_their_approval(shop):
    api = shop.api()
    assert list(api.post("allocations/", allocation(shares=APPROVED)).json()) == ["approval"]
    api.post("allocations/", allocation(shares=APPROVED, approval="Condition 4.2"))
    assert [row[2] for row in used(shop)] == ["37.5", "12.5"]


def test_a_line_that_coated_nothing_gets_no_entry(shop):
    shop.add("allocations", **allocation(shares=[BY_AREA[0], BY_AREA[1] | {"area": 0}]))
    assert used(shop) == [("booth-1", "enamel", "50", "gal")]


@pytest.mark.parametrize(
    "shares",
    [
        [],
        [BY_AREA[2]],
        [BY_AREA[0], {"area": 1, "dry_weight": 1}],
        [BY_AREA[0] | {"area": 0}],
        [BY_AREA[0] | {"area": -1}],
        [BY_AREA[0], BY_AREA[1] | {"dry_weight": 0}],
        [BY_AREA[0], {"operation": "booth-2", "area": 5}],
        [BY_AREA[0], APPROVED[1]],
        [APPROVED[0]],
        [BY_AREA[0] | {"operation": "nowhere"}],
    ],
)
def test_shares_that_cannot_stand_are_refused(shop, shares):
    response = shop.api().post("allocations/", allocation(shares=shares, approval="Letter"))
    assert (response.status_code, list(response.json())) == (400, ["shares"])
    assert used(shop) == []


def test_a_resend_adds_no_usage_even_after_the_usual_method_changed(shop):
    api, sent = shop.api("operator"), allocation(external_id="A-1")
    assert api.post("allocations/", [sent, sent]).status_code == 201
    shop.correct("operations", shop.records("operations").first(), default_method="dip")
    assert api.post("allocations/", sent).status_code == 200
    assert api.post("allocations/", sent | {"shares": BY_AREA[:2]}).status_code == 409
    assert len(used(shop)) == 2


def test_a_correction_revises_the_closed_month(shop):
    shop.add("requirements", operation="booth-1", standard="nsps-ee", effective_from="2025-03-01")
    address, api = f"allocations/{shop.add('allocations', **allocation()).pk}/", shop.api()
    shop.close("2025-03-31")
    dipped = {"shares": [BY_AREA[0] | {"method": "dip"}, *BY_AREA[1:]]}
    assert shop.results()[0].status == "exceeded"
    assert list(api.patch(address, dipped).json()) == ["reason"]
    assert api.patch(address, dipped | {"reason": "It was dipped"}).status_code == 200
    shop.close("2025-03-31")
    assert shop.results()[0].status == "compliant"
    assert [each.voided for each in shop.records("usage")] == [True, False, False]


def test_the_page_takes_a_line_outside_the_rule_only_as_a_choice(shop):
    client, typed = shop.client("operator"), allocation()
    del typed["shares"]
    for number, (line, area) in enumerate([("booth-1", 4), ("", 1)]):
        cells = {"operation": line, "area": area, "dry_weight": 1}
        typed |= {f"shares-{number}-{name}": value for name, value in cells.items()}
    assert "Choose the line" in client.post(shop.url("allocations-new"), typed).text
    typed["shares-1-operation"] = "-"
    page = client.post(shop.url("allocations-new"), typed, follow=True)
    assert "A line outside the rule" in page.text
    assert used(shop) == [("booth-1", "enamel", "40", "gal")]

    edit = shop.url("allocations-edit", shop.records("allocations").get().pk)
    assert '<option value="-" selected>' in client.get(edit).text
    assert client.post(edit, typed | {"quantity": 100}).status_code == 302
    assert used(shop) == [("booth-1", "enamel", "80", "gal")]

    moved = {"shares-0-operation": "booth-2", "shares-0-method": "airless"}
    client.post(edit, typed | moved)
    assert shop.records("usage").get(voided=False).method == "dip"


def test_a_long_list_takes_no_more_queries_than_a_short_one(shop, django_assert_max_num_queries):
    api = shop.api()
    with django_assert_max_num_queries(35):
        assert api.post("allocations/", [allocation()] * 100).status_code == 201
    assert len({each.origin for each in shop.records("usage")}) == 100
