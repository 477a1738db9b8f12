"""Subpart MMa: subpart MM with lower limits, measured efficiencies and no credit in a deviation."""

import pytest
from django.core.management import call_command

from compliance.results.reader import Reader
from tests.reports.reading import monthly, text_of
from tests.reports.test_workbook import needs_office, recomputed

MEASURED = [{"method": "automatic_electrostatic", "value": "0.65", "approval": "Test of May 2024"}]
SPRAYED = {"method": "automatic_electrostatic"}


def require(works, coat, **terms):
    standard = {"standard": f"nsps-mma-{coat}", "effective_from": "2025-01-01"}
    return works.post("requirements", operation="line", **standard, **terms)


def topcoat(works, **oxidizer):
    """10,000 L at W 0.45 and Vs 0.45, and 435 kg of thinner, of which 200 kg on the 16th."""
    works.material("top", "coating", {}, voc_weight_fraction="0.45", solids_volume_fraction="0.45")
    requirement = require(works, "topcoat", transfer_efficiencies=MEASURED)
    works.oxidizer(capture="0.8", outlet=50, **oxidizer)
    works.use("top", 10_000, **SPRAYED)
    works.use("toluene", 235)
    works.use("toluene", 200, "2025-01-16")
    works.read()
    return requirement


def n(deviating_kg):
    return (deviating_kg + (4935 - deviating_kg) * (1 - 0.8 * 0.95)) / (4500 * 0.65)


@pytest.mark.parametrize(
    ("temperature", "expected"),
    [(800, ("compliant", 0.404923)), (799, ("exceeded", 0.456889)), (None, ("exceeded", 0.456889))],
)
def test_use_in_a_deviation_or_a_gap_in_monitoring_earns_nothing(works, temperature, expected):
    topcoat(works)
    if temperature:
        works.read("2025-01-16", temperature)
    assert works.verdict() == expected
    codes = [finding["code"] for finding in works.results()[0]["findings"]]
    assert codes == ([] if temperature == 800 else ["credit_withheld"])


def test_a_bypass_earns_nothing(works):
    topcoat(works)
    works.read("2025-01-16")
    works.use("toluene", 100, controlled=False)
    assert works.verdict() == ("exceeded", n(0) + 100 / 2925)


def test_a_test_older_than_five_years_earns_nothing(works):
    topcoat(works, tested_on="2020-01-15")
    works.read("2025-01-16")
    assert works.verdict() == ("exceeded", n(200))


def test_the_workings_show_the_share_that_staff_recorded(works):
    topcoat(works)
    works.post("deviation-shares", operation="line", date="2025-01-16", share="0.5", basis="Log")
    assert works.verdict() == ("exceeded", n(100))
    (result,) = Reader(works.plant.facility).current()
    page = text_of(works.plant.client().get(result.url))
    for words in ("VOC used in deviations", "60.393a(j)(5)-(6)", "50% of its credit withheld"):
        assert words in page
    call_command("verify")


def test_the_operating_limit_follows_the_requirement(works):
    works.oxidizer("catalytic")
    requirement = require(works, "guide")
    (limit,) = works.live("operating-limits")
    assert [limit[name] for name in ("margin", "least_rise", "retest_years")] == ["0", "0.8", 5]
    works.void("requirements", requirement)
    assert works.live("operating-limits") == []


def test_no_table_gives_a_transfer_efficiency(works):
    require(works, "prime")
    works.use("lean", 100, **SPRAYED)
    assert works.results()[0]["findings"][0]["code"] == "no_transfer_efficiency"


def tank(works, volume_l):
    works.material("ecoat", "coating", {}, voc_weight_fraction="0.015")
    require(works, "prime-edp", edp_volume_l=volume_l, rounding_approval="A letter")
    works.use("ecoat", 1000, method="electrodeposition")


@pytest.mark.parametrize(
    ("volume_l", "status", "limit"),
    [(3125, "exceeded", 0.027), (5000, "compliant", 0.027 * 350**0.06), (12501, "no_limit", 0)],
)
def test_electrodeposition_has_a_limit_by_its_turnover(works, volume_l, status, limit):
    tank(works, volume_l)
    assert works.verdict() == (status, 0.03)
    assert float(works.results()[0]["limit"] or 0) == pytest.approx(limit)


@needs_office
def test_the_workbook_recomputes_the_lost_credit_and_the_tanks_limit(works, tmp_path):
    topcoat(works)
    works.post("deviation-shares", operation="line", date="2025-01-16", share="0.5", basis="Log")
    require(works, "prime-edp", edp_volume_l=45_000, transfer_efficiencies=MEASURED)
    works.results()
    (rows,) = recomputed({"mma": monthly(works.plant, "2025-01.xlsx")}, tmp_path).values()
    found = sorted((row["limit"], row["value"]) for row in rows.values())
    assert found == [pytest.approx((0.027 * 350**0.06, n(100))), pytest.approx((0.42, n(100)))]
