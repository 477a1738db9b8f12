"""The half-year report of a plant that has adopted a rule."""

from datetime import date

import pytest

from compliance.reports.naming import page_of_report, report_named
from compliance.reports.schedule import Schedule
from compliance.results.reader import Reader
from tests.control.equipment import reading
from tests.reports.reading import pages_of, text_of

REPORT = report_named("2025-H1")


def section(works, through="2025-06-30"):
    works.plant.close(through)
    page = works.plant.client().get(page_of_report(works.plant.facility, REPORT))
    return text_of(page).rpartition("Federal HAP rules")[2]


def test_a_clean_half_year_says_so_only_once_it_is_closed(works):
    works.oxidizer()
    works.adopt("rrrr")
    works.use("rich", 100)
    works.read()
    assert "no deviations" not in section(works, "2025-05-31")
    page = section(works)
    assert "no deviations from the rule's emission limits or operating limits" in page
    assert "Line Emission rate: an average over all materials" in page
    assert "Existing source, with add-on controls Jan 1" in page and "63.4920(a)" in page


def test_deviations_have_their_excess_and_their_share_of_operating_time(works):
    works.oxidizer()
    works.adopt("rrrr")
    for day in (13, 14, 15):
        works.use("rich", 100, f"2025-01-{day}")
    works.read("2025-01-13")
    works.read("2025-01-14", 790)
    times = {"09:00": True, "14:45": True, "15:00": False}
    works.post(
        "temperatures", [reading(f"2025-01-15T{at}:00", operating=times[at]) for at in times]
    )
    page = section(works)
    assert "no deviations" not in page
    assert "1 period over an emission limit, 1 deviation from an operating limit" in page
    assert "153.7 lb" in page  # 80 + 40 × 0.118 − 0.10 × 150 is 69.72 kg
    assert "12 h by the readings 3 h 25% of 12 5.75 h 47.9% of 12" in page
    assert "40 CFR 63.4951(g)" in page
    hours = [{"operation": "line", "date": f"2025-01-{day}", "hours": 10} for day in (13, 14, 15)]
    works.post("operating-hours", hours)
    assert "30 h as entered 3 h 10% of 30" in section(works)
    pdf = works.api.get("reports/periodic/2025-H1.pdf").content
    assert "153.7 lb" in " ".join(pages_of(pdf))


def test_each_option_has_its_dates_and_each_material_over_its_days(works):
    works.line("other")
    works.adopt("nnnn", operation="line", effective_to="2025-02-28")
    works.adopt("nnnn", "compliant_material", operation="line", effective_from="2025-03-01")
    works.use("rich", 10, "2025-03-04")
    works.use("lean", 10, "2025-03-05", line="other")
    page = section(works)
    assert "Feb 28" in page and "Compliant materials" in page
    assert "Used on Line: Mar 4, 2025 7.385 lb" in page  # 4 − 0.13 × 5 is 3.35 kg
    assert "Other was in use on 1 day under no adopted option" in page


def test_a_reduction_has_its_excess_and_its_bypasses(works):
    works.oxidizer(capture="1")
    works.adopt("ssss", "reduction")
    works.use("rich", 100, controlled=False)
    page = section(works)
    assert "86.42 lb" in page and "1 of 1 days of use" in page  # 98% of 40 kg


def test_no_statement_is_made_before_the_first_twelve_months_end(works):
    works.adopt("mmmm")
    works.use("rich", 100)
    page = section(works)
    assert "no compliance period has ended" in page and "no deviations" not in page


@pytest.mark.parametrize(("standard", "day"), [(None, 31), ("nsps-ee", 30)])
def test_it_is_due_at_the_end_of_the_next_month_unless_part_60_asks_sooner(works, standard, day):
    works.adopt("rrrr")
    if standard:
        works.post("requirements", operation="line", standard=standard, effective_from="2025-01-01")
    schedule = Schedule(Reader(works.plant.facility))
    assert schedule.due_on(REPORT) == date(2025, 7, day)
    assert schedule.due_on(report_named("2025-H2")) == date(2026, 1, day)
