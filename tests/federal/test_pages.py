"""Adopting a rule in the browser, and what the other pages then say."""

import pytest

from tests.reports.reading import page_text, text_of
from vocrules.periods import month_start

ANSWERS = {
    "rule": "neshap-mmmm",
    "source": "existing",
    "subcategory": "magnet_wire",
    "option": "rate",
    "scope": "operation:line",
    "effective_from": "2025-01-01",
}


def test_the_rule_is_chosen_first_and_asks_only_its_own_questions(works):
    client, address = works.plant.client(), works.plant.url("adopted-rules-new")
    assert "Metal coil (subpart SSSS)" in text_of(client.get(address))
    page = text_of(client.get(address, {"rule": "neshap-ssss"}))
    assert "Overall reduction by control equipment" in page
    assert "kind of coating" not in page and "lb/gal" not in page


def test_what_will_be_judged_is_shown_and_nothing_is_stored(works):
    works.line("other")
    works.oxidizer(capture="1")
    works.use("rich", 100, str(month_start(works.plant.facility.today(), -1)), controlled=False)
    page = (
        works.plant.client().post(works.plant.url("adopted-rule-trial"), ANSWERS).content.decode()
    )
    for words in (
        "may not exceed 0.12 kg/L of solids in any 12 months in a row",
        "63.3890(b)(3)",
        "Jan 1, 2025 through Dec 31, 2025",
        "state-exceeded",
        "A stack test every 5 years",
        "at least 0.007 in H2O",
        "No adopted option would cover Other.",
    ):
        assert words in page
    assert works.live("adopted-rules") == works.live("limits") == []


def test_the_answers_are_saved_and_can_be_corrected(works):
    works.oxidizer()
    client, address = works.plant.client(), works.plant.url("adopted-rules-new")
    assert "each has its own limit" in text_of(client.post(address, ANSWERS | {"subcategory": ""}))
    page = text_of(client.post(address, ANSWERS, follow=True))
    assert "may not exceed 0.12 kg/L" in page and "Oxidizer operation (subpart MMMM)" in page
    (rule,) = works.live("adopted-rules")
    edit = works.plant.url("adopted-rules-edit", rule["id"])
    version = client.get(edit).context["version"]()
    changed = ANSWERS | {"source": "new", "scope": "facility", "version": version}
    page = text_of(client.post(edit, changed, follow=True))
    assert "In the whole facility, organic HAPs" in page and "0.050 kg/L" in page
    (limit,) = works.live("limits")
    assert "comes from a federal rule" in page_text(works.plant, "limits-detail", limit["id"])


def test_a_line_that_no_option_covers_is_pointed_out(works):
    works.line("other")
    assert "No adopted option" not in page_text(works.plant, "limits-list")
    works.adopt("rrrr", operation="line")
    for route in ("limits-list", "adopted-rules-list"):
        assert "No adopted option covers Other." in page_text(works.plant, route)
    assert "Other: no adopted option" in page_text(works.plant, "alerts", role="manager")
    works.adopt("rrrr", "compliant_material", operation="other")
    assert "No adopted option" not in page_text(works.plant, "limits-list")


def test_a_rule_is_in_force_in_its_first_year_and_asks_for_each_day(works):
    works.post("operations", code="busy", name="Busy")
    works.adopt("ssss", effective_from=str(month_start(works.plant.facility.today(), -2)))
    page = page_text(works.plant, "limits-list")
    assert "Its first twelve months end on" in page and "Not in force" not in page
    assert "Busy: nothing entered" in page_text(works.plant, "alerts", role="manager")


@pytest.mark.parametrize(
    ("tons", "said"),
    [(7.9, ""), (8, "is near the major-source threshold of 10"), (10, "reaches the major-source")],
)
def test_mass_totals_say_when_one_hap_nears_ten_tons(works, tons, said):
    works.post(
        "usage",
        operation="line",
        date="2025-01-15",
        material="toluene",
        quantity=tons * 2000,
        unit="lb",
    )
    page = text_of(works.plant.client().get(works.plant.url("totals", month="2025-06")))
    assert said in page and ("major-source" in page) == bool(said)
    assert "threshold of 25" not in page


def test_mass_totals_say_when_all_haps_near_twenty_five_tons(works):
    shares = {"108-88-3": "0.3", "100-41-4": "0.3", "95-47-6": "0.2", "108-38-3": "0.2"}
    works.material("blend", "diluent", shares)
    works.post(
        "usage", operation="line", date="2025-01-15", material="blend", quantity=42_000, unit="lb"
    )
    page = text_of(works.plant.client().get(works.plant.url("totals", month="2025-06")))
    assert "All hazardous air pollutants: at least 21 tons" in page
    assert "at least 8.4 tons" in page  # xylene's isomers are one HAP
