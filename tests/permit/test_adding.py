"""Adding a limit as someone with a permit in hand does, on the pages."""

import re
from datetime import datetime
from html import unescape

import pytest
import time_machine

from compliance.permit.wording import CONDITIONS
from tests.plant import Plant

SHEET = {"source": "manufacturer", "effective_from": "2020-01-01", "density_unit": "lb/gal"}
EVERY_DAY = [1, 2, 3, 4, 5, 6, 7]


def set_up(plant):
    """On March 3 the booth used 30 gal at 2.0 lb/gal and 10 gal at 5.0, which average 2.75."""
    plant.add("operations", code="booth", name="Booth", idle_weekdays=EVERY_DAY)
    for code, voc, category in (("low", "0.2", ""), ("high", "0.5", "Clear coat")):
        name = f"{code.title()} Enamel"
        plant.add("materials", code=code, name=name, kind="coating", category=category)
        figures = {"voc_weight_fraction": voc, "water_volume_fraction": 0, "ingredients": []}
        solids = {"solids_volume_fraction": "0.3", "density": 10}
        plant.add("formulations", material=code, **SHEET, **figures, **solids)
    plant.add("materials", code="xylol", name="Xylol", kind="diluent")
    xylene = [{"name": "Xylene", "cas": "1330-20-7", "weight_fraction": 1}]
    plant.add("formulations", material="xylol", density="7.2", ingredients=xylene, **SHEET)
    used = {"operation": "booth", "date": "2025-03-03", "unit": "gal"}
    plant.add("usage", **used, material="low", quantity=30)
    plant.add("usage", **used, material="high", quantity=10)
    return plant


@pytest.fixture
def booth(db):
    with time_machine.travel(datetime(2025, 4, 10, 16)):
        yield set_up(Plant())


def text_of(response):
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", response.text)).split())


def filled(plant, address, **typed):
    """What a browser sends for the form at this address, with these blanks typed."""
    form = plant.client().get(address).context["forms"][0]
    sent = {}
    for field in form:
        value, widget = field.value(), field.field.widget
        if field.widget_type == "select":
            offered = [str(key) for key, _ in widget.choices]
            value = str(value) if str(value) in offered else offered[0]
        elif field.widget_type == "rows":
            for number, row in enumerate(value or ()):
                sent |= {f"{field.name}-{number}-{cell}": each for cell, each in row.items()}
            continue
        if value not in (None, False):
            sent[field.name] = "on" if value is True else value
    return sent | typed


def add(plant, condition, **typed):
    address = plant.url("limits-new", condition=condition)
    return plant.client().post(address, filled(plant, address, **typed))


def trial(plant, condition, **typed):
    sent = filled(plant, plant.url("limits-new", condition=condition), **typed)
    return text_of(plant.client().post(plant.url("limit-trial"), sent))


def stored(plant):
    return plant.api().get("limits/").json()["results"]


SENTENCES = {
    "each-coating": "VOC from any one coating may not exceed 5 lb/gal less water on any day.",
    "categories": "VOC from any one coating may not exceed 5 lb/gal less water on any day.",
    "average": "VOC from all coatings, on average, may not exceed 5 lb/gal less water on any day.",
    "hap-rate": "organic HAPs from all coatings, on average, may not exceed 5 lb/gal of solids in",
    "cleanup": "VOC from any one cleanup solvent may not exceed 5 lb/gal of material, water incl",
    "yearly": "emissions of VOC may not exceed 5 tons in any 12 months in a row.",
    "daily": "emissions of VOC may not exceed 5 lb on any day.",
    "hourly": "emissions of VOC may not exceed 5 lb an hour, averaged over the hours run on any",
    "each-hap": "emissions of any single HAP may not exceed 5 tons in any 12 months in a row.",
    "all-haps": "emissions of all HAPs together may not exceed 5 tons in any 12 months in a row.",
    "named": "emissions of Acetone (CAS 67-64-1) may not exceed 5 tons in any 12 months in a row.",
    "volume": "the volume of coatings and thinners used, water included, may not exceed 5 gallons",
    "before-control": "use, before control, of VOC may not exceed 5 tons in any 12 months",
    "hours": "the time run may not exceed 5 hours in any 12 months in a row.",
    "reduction": "control must reduce VOC by at least 5 percent in any month.",
}


@pytest.mark.parametrize("condition", CONDITIONS)
def test_each_condition_needs_only_its_figure_and_saves_again_unchanged(booth, condition):
    typed, sentence = {"limit": "5", "cas": "acetone"}, SENTENCES[condition]
    assert sentence in trial(booth, condition, **typed)
    assert add(booth, condition, **typed).status_code == 302
    (before,) = stored(booth)
    assert sentence in text_of(booth.client("inspector").get(booth.url("limits-list")))
    assert sentence in text_of(booth.client().get(booth.url("limits-detail", before["id"])))

    address = booth.url("limits-edit", before["id"])
    assert booth.client().post(address, filled(booth, address)).status_code == 302
    assert stored(booth) == [before]


def test_the_blanks_become_the_limit_s_terms(booth):
    typed = {"scope": "operation:booth", "limit": "60", "strict": "True", "period": "days"}
    add(booth, "daily", **typed, period_length="45", materials=["coating"], before_control="True")
    add(booth, "daily", **typed, period_length="45", before_control="True")
    first, second = sorted(stored(booth), key=lambda each: each["id"])
    names = ("operation", "period", "strict", "before_control", "materials", "name", "code")
    expected = ["booth", "45_days", True, True, ["coating"], "VOC used in 45 days"]
    assert [first[name] for name in names] == [*expected, "booth-voc-used-in-45-days"]
    assert second["code"] == "booth-voc-used-in-45-days-2"


def test_a_limit_made_over_rest_is_not_changed_by_correcting_its_figure(booth):
    terms = {
        "measure": "content",
        "per": "applied_solids",
        "judged": "each_coating",
        "strict": True,
    }
    rows = {"category_limits": [{"category": "clear coat", "limit": "4.30"}]}
    rows["transfer_efficiencies"] = [{"method": "dip", "value": "0.90", "approval": "Permit"}]
    bound = {"limit": "3.50", "limit_unit": "kg/L", "period": "3_months", "before_control": True}
    limit = booth.add(
        "limits", code="a", name="A", effective_from="2025-04-01", **terms, **rows, **bound
    )
    before, address = stored(booth)[0], booth.url("limits-edit", limit.pk)
    booth.client().post(address, filled(booth, address, limit="4"))
    assert stored(booth) == [before | {"limit": "4"}]


@pytest.mark.parametrize(
    ("condition", "typed", "said"),
    [
        ("each-coating", {"limit": "3,5"}, "is not a number"),
        ("each-coating", {"limit_unit": "lb/lb"}, "is measured in"),
        ("named", {"cas": "unobtainium"}, "Type its CAS number"),
        ("daily", {"period": "days", "period_length": ""}, "Type the number of days"),
        ("daily", {"period": "days", "period_length": "400"}, "366"),
        ("daily", {"reclaim_credit": "on"}, "whole months"),
        ("volume", {"materials": []}, "Tick at least one"),
        ("volume", {"scope": "operation:gone"}, "Choose where"),
    ],
)
def test_a_wrong_blank_is_named_while_typing_and_on_saving(booth, condition, typed, said):
    typed = {"limit": "5"} | typed
    assert said in trial(booth, condition, **typed)
    assert said in text_of(add(booth, condition, **typed)) and not stored(booth)


def test_the_last_months_are_tried_and_nothing_is_stored(booth):
    rows = booth.facility.journal_length
    each = trial(booth, "each-coating", limit="3.5")
    assert "Mar 2025 5 lb/gal, limit 3.5 (High Enamel) Days: 1 exceeded, 30 did not run" in each
    assert "Mar 2025 2.75 lb/gal, limit 3.5 Days: 1 within" in trial(booth, "average", limit="3.5")
    assert "Mar 2025 40 gal, limit 39 Exceeded" in trial(booth, "volume", limit="39")
    assert "hours run are not known for Mar 3" in trial(booth, "hours", limit="99", period="month")
    booth.facility.refresh_from_db()
    assert booth.facility.journal_length == rows and not stored(booth)


def test_a_limit_that_would_pass_for_want_of_a_match_is_pointed_out(booth):
    assert "No data sheet lists CAS 67-64-1" in trial(booth, "named", limit="1", cas="67-64-1")
    assert "No data sheet" not in trial(booth, "named", limit="1", cas="Xylene (1330-20-7)")
    for category, is_unknown in (("CLEAR COAT", False), ("Primer", True)):
        row = {"category_limits-0-category": category, "category_limits-0-limit": "4.3"}
        assert ("No material has" in trial(booth, "categories", limit="3", **row)) == is_unknown


def test_an_average_is_not_presumed_to_be_over_all_of_several_lines(booth):
    booth.add("operations", code="dip", name="Dip")
    assert "Choose where it applies" in text_of(add(booth, "average", limit="3.5"))
    assert add(booth, "average", limit="3.5", scope="facility").status_code == 302


def add_oxidizer(plant):
    served = {"kind": "thermal", "operations": ["booth"], "in_service_from": "2020-01-01"}
    plant.add("control-devices", code="rto", name="The RTO", **served)


def test_only_a_controlled_line_is_offered_the_equivalent_on_solids(booth):
    assert "of solids" not in trial(booth, "average", limit="3.0")
    add_oxidizer(booth)
    assert "Use 5.06 lb/gal of solids" in trial(booth, "average", limit="3.0")
    too_high = trial(booth, "average", limit="7.36")
    assert "The RTO earns no credit" in too_high and "equivalent" not in too_high
    assert "earns no credit" not in trial(booth, "average", limit="5.06", per="solids")


def test_requirements_caps_and_limits_are_one_list(booth):
    daily = {"operation": "booth", "standard": "ga-2.33-daily", "limit_unit": "lb/gal"}
    booth.add("requirements", **daily, limit="3.0", effective_from="2025-03-01")
    booth.add(
        "requirements", **daily, limit="3.5", effective_from="2024-01-01", effective_to="2025-02-28"
    )
    cap = {"pollutant": "each_hap", "limit": 10, "limit_unit": "ton", "period": "month"}
    booth.add("caps", code="hap", name="<HAP>", effective_from="2025-03-01", **cap)
    add(booth, "volume", limit="39", effective_from="2025-03-01")
    booth.close()
    now, before = text_of(booth.client().get(booth.url("limits-list"))).split("Not in force today")
    assert "On Booth, VOC from all coatings, on average, may not exceed 3.0 lb/gal less" in now
    assert "<HAP> In the whole facility, emissions of any single HAP may not exceed 10 tons" in now
    assert "March 2025 : 40 gal, limit 39 Exceeded" in now
    assert "3.5 lb/gal" in before and "3.5 lb/gal" not in now


def test_materials_show_the_limits_that_they_would_fail_alone(booth):
    add(booth, "each-coating", limit="3.5")
    row = {"category_limits-0-category": "clear coat", "category_limits-0-limit": "5"}
    add(booth, "categories", limit="1.9", judged="each_category", **row)
    since = {"operation": "booth", "effective_from": "2025-03-01"}
    booth.add("requirements", standard="nsps-ee", **since)  # the line has no usual method
    listed = text_of(booth.client().get(booth.url("materials-list")))
    assert "Clear coat 5 lb/gal 5 lb/gal None Whole facility: VOC in each coating Cannot" in listed
    assert "Coating 2 lb/gal 2 lb/gal None Whole facility: VOC by category Cannot" in listed
    assert listed.split("Thinner")[-1].split() == ["7.2", "lb/gal", "7.2", "lb/gal", "100%"]

    high = booth.records("materials").get(code="high")
    page = text_of(booth.client().get(booth.url("materials-detail", high.pk)))
    assert "VOC in each coating 5 lb/gal, limit 3.5 Would fail" in page
    assert "VOC by category 5 lb/gal, limit 5 Would pass" in page


def test_a_limit_alone_completes_the_set_up_s_second_step(booth):
    assert booth.client().get(booth.url("setup")).context["current"].title == "Add its limits"
    add(booth, "volume", limit="39")
    assert booth.client().get(booth.url("setup")).context["current"] is None


def test_daily_entry_asks_for_hours_and_a_thinner_s_coating_only_where_they_are_needed(booth):
    client, address = booth.client("operator"), booth.url("entry", date="2025-04-08")

    def asked():
        page = client.get(address).text
        return 'name="hours"' in page, "added_to" in page

    add(booth, "average", limit="3.5")
    assert asked() == (False, False)
    add(booth, "hourly", limit="10")
    assert asked() == (True, False)
    add(booth, "each-coating", limit="3.5")
    assert asked() == (True, True)

    typed = {"hours": "4"}
    for number, (material, gallons) in enumerate((("low", 10), ("xylol", 1))):
        row = {"material": material, "quantity": gallons, "unit": "gal", "added_to": "low"}
        typed |= {f"row-{number}-{name}": text for name, text in row.items()}
    assert "6.8 lb/h" in text_of(client.post(address, typed, headers={"HX-Request": "true"}))
    assert "has only 24 hours" in text_of(client.post(address, typed | {"hours": "30"}))
    assert not booth.records("usage").filter(date="2025-04-08").exists()
    page = text_of(client.post(address, typed, follow=True))
    assert "1 gal of Xylol, added to Low Enamel" in page and "Ran for 4 h" in page
    assert asked() == (False, True)
