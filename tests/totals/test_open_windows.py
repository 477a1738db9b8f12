from datetime import UTC, date, datetime
from decimal import Decimal

import pytest
import time_machine
from django.db import connection

from compliance.limits import Books
from compliance.models import CapChain, CapResult
from compliance.results.open_periods import open_period
from compliance.results.overview import Overview
from compliance.results.reader import heads_of
from compliance.totals.models import MonthTally
from compliance.verification import verify
from facilities import triggers
from records.models import Usage
from tests.reports.reading import pages_of
from tests.totals.shop import cap, run, use


@pytest.fixture
def closed(shop):
    run(shop, "2024-01", 13)
    cap(shop, 620)
    shop.close("2025-01-31")
    return shop


def so_far(plant):
    (status,) = Overview(plant.facility).statuses
    return status.so_far


def test_a_months_report_gives_lines_substances_and_caps(closed):
    text = " ".join(pages_of(closed.api().get("reports/monthly/2024-12.pdf").content))
    assert "Line A 50 kg" in text.replace("110.2 lb", "50 kg")
    assert "Toluene (108-88-3)" in text and "600 ≤ 620 kg" in text


def test_an_open_window_takes_in_the_open_month_and_asks_for_no_day_still_to_come(closed):
    with time_machine.travel(datetime(2025, 2, 11, 17, tzinfo=UTC)):
        entry = use(closed, "2025-02", 40, through="2025-02-10")
        found = so_far(closed)
        assert (found.outcome.value, found.state, found.outcome.findings) == (570, "near", ())
        assert found.share == Decimal(570) / 620
        closed.correct("usage", entry, quantity=142, through="2025-02-09")
        found = so_far(closed)
    assert (found.outcome.value, found.state) == (621, "over")
    assert "missing_days" in [each.code for each in found.outcome.findings]


@pytest.mark.parametrize(("month", "day"), [(2, 11), (3, 1)])
def test_an_open_window_is_the_same_from_the_dashboard_s_reading_of_the_month(closed, month, day):
    use(closed, "2025-02", 40, through="2025-02-10")
    with time_machine.travel(datetime(2025, month, day, 17, tzinfo=UTC)):
        books = Books(closed.facility)
        own = open_period(books, books.limits[0], date(2025, month, day), None)
        assert so_far(closed).outcome == own.outcome


def test_an_open_window_misses_yesterday_once_the_day_has_turned(closed):
    use(closed, "2025-02", 40, through="2025-02-10")
    for day, codes in ((11, []), (12, ["missing_days"])):
        with time_machine.travel(datetime(2025, 2, day, 17, tzinfo=UTC)):
            assert [each.code for each in so_far(closed).outcome.findings] == codes


def test_an_untouched_facility_verifies_also_while_a_change_waits(closed):
    last = CapResult.objects.latest("sequence")
    assert heads_of(closed.facility)[-1][2:] == (2, last.sha256)
    assert verify(closed.facility).problems == []
    use(closed, "2024-06", 1)
    assert verify(closed.facility).problems == []


def _cut_the_last_result():
    with connection.cursor() as cursor:
        cursor.execute("DELETE FROM totals_capresult WHERE sequence = 2")
    CapChain.objects.update(length=1, head=CapResult.objects.get().sha256)


@pytest.mark.django_db(transaction=True)
@pytest.mark.parametrize(
    ("tamper", "told"),
    [
        (lambda: CapResult.objects.update(value=Decimal(1)), "no longer matches its hash"),
        (_cut_the_last_result, "is not the one that the audit trail recorded"),
        (
            lambda: Usage.objects.update(quantity=Decimal(1)),
            "records behind cap, 2024-12-31 differ",
        ),
        (
            lambda: MonthTally.objects.update(tally="[[{},[]],[]]"),
            "totals kept for 2024-01 differ",
        ),
    ],
)
def test_verification_finds_what_was_changed_behind_the_journal(closed, tamper, told):
    triggers.remove()
    tamper()
    triggers.install()
    assert told in " ".join(verify(closed.facility).problems)
