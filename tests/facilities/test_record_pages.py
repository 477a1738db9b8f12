"""What every kind's pages share."""

import re

import pytest


def version_in(page):
    return re.search(r'name="version" value="([^"]+)"', page.text)[1]


def test_a_form_sent_back_for_a_slip_still_warns_of_anothers_change(plant):
    plant.add("materials", code="xylene", name="Xylene", kind="diluent")
    sheet = {"material": "xylene", "source": "manufacturer", "effective_from": "2025-01-01"}
    sheet |= {"density": "0.8", "density_unit": "kg/L"}
    record = plant.add("formulations", **sheet)
    client, address = plant.client(), plant.url("formulations-edit", record.pk)
    page = client.get(address)
    plant.correct("formulations", record, density="0.87")

    def send(**typed):
        return client.post(address, sheet | typed | {"version": version_in(page)})

    page = send(voc_given="")
    page = send(voc_given="all")
    assert str(plant.records("formulations").get().density) == "0.87"
    assert "Someone changed this record" in page.text
    assert send(voc_given="all").status_code == 302
    assert str(plant.records("formulations").get().density) == "0.8"


@pytest.mark.parametrize(
    ("slug", "name"),
    [("materials", "containers"), ("mixes", "components"), ("formulations", "haps")],
)
def test_text_in_the_address_does_not_fill_in_a_list_of_rows(plant, slug, name):
    assert plant.client().get(plant.url(f"{slug}-new", **{name: "drum"})).status_code == 200


def test_a_devices_lines_can_be_dated_back_without_changing_them(plant):
    plant.add_all("operations", [{"code": code, "name": code} for code in "ab"])
    stated = {"name": "Oxidizer", "kind": "thermal", "in_service_from": "2025-01-01"}
    device = plant.add("control-devices", code="ox", operations=["a", "b"], **stated)
    plant.correct("control-devices", device, operations=["a"], change_from="2025-06-01")
    typed = stated | {"operations": ["a"], "change_from": "2025-03-01"}
    plant.client().post(plant.url("control-devices-edit", device.pk), typed)
    history = plant.records("control-devices").get().operations_history
    assert history[1:] == [{"from": "2025-03-01", "value": ["a"]}]
