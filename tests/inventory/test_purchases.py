from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import connection

from facilities.models import JournalEntry
from tests.inventory.shop import claim_exemption, line, material, stock_up
from tests.plant import Plant


@pytest.fixture
def api(shop):
    return shop.api("integration")


def test_a_resend_is_stored_once_and_other_content_is_a_conflict(shop, api):
    first = api.post("purchases/", line())
    again = api.post("purchases/", line(quantity=10.0, supplier=""))
    other = api.post("purchases/", line(quantity=11))
    assert (first.status_code, again.status_code, other.status_code) == (201, 200, 409)
    assert again.json() == first.json()
    assert list(other.json()) == ["external_id"]
    assert shop.records("purchases").count() == 1


def test_a_list_is_stored_whole_or_not_at_all(shop, api):
    refused = api.post("purchases/", [line("a"), line("b", date="2199-01-01"), line("c", unit="x")])
    assert refused.status_code == 400
    assert {at: list(errors) for at, errors in refused.json().items()} == {
        "1": ["date"],
        "2": ["unit"],
    }
    assert api.post("purchases/", [line("a"), line("a", quantity=2)]).status_code == 409
    assert not shop.records("purchases").exists()
    assert api.post("purchases/", [line("a"), line("a")]).status_code == 201
    assert api.post("purchases/", [line("a"), line("b")]).status_code == 201
    assert api.post("purchases/", [line("b"), line("a")]).status_code == 200
    assert shop.records("purchases").count() == 2


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("external_id", None),
        ("quantity", 0),
        ("quantity", "1,5"),
        ("material", " "),
        ("material", ["enamel"]),
        ("material", "a\0b"),
        ("material", "x" * 201),
        ("unit", "pail"),
    ],
)
def test_bad_input_names_its_field(api, field, value):
    response = api.post("purchases/", line() | {field: value})
    assert (response.status_code, list(response.json())) == (400, [field])


def test_a_part_number_names_its_material_in_any_case(api):
    stored = api.post("purchases/", line(material="sw-100", unit="GAL")).json()
    assert (stored["material"], stored["material_as_sent"]) == ("enamel", "sw-100")
    assert (stored["unit"], stored["matched"]) == ("gal", True)


def test_an_unknown_material_waits_even_in_containers(api):
    api.post("purchases/", line("known"))
    stored = api.post("purchases/", line(material="ZZ-9", unit="tote")).json()
    assert (stored["material"], stored["matched"], stored["unit"]) == ("ZZ-9", False, "tote")
    assert api.get("purchases/?matched=false").json()["results"] == [stored]
    assert len(api.get("purchases/?matched=true").json()["results"]) == 1
    assert len(api.get("purchases/").json()["results"]) == 2


def test_a_container_keeps_the_size_it_had(shop, api):
    api.post("purchases/", line(quantity=3, unit="Drums"))
    smaller = [{"name": "drum", "quantity": "30", "unit": "gal"}]
    shop.correct("materials", material(shop, "enamel"), containers=smaller)
    purchase = shop.records("purchases").get()
    assert purchase.amount == (600, "L")
    assert shop.correct("purchases", purchase, quantity=4, unit="Drums").amount == (800, "L")
    assert shop.correct("purchases", purchase, unit="kg").amount == (4, "kg")


def test_a_resend_is_judged_by_what_was_first_sent(shop, api):
    sent = line(material="SW-100", unit="drum")
    api.post("purchases/", sent)
    purchase = shop.records("purchases").get()
    for change in (
        lambda: shop.correct("materials", material(shop, "enamel"), containers=[]),
        lambda: shop.correct("materials", material(shop, "enamel"), aliases=[]),
        lambda: shop.correct("purchases", purchase, quantity=9),
        lambda: shop.void("purchases", purchase),
    ):
        change()
        response = api.post("purchases/", sent)
        assert (response.status_code, response.json()["id"]) == (200, purchase.pk)
    assert api.post("purchases/", sent | {"quantity": 9}).status_code == 409


def test_resends_at_the_same_moment_store_one_copy(transactional_db):
    shop = stock_up(Plant())
    lines = [line(f"PO-{number}") for number in range(20)]
    clients, start = [shop.api("integration") for _ in range(6)], Barrier(6)

    def send(number):
        start.wait()
        try:
            return clients[number].post("purchases/", lines[:: 1 if number % 2 else -1])
        finally:
            connection.close()

    with ThreadPoolExecutor(6) as threads:
        answers = list(threads.map(send, range(6)))
    assert sorted(each.status_code for each in answers) == [200] * 5 + [201]
    assert len({frozenset(row["id"] for row in each.json()) for each in answers}) == 1
    assert shop.records("purchases").count() == 20
    assert JournalEntry.objects.filter(record_type="purchases").count() == 20


def test_a_long_list_takes_no_more_queries_than_a_short_one(api, django_assert_max_num_queries):
    with django_assert_max_num_queries(20):
        assert api.post("purchases/", [line(str(n)) for n in range(300)]).status_code == 201


def test_purchases_and_returns_decide_the_exemption(shop, api):
    claim_exemption(shop)
    api.post("purchases/", line("a", date="2025-01-06", quantity=19, unit="drums"))
    shop.close("2025-03-31")
    assert [each.status for each in shop.results()] == ["exempt"] * 3

    api.post("purchases/", line("b", date="2025-02-03", quantity=42))
    api.post("purchases/", line("c", date="2025-03-03", quantity=-1))
    shop.close("2025-03-31")
    assert [each.status for each in shop.results()] == ["exempt", "incomplete", "exempt"]


def test_a_correction_needs_a_reason_only_where_a_result_rests_on_purchases(shop):
    api = shop.api("operator")
    address = f"purchases/{api.post('purchases/', line()).json()['id']}/"
    requirement = claim_exemption(shop, exemption="usage")
    shop.close("2025-03-31")
    assert api.patch(address, {"quantity": 11}).status_code == 200

    shop.correct("requirements", requirement, exemption="purchases")
    assert list(api.patch(address, {"quantity": 12}).json()) == ["reason"]
    assert api.patch(address, {"supplier": "Acme Paints"}).status_code == 200


def test_staff_enter_a_purchase_by_hand_without_an_external_id(shop):
    typed = {"date": "2025-03-03", "material": "enamel", "quantity": "2", "unit": "drum"}
    response = shop.client("operator").post(shop.url("purchases-new"), typed, follow=True)
    assert "200 L" in response.text
    assert shop.records("purchases").get().amount == (400, "L")
