"""Causes as the first release stored them, in two tables, become one record."""

import pytest

from tests.processes import ROOT, Site

pytestmark = pytest.mark.processes

# The release's backup has an event's cause and no exceedance's, so one is added before upgrading.
UPGRADE = f"""
from pathlib import Path
from unittest.mock import patch
from django.core.management import call_command
from django.db import connection
from coatledger.backup import restore

with patch.object(restore, "call_command"):
    restore.restore_backup(Path({str(ROOT / "tests/releases/0.1.0.zip")!r}))
with connection.cursor() as cursor:
    cursor.execute('''
        INSERT INTO reports_exceedancecause
        (id, voided, standard, period_start, cause, corrective_action, facility_id, operation_id)
        SELECT 1, false, standard, period_start, 'Cold paint', 'A heater', facility_id, operation_id
        FROM compliance_performancetest WHERE status = 'exceeded' ORDER BY id LIMIT 1''')
call_command("migrate", verbosity=0)

from datetime import date
from compliance.deviations.kinds import EXCEEDANCE_CAUSES
from compliance.deviations.listing import deviations
from compliance.results.reader import Reader
from facilities.models import Facility
from vocrules import Period

for facility in Facility.objects.order_by("id"):
    for each in deviations(Reader(facility), Period(date.min, date.max)):
        if each.cause:
            print(each.kind, each.cause, [e.pk for e in EXCEEDANCE_CAUSES.records(facility)])
"""


def test_both_kinds_of_cause_show_on_their_deviations_and_an_exceedance_s_keeps_its_id(tmp_path):
    told = Site(tmp_path).python(UPGRADE).splitlines()
    assert told == ["exceedance Cold paint [1]", "excursion Flame out []"]
