"""A blank list of HAPs, from the cap's result to the alert and the report."""

import pytest

from compliance.alerts.sources import alerts
from compliance.results.overview import Overview
from tests.totals.shop import SHEET, XYLENE, cap, results, use


def thinner(shop, **lists):
    shop.add("materials", code="thinner", name="Thinner T", kind="diluent")
    return shop.add("formulations", material="thinner", **SHEET, **lists)


@pytest.fixture
def month(shop):
    last = shop.facility.today().replace(year=shop.facility.today().year - 1, day=1)
    cap(shop, 1000, pollutant="each_hap", period="month", effective_from=str(last))
    return f"{last:%Y-%m}"


def judged(shop):
    shop.close()
    first = results(shop)[0]
    return first.status, first.value


def mentions(shop, month):
    found = [each for each in alerts(Overview(shop.facility)) if each.key == "haps-not-stated"]
    report = shop.client().get(shop.url("report-month", month)).text
    return [each.detail.split(".")[0] for each in found], "not stated for Thinner T" in report


@pytest.mark.parametrize(
    ("lists", "status"), [({}, "compliant"), ({"haps_status": "unstated"}, "incomplete")]
)
def test_a_material_is_named_until_a_manager_confirms_it(shop, month, lists, status):
    sheet = thinner(shop, **lists)
    use(shop, month, 1200, material="thinner")
    assert judged(shop) == (status, 0)
    assert mentions(shop, month) == (["Thinner T"], True)  # the powder is unstated, but unused

    shop.client().post(shop.url("confirm-haps"), {"none": sheet.pk})
    assert judged(shop) == ("compliant", 0)
    assert mentions(shop, month) == ([], False)


def test_ingredients_count_in_a_cap_with_isomers_as_one(shop, month):
    rows = [{"cas": c, "name": "Xylene", "weight_fraction": "0.5"} for c in (XYLENE, "108-38-3")]
    thinner(shop, ingredients=rows)
    use(shop, month, 1200, material="thinner")
    assert judged(shop) == ("exceeded", 1200)
