import re
import subprocess
import sys

import pytest

import vocrules
from tests.processes import ROOT
from tests.vocrules.build import march, paint, plant, requirement, result, use
from vocrules import Finding, codec


def test_the_manual_s_example_runs_without_django():
    manual = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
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
