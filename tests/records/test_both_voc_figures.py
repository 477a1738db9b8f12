import pytest

SHEET = {
    "material": "primer",
    "source": "manufacturer",
    "effective_from": "2025-01-01",
    "density": "10.4",
    "density_unit": "lb/gal",
    "voc_content": "2.00",
    "voc_content_unit": "lb/gal",
    "voc_content_basis": "less_water",
    "voc_actual": "1.20",
}
ACETONE = {"ingredients": [{"name": "Acetone", "cas": "67-64-1", "weight_fraction": "0.2"}]}


@pytest.fixture
def api(plant):
    plant.add("materials", code="primer", name="Primer", kind="coating")
    return plant.api()


def shares(response):
    return response.data["water_volume_fraction"], response.data["exempt_volume_fraction"]


@pytest.mark.parametrize(
    ("more", "expected"),
    [
        ({}, ("0.4", None)),
        ({"exempt_volume_fraction": "0.1"}, ("0.3", "0.1")),
        ({"water_volume_fraction": "0", **ACETONE}, ("0", "0.4")),
        ({"water_weight_fraction": "0.32"}, (None, None)),  # which is 40% of the volume
    ],
)
def test_water_and_exempt_solvent_follow(api, more, expected):
    assert shares(api.post("formulations/", SHEET | more, format="json")) == expected


@pytest.mark.parametrize(
    ("more", "field", "cause"),
    [
        ({"voc_actual": "2.5"}, "voc_actual", "swapped"),
        ({"water_volume_fraction": "0.6"}, "voc_actual", "40% of the volume"),
        ({"voc_content_basis": "actual"}, "voc_actual", "only beside"),
        (ACETONE, "water_volume_fraction", "exempt solvent (Acetone)"),
        ({"voc_content": "0", "voc_actual": "0"}, "water_volume_fraction", "State the water"),
    ],
)
def test_what_does_not_follow_is_refused(api, plant, more, field, cause):
    response = api.post("formulations/", SHEET | more, format="json")
    assert response.status_code == 400 and cause in response.data[field][0]
    assert not plant.records("formulations")


def test_a_correction_works_the_water_out_again(api):
    id = api.post("formulations/", SHEET, format="json").data["id"]
    changes = {"voc_actual": "1.50", "water_volume_fraction": None}
    assert shares(api.patch(f"formulations/{id}/", changes, format="json")) == ("0.25", None)
