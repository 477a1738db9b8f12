import pytest

from facilities.recordkeeping.context import Context
from facilities.recordkeeping.history import history_of
from tests.inventory.shop import claim_exemption, line, material


@pytest.fixture
def waiting(shop):
    sent = [
        line("a", material="Ö-77", unit="pail"),
        line("b", material="ö-77", unit="Pails", quantity=2),
        line("c", material="Ö-77"),
        line("d", material="tape", unit="roll"),
    ]
    return shop.add_all("purchases", sent)


def still_waiting(shop):
    return [each.external_id for each in shop.records("purchases").filter(material=None, voided=0)]


def match(shop, purchase, **typed):
    return shop.client("operator").post(shop.url("match", purchase.pk), typed)


def test_matching_once_teaches_the_name_and_the_container(shop, waiting):
    assert (
        match(shop, waiting[0], material="xylene", size0="5", size0_unit="gal").status_code == 302
    )
    assert still_waiting(shop) == ["d"]
    amounts = [each.amount for each in shop.records("purchases")[:3]]
    assert amounts == [
        (50, "gal"),
        (10, "gal"),
        (10, "L"),
    ]
    (change, _) = history_of("purchases", waiting[1].pk, Context(shop.facility))
    assert ("Material", "ö-77", "Xylene") in change.differences

    api = shop.api("integration")
    later = api.post("purchases/", line("e", material="Ö-77", unit="pails")).json()
    assert (later["material"], later["container_size"]) == ("xylene", "5")
    assert api.post("purchases/", line("a", material="Ö-77", unit="pail")).status_code == 200


def test_nothing_is_matched_until_the_container_has_a_size(shop, waiting):
    assert "Xylene has no such container" in match(shop, waiting[0], material="xylene").text
    assert len(still_waiting(shop)) == 4
    assert material(shop, "xylene").aliases == []


def test_a_size_that_differs_from_the_material_s_is_not_silently_dropped(shop):
    purchase = shop.add("purchases", **line(material="E-2", unit="drums"))
    typed = {"material": "enamel", "size0": "55", "size0_unit": "gal"}
    assert "holds 200 L" in match(shop, purchase, **typed).text
    match(shop, purchase, material="enamel")
    assert shop.records("purchases").get().amount == (2000, "L")


def test_correcting_one_over_rest_matches_all_whose_amount_is_known(shop, waiting):
    shop.add("purchases", **line("e", material="Ö-77"))
    api = shop.api("operator")
    assert list(api.patch(f"purchases/{waiting[0].pk}/", {"material": "xylene"}).json()) == ["unit"]
    assert api.patch(f"purchases/{waiting[2].pk}/", {"material": "xylene"}).json()["matched"]
    assert still_waiting(shop) == ["a", "b", "d"]
    assert material(shop, "xylene").aliases == ["Ö-77"]


def test_a_name_that_a_material_has_since_taken_is_offered(shop):
    purchase = shop.add("purchases", **line(material="H-1"))
    shop.correct("materials", material(shop, "hardener"), aliases=["h-1"])
    client = shop.client("operator")
    assert "Now names Hardener" in client.get(shop.url("unmatched")).text
    assert '"hardener" selected' in client.get(shop.url("match", purchase.pk)).text
    assert "already names Hardener" in match(shop, purchase, material="xylene").text
    match(shop, purchase, material="hardener")
    assert (still_waiting(shop), material(shop, "hardener").aliases) == ([], ["h-1"])


def test_clearing_the_queue_proves_the_exemption_in_closed_months(shop, waiting):
    claim_exemption(shop)
    shop.add("purchases", **line("first", date="2025-01-02"))
    shop.close("2025-04-30")
    assert [each.status for each in shop.results()][2:] == ["incomplete"] * 2
    match(shop, waiting[0], material="xylene", size0="5", size0_unit="gal")
    shop.client("operator").post(shop.url("dismiss", waiting[3].pk))
    shop.close("2025-04-30")
    assert [each.status for each in shop.results()] == ["exempt"] * 4
