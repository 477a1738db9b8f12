"""Two booths and a few materials with round figures."""


def stock_up(plant):
    plant.add_all(
        "operations",
        [
            {"code": "booth-1", "name": "Booth 1", "default_method": "airless"},
            {"code": "booth-2", "name": "Booth 2", "default_method": "dip"},
        ],
    )
    drum = {"name": "drum", "quantity": "200", "unit": "L"}
    plant.add_all(
        "materials",
        [
            {"code": "enamel", "name": "Enamel", "kind": "coating", "aliases": ["SW-100"]}
            | {"containers": [drum]},
            {"code": "hardener", "name": "Hardener", "kind": "coating"},
            {"code": "xylene", "name": "Xylene", "kind": "diluent"},
            {"code": "wash", "name": "Gun Wash", "kind": "cleanup"},
        ],
    )
    sheet = {"effective_from": "2020-01-01", "source": "manufacturer", "density_unit": "kg/L"}
    paint = {**sheet, "solids_volume_fraction": "0.5", "water_volume_fraction": "0"}
    plant.add_all(
        "formulations",
        [
            {**paint, "material": "enamel", "density": "1.25", "voc_weight_fraction": "0.32"},
            {**paint, "material": "hardener", "density": "1", "voc_weight_fraction": "0.2"},
            {**sheet, "material": "xylene", "density": "0.8"},
        ],
    )
    return plant


def line(external_id="PO-1", **changes):
    item = {"date": "2025-03-03", "material": "enamel", "quantity": "10", "unit": "L"}
    return {"external_id": external_id, **item, **changes}


def material(plant, code):
    return plant.records("materials").get(code=code)


def claim_exemption(plant, prior_year_use="0", exemption="purchases"):
    return plant.add(
        "requirements",
        operation="booth-1",
        standard="nsps-ee",
        effective_from="2025-01-01",
        exemption=exemption,
        prior_year_use=prior_year_use,
    )


def used(plant):
    return [
        (each.operation.code, each.material.code, f"{each.quantity:f}", each.unit)
        for each in plant.records("usage").filter(voided=False)
    ]
