"""The monthly report of a plant that has only caps and limits."""

import re

import pytest

from compliance.results.reader import Reader
from tests.plant import Plant
from tests.reports.reading import monthly, page_text, pages_of, permit_plant, small_plant, use


def test_every_coating_is_listed_with_its_own_limit_and_its_composition(plant):
    text = " ".join(pages_of(monthly(permit_plant(plant, "each-coating"))))
    assert "Each coating; High 5 lb/gal 3.5 lb/gal" in text
    assert "Clear (data sheet of 2020-01-01) Booth 4.2 lb/gal Mar 7, 2025 4.3 lb/gal Within" in text
    assert "Thu, Mar 6 41.2 11 3.745 lb/gal Near 3.5 lb/gal Exceeded" in text
    assert "Xylene Thinner 3 3 gal 21.6 lb" in text and "Composition, as received" in text


def test_a_minimum_shows_its_lowest_day_and_a_rolling_limit_its_window(plant):
    plant.load("wire-incinerator", without=["requirements"])
    for code, measure, unit, period in (
        ("a", "reduction", "%", "day"),
        ("b", "mass", "lb", "7_days"),
    ):
        terms = {"measure": measure, "limit": "80", "limit_unit": unit, "period": period}
        dates = {"effective_from": "2025-03-04", "effective_to": "2025-03-06"}
        plant.add("limits", code=code, name=measure, **terms, **dates)
    plant.close("2025-03-31")
    text = page_text(plant, "report-month", "2025-03")
    assert "64% lowest: Mar 6, 2025 at least 80%" in text and "7 days through" in text
    assert "Stack tests that earned credit" in text


def test_an_incomplete_total_is_not_shown_as_the_whole(plant):
    use(small_plant(plant, "2025-03-01"), "2025-03-03")
    terms = {"measure": "hours", "limit": "9", "limit_unit": "h", "period": "month"}
    plant.add("limits", code="h", name="Hours", effective_from="2025-03-01", **terms)
    plant.close("2025-03-31")
    assert "0 h known part only" in page_text(plant, "report-month", "2025-03")


@pytest.mark.parametrize("units", ["us", "metric"])
def test_each_step_can_be_checked_on_a_calculator_in_the_plants_units(db, units):
    plant = permit_plant(Plant(units=units), "amounts")
    terms = {"period": "month", "effective_from": "2025-01-01", "limit": "1"}
    for unit in ("ton", "kg", "lb"):
        plant.add("caps", code=unit, name=unit, pollutant="voc", limit_unit=unit, **terms)
    plant.add(
        "limits", code="g", name="g", measure="content", per="solids", limit_unit="g/L", **terms
    )
    reader, masses = Reader(plant.facility), set()
    steps = [step for result in reader.current() for step in reader.workings_of(result)]
    for step in (each for each in steps if not each.title.startswith("Against")):
        formula = step.numbers.translate(str.maketrans("×÷−", "*/-"))
        assert re.fullmatch(r"[0-9.+\-*/() ]+", formula)
        assert eval(formula) == pytest.approx(float(step.result.split()[0]), rel=1e-5), step
        if step.title.startswith(("VOC", "Emitted")):
            masses.add(step.result.split()[1])
    assert masses == {"lb" if units == "us" else "kg"}
