from decimal import Decimal

import pytest

from compliance.results.drivers import drivers
from tests.plant import CASES, read_case
from vocrules.units import to_kg_per_l


@pytest.mark.parametrize("case", CASES)
def test_the_materials_emissions_and_allowances_stand_as_the_value_does_to_the_limit(case, plant):
    plant.load(case).close(read_case(case)["close_through"])
    judged = [each for each in plant.results() if each.value is not None and each.limit]
    assert judged
    for result in judged:
        found = drivers(result.inputs, result.outcome)
        emitted = sum(each.emitted_kg for each in found)
        allowed = sum(each.allowed_kg for each in found)
        assert emitted / allowed == pytest.approx(result.value / result.limit, rel=Decimal("1e-9"))


def test_the_thinner_that_broke_the_day_comes_first(furniture):
    furniture.close("2025-03-31")
    [result] = furniture.results(status="exceeded")
    xylene, enamel = drivers(result.inputs, result.outcome)
    assert (xylene.material, xylene.allowed_kg) == ("xylene", 0)
    # 35 gal at 10.4 × 0.27 lb/gal, against 3.0
    spare_kg = 35 * Decimal("0.192") * Decimal("0.45359237")
    assert enamel.excess_kg == pytest.approx(-spare_kg)
    assert enamel.allowed_kg == pytest.approx(enamel.volume_l * to_kg_per_l(Decimal(3), "lb/gal"))


def test_only_a_failed_results_page_names_its_drivers_and_leads_to_what_if(furniture):
    furniture.close("2025-03-31")

    def page(status, role="manager"):
        address = furniture.url("result", furniture.results(status=status)[0].pk)
        return furniture.client(role).get(address).text

    failed = page("exceeded")
    assert "4.08 lb of VOC too much" in failed
    assert "10.8 lb over" in failed and "6.72 lb to spare" in failed
    assert "what-if/?material=xylene&amp;line=booth-1&amp;first=2025-03" in failed
    assert "What drove it" not in page("compliant")
    assert "10.8 lb over" in page("exceeded", "inspector")
