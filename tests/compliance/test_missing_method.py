"""A line with no usual application method, under a standard that needs one."""

import pytest

from tests.imports.files import HEADER
from tests.imports.test_pages import answer, hand_in

WARNING = "Booth 2 has no usual application method"
ROW = "2025-03-03,booth-2,grey-enamel,40,gal"


@pytest.fixture
def line(furniture):
    line = furniture.add("operations", code="booth-2", name="Booth 2")
    furniture.add(
        "requirements", operation="booth-2", standard="nsps-ee", effective_from="2025-03-01"
    )
    return line


def test_getting_started_warns_until_the_method_is_set(furniture, line):
    page = furniture.client().get(furniture.url("setup")).text
    assert WARNING in page and furniture.url("operations-edit", line.pk) in page
    furniture.correct("operations", line, default_method="dip")
    assert "no usual application" not in furniture.client().get(furniture.url("setup")).text


def test_a_preview_warns_unless_the_file_or_a_choice_gives_the_method(furniture, line):
    assert WARNING not in hand_in(furniture, f"{HEADER.strip()},method\n{ROW},dip").text
    page = hand_in(furniture, HEADER + ROW)
    assert WARNING in page.text
    assert WARNING not in answer(furniture, page, **{"default-method": "dip"}).text


def test_a_method_set_after_the_preview_goes_on_the_imported_entries(furniture, line):
    page = hand_in(furniture, HEADER + ROW)
    furniture.correct("operations", line, default_method="dip")
    answer(furniture, page, store="")
    assert furniture.records("usage").get(operation=line).method == "dip"


@pytest.mark.parametrize(
    ("method", "action"), [("", "See the entries"), ("hvlp", "Open the requirement")]
)
def test_the_result_leads_to_the_page_that_mends_it(furniture, line, method, action):
    used = {"material": "grey-enamel", "quantity": 40, "unit": "gal", "method": method}
    furniture.add("usage", operation="booth-2", date="2025-03-03", **used)
    furniture.close("2025-03-31")
    [result] = furniture.results(operation=line)
    advice = furniture.client().get(furniture.url("result", result.pk)).context["advice"]
    assert [a.action for a in advice if a.finding.code == "no_transfer_efficiency"] == [action]
