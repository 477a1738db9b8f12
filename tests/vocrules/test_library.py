import re
import subprocess
import sys
from datetime import date

import pytest

import vocrules
from tests.processes import ROOT
from tests.vocrules.build import march, paint, plant, requirement, result, use
from vocrules import Finding, codec
from vocrules.periods import DAY


def test_the_manual_s_example_runs_without_django():
    manual = (ROOT / "docs" / "library.md").read_text(encoding="utf-8")
    code, printed = re.search(
        r"```python\n(from datetime.*?)```\s+```text\n(.*?)```", manual, re.S
    ).groups()
    code += "\nimport sys; assert 'django' not in sys.modules"
    command = [sys.executable, "-X", "utf8", "-c", code]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8")
    assert (done.stderr, done.stdout) == ("", printed)


def test_the_library_refuses_what_the_site_refuses():
    with pytest.raises(vocrules.InvalidInput, match="water"):
        list(vocrules.assess(plant([], [paint(water=None)]), requirement("nsps-tt"), march(31)))
    with pytest.raises(vocrules.InvalidInput, match="above 0"):
        plant([use(-1)])


@pytest.mark.parametrize("standard", vocrules.STANDARDS)
@pytest.mark.parametrize("entries", [[], [use(1)]])
def test_every_georgia_daily_result_says_that_the_misprinted_factor_was_not_used(standard, entries):
    terms = {"edp_volume_l": "1"} if standard.endswith("edp") else {}
    notes = " ".join(step.note for step in result(standard, entries, terms=terms).workings)
    assert ("1.717" in notes) == (standard in ("ga-2.33-daily", "ga-2.43-daily", "ga-2.53-daily"))


def test_text_stored_before_a_field_was_added_loads_with_that_field_s_default():
    assert codec.loads(Finding, '["no_coating"]') == Finding("no_coating", "", "")


def test_a_snapshot_stored_before_a_field_was_added_is_still_the_same():
    snapshot = result("permit-daily-solids", [use(1)]).snapshot
    text = codec.dumps(snapshot)
    older = text.replace(',"","",""]', "]").replace(",null]],", "]],", 1)
    assert len(older) < len(text) and codec.Writer().dumps(snapshot) == text
    assert codec.same(text, snapshot) and codec.same(older, snapshot)
    assert not codec.same(older.replace('"paint","1"', '"paint","2"'), snapshot)
    assert not codec.same("", snapshot)


def test_each_table_of_results_keeps_its_own_order_of_a_finding_s_fields():
    finding = Finding("no_formulation", "paint", "2025-03-03")
    on_a_line = finding._replace(operation="line")
    for found, by_line, text in (
        (finding, False, '[["no_formulation","paint","2025-03-03"]]'),
        (on_a_line, True, '[["no_formulation","line","paint","2025-03-03"]]'),
    ):
        assert codec.dump_findings([found], by_line) == text
        assert codec.load_findings(text, by_line) == (found,)


@pytest.mark.parametrize("name", ["week", "1_days", "367_days", "25_months", "030_days", "", "Day"])
def test_an_unknown_period_is_refused(name):
    with pytest.raises(vocrules.InvalidInput, match="period"):
        vocrules.Window.named(name)


@pytest.mark.parametrize("length", [1, 2, 29, 30, 31, 60, 61, 90, 182, 335, 336, 365, 366])
def test_a_window_in_days_knows_how_many_months_it_can_reach_back(length):
    window = vocrules.Window("day", length)
    periods = [window.ending(date(2023, 1, 1) + DAY * each) for each in range(731)]
    reach = max((b.year - a.year) * 12 + b.month - a.month for a, b in periods)
    assert window.months_back == reach
