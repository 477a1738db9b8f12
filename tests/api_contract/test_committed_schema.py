from io import StringIO

from django.core.management import call_command

from tests.processes import ROOT


def test_the_committed_schema_is_the_one_that_the_code_gives():
    generated = StringIO()
    call_command("spectacular", "--validate", "--fail-on-warn", stdout=generated)
    is_current = generated.getvalue() == (ROOT / "docs/openapi.yaml").read_text(encoding="utf-8")
    assert is_current, "Run: python3 run.py spectacular --file docs/openapi.yaml"
