import pytest

from .plant import records, refusal


def material(headings, values, **choices):
    return records(f"Name,Kind,{headings}\nRed,Paint,{values}", "materials", **choices)[0]


def test_a_data_sheets_figures_become_a_formulation():
    headings = "Density (lb/gal),VOC (less water) lb/gal,% Solids by Vol.,Water wt%,Part numbers"
    assert material(headings, "10.4,2.8,61,12.5,R-1; R-2") == {
        "name": "Red",
        "kind": "coating",
        "density": "10.4",
        "density_unit": "lb/gal",
        "voc_content": "2.8",
        "voc_content_unit": "lb/gal",
        "voc_content_basis": "less_water",
        "solids_volume_fraction": "0.61",
        "water_weight_fraction": "0.125",
        "aliases": ["R-1", "R-2"],
    }


@pytest.mark.parametrize(
    ("heading", "value"),
    [
        ("voc_weight_fraction", "0.27"),
        ("voc_weight_fraction", "27%"),
        ("VOC (wt %)", "27"),
        ("VOC %", "27 %"),
        ("VOC by weight", "27"),
        ("VOC by weight", "0.27"),
        ("Weight percent VOC", "27"),
    ],
)
def test_percentages_and_fractions_mean_the_same(heading, value):
    assert material(heading, value)["voc_weight_fraction"] == "0.27"


def test_specific_gravity_is_a_density():
    assert material("Specific Gravity", "1.21")["density_unit"] == "sg"


def test_actual_voc_is_preferred_where_a_sheet_prints_both():
    found = material("Regulatory VOC (g/L),Actual VOC (g/L)", "250,120")
    assert (found["voc_content"], found["voc_content_basis"]) == ("120", "actual")


@pytest.mark.parametrize(
    ("headings", "values", "cause"),
    [
        ("VOC (lb/gal)", "2.8", "actual or less water"),
        ("VOC (wt %)", "0.27", "a percentage or a fraction"),
        ("Solids %", "61", "not understood"),
        ("Exempt solvent wt %", "12", "not understood"),
        ("VOC actual (g/L)", "< 250", "a range or a bound"),
        ("Containers", '[{"\\u0000": 1}]', "as an export writes it"),
        ("Density", "10.4", "what unit"),
    ],
)
def test_a_figure_with_two_meanings_is_refused(headings, values, cause):
    assert cause in refusal(f"Name,Kind,{headings}\nRed,Paint,{values}", "materials")


def test_the_basis_and_the_scale_can_be_chosen():
    found = material(
        "VOC (lb/gal),Water vol %",
        "2.8,0.5",
        defaults={"voc_content_basis": "actual"},
        column_units={"water vol %": "percent"},
    )
    assert (found["voc_content_basis"], found["water_volume_fraction"]) == ("actual", "0.005")


def test_solvent_is_not_taken_for_thinner_or_for_cleanup():
    assert "kind of material" in refusal("Name,Type\nMEK,Solvent", "materials")


def test_purchases_keep_returns_containers_and_unknown_materials():
    data = (
        "Invoice #,Date Received,Vendor,Part Number,Qty,UOM,Amount\n"
        "77,3/3/25,Acme,GE-100,(5),Gallons,$90\n77,3/3/25,Acme,ZZ-9,3,drums,$900"
    )
    found = [(r["material"], r["quantity"], r["unit"]) for r in records(data, "purchases")]
    assert found == [("grey-enamel", "-5", "gal"), ("ZZ-9", "3", "drums")]


def test_recoveries_take_a_density_from_the_file_or_the_user():
    expected = {"date": "2025-03-03", "device": "bed", "quantity": "12", "unit": "gal"}
    expected |= {"density": "7.2", "density_unit": "lb/gal"}
    data = "Date,Device,Gallons recovered,Density (lb/gal)\n3/3/25,Carbon Bed,12,7.2"
    assert records(data, "recoveries") == [expected]
    bare = "Date,Carbon Bed (gal)\n3/3/25,12"
    assert records(bare, "recoveries", defaults={"density": "7.2 lb/gal"}) == [expected]
    assert "unit" in refusal(bare, "recoveries", defaults={"density": "7.2"})


@pytest.mark.parametrize(
    "data",
    [
        "device,at,temperature,unit\nrto,2025-03-03T14:30:00,1450,F",
        "Date,Time,Oxidizer,Firebox Temp (°F)\n3/3/25,2:30 PM,Oxidizer 1,1450",
        "Time,Device,Temp\n3/3/25 14:30,RTO,1450°F",
        "Timestamp,Oxidizer 1 (deg F)\n3/3/25 14:30,1450",
    ],
)
def test_a_loggers_layouts_are_recognised(data):
    assert records(data, "temperatures") == [
        {"device": "rto", "at": "2025-03-03T14:30:00", "temperature": "1450", "unit": "F"}
    ]


def test_a_catalysts_two_temperatures_share_one_unit():
    data = "Time (UTC),Device,Inlet °C,Outlet °C,Running\n3/3/25 14:30,rto,320,390,no"
    (found,) = records(data, "temperatures")
    assert (found["temperature"], found["temperature_after"]) == ("320", "390")
    assert (found["at"], found["operating"]) == ("2025-03-03T14:30:00+00:00", False)
    assert "unit" in refusal(data.replace("Outlet °C", "Outlet °F"), "temperatures")


def test_an_offset_in_the_heading_holds_for_its_column():
    data = '"Date Time, GMT-05:00","Temp, °F",Device\n07/03/25 02:30:00 PM,1450,rto'
    assert records(data, "temperatures")[0]["at"] == "2025-07-03T14:30:00-05:00"


@pytest.mark.parametrize("step", [1, -1])
def test_the_hour_that_repeats_in_autumn_is_neither_lost_nor_doubled(step):
    times = ["0:00", "0:30", "1:00", "1:30", "1:00", "1:30", "2:00"][::step]
    data = "at,device,°F\n" + "".join(f"2025-11-02 {time},rto,1450\n" for time in times)
    found = [record["at"][11:] for record in records(data, "temperatures")][::step]
    assert found[2:6] == ["01:00:00-05:00", "01:30:00-05:00", "01:00:00-06:00", "01:30:00-06:00"]
