import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from facilities.services import documents

SHEET = {
    "material": "grey-enamel",
    "source": "manufacturer",
    "effective_from": "2024-01-01",
    "density": "10.4",
    "density_unit": "lb/gal",
    "voc_weight_fraction": "0.27",
    "water_volume_fraction": "0",
}
FORM = {
    "name": "Blue Enamel",
    "kind": "coating",
    "sheet-source": "manufacturer",
    "sheet-effective_from": "2025-01-01",
    "sheet-density": "10.4",
    "sheet-density_unit": "lb/gal",
    "sheet-voc_given": "less_water",
    "sheet-voc_content": "2.8",
    "sheet-voc_content_unit": "lb/gal",
    "sheet-water_volume_fraction": "10",
    "sheet-solids_volume_fraction": "55.5%",
}


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"effective_from": "2020-01-01"}, "effective_from"),
        ({"voc_weight_fraction": "27"}, "voc_weight_fraction"),
        ({"water_volume_fraction": None}, "water_volume_fraction"),
        ({"density_unit": "kg/L"}, "density"),
        ({"haps": [{"cas": "1330-20-8", "weight_fraction": "0.1"}]}, "haps"),
        ({"haps": [{"cas": "1330-20-7", "weight_fraction": "0.1"}] * 2}, "haps"),
    ],
)
def test_a_formulation_that_cannot_stand_is_refused(furniture, change, field):
    assert list(furniture.api().post("formulations/", SHEET | change).json()) == [field]


def test_a_cas_number_is_kept_in_its_usual_form(furniture):
    haps = [{"cas": "0001330207", "weight_fraction": 0.06}]
    stored = furniture.api().post("formulations/", SHEET | {"haps": haps}).json()
    assert stored["haps"] == [{"cas": "1330-20-7", "name": None, "weight_fraction": "0.06"}]


def test_a_material_in_use_keeps_its_code_and_cannot_be_voided_or_become_what_its_sheet_is_not(
    furniture,
):
    api, address = (
        furniture.api(),
        f"materials/{furniture.records('materials').get(code='xylene').pk}/",
    )
    assert list(api.patch(address, {"code": "other"}).json()) == ["code"]
    assert list(api.patch(address, {"kind": "coating"}).json()) == ["kind"]
    assert "in use by formulations and usage" in api.post(f"{address}void/").text
    assert "already names Grey Enamel" in api.patch(address, {"aliases": ["GREY-ENAMEL"]}).text


def test_one_page_takes_a_material_its_percentages_and_its_data_sheet(plant):
    upload = SimpleUploadedFile("sheet <1>.html", b"<script>")
    assert (
        plant.client().post(plant.url("materials-new"), FORM | {"file": upload}).status_code == 302
    )
    stored = plant.api().get("formulations/").json()["results"][0]
    figures = [
        stored[name]
        for name in (
            "material",
            "voc_content_basis",
            "water_volume_fraction",
            "solids_volume_fraction",
        )
    ]
    assert figures == ["blue-enamel", "less_water", "0.1", "0.555"]
    (document,) = plant.api().get("documents/", {"record_id": stored["id"]}).json()["results"]
    download = plant.client("inspector").get(plant.url("document", document["id"]))
    assert (
        download["Content-Disposition"].startswith("attachment")
        and download.getvalue() == b"<script>"
    )
    assert download["Content-Type"] == "application/octet-stream"


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"sheet-water_volume_fraction": ""}, "even as 0"),
        ({"sheet-water_volume_fraction": "120"}, "not a percentage"),
        ({"sheet-voc_given": ""}, "less water and actual"),
        ({"sheet-voc_content": ""}, "Enter the figure"),
        ({"sheet-solids_volume_fraction": "0.55"}, "If you meant 55%"),
        ({"sheet-source": "method24"}, "Say which it was"),
        ({"sheet-source": "method24", "sheet-sampled": "thinned"}, "count twice"),
    ],
)
def test_a_refused_sheet_stores_no_material_and_keeps_what_was_typed(plant, change, said):
    response = plant.client().post(plant.url("materials-new"), FORM | change)
    assert said in response.text and 'value="Blue Enamel"' in response.text
    assert not plant.records("materials").exists()


def test_a_file_is_attached_over_rest_within_its_limit(furniture, monkeypatch):
    def attach(content):
        target = {
            "record_type": "materials",
            "record_id": furniture.records("materials").first().pk,
        }
        body = {**target, "file": SimpleUploadedFile("a.pdf", content)}
        return furniture.api().post("documents/", body, format="multipart")

    assert (
        furniture.api().get(f"documents/{attach(b'%PDF').json()['id']}/file/").getvalue() == b"%PDF"
    )
    monkeypatch.setattr(documents, "MOST_MEGABYTES", 1)
    assert "over the limit" in attach(b"x" * (2**20 + 1)).text
