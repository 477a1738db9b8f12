from datetime import UTC, date, datetime
from decimal import Decimal

import pytest
import time_machine
from django.db import connection

from compliance.results.overview import Overview
from compliance.totals import queries
from compliance.totals.models import CapChain, CapResult, MonthTally
from facilities import triggers
from records.models import Usage
from tests.totals.shop import cap, run, use


@pytest.fixture
def closed(shop):
    run(shop, "2024-01", 13)
    cap(shop, 620)
    shop.close("2025-01-31")
    return shop


def test_a_month_summary_gives_lines_substances_and_caps(closed):
    summary = queries.month_summary(closed.facility, date(2024, 12, 9))
    assert summary.total == ("Whole facility", 50, 50, True, 600, 600, True)
    assert [row.label for row in summary.lines] == ["Line A"]
    assert [(row.label, row.emitted_12_months_kg) for row in summary.substances] == [
        ("VOC", 600),
        ("All hazardous air pollutants", 120),
        ("Toluene (108-88-3)", 120),
    ]
    (row,) = summary.caps
    assert (row.text, row.words, row.scope) == ("600 of 620 kg", "Compliant", "Whole facility")
    assert "600 ≤ 620 kg" in closed.client("inspector").get(row.url).text


def test_standing_takes_in_the_open_month_and_asks_for_no_day_still_to_come(closed):
    with time_machine.travel(datetime(2025, 2, 11, 17, tzinfo=UTC)):
        entry = use(closed, "2025-02", 40, through="2025-02-10")
        (standing,) = queries.cap_standing(closed.facility)
        assert (standing.used, standing.state, standing.complete) == (570, "near", True)
        assert standing.share == Decimal(570) / 620
        closed.correct("usage", entry, quantity=142, through="2025-02-09")
        (standing,) = queries.cap_standing(closed.facility)
    assert (standing.state, standing.complete) == ("over", False)
    assert standing.text == "621 of 620 kg in the twelve months to date, with records missing"


def test_standing_costs_one_query_without_caps(shop, django_assert_num_queries):
    with django_assert_num_queries(1):
        assert queries.cap_standing(shop.facility) == []


@pytest.mark.parametrize(("month", "day"), [(2, 11), (3, 1)])
def test_standing_is_the_same_from_the_dashboard_s_reading_of_the_month(closed, month, day):
    use(closed, "2025-02", 40, through="2025-02-10")
    with time_machine.travel(datetime(2025, month, day, 17, tzinfo=UTC)):
        (own,) = queries.cap_standing(closed.facility)
        assert queries.cap_standing(closed.facility, Overview(closed.facility).plant) == [own]


def test_standing_misses_yesterday_once_the_day_has_turned(closed):
    use(closed, "2025-02", 40, through="2025-02-10")
    for day, complete in ((11, True), (12, False)):
        with time_machine.travel(datetime(2025, 2, day, 17, tzinfo=UTC)):
            assert queries.cap_standing(closed.facility)[0].complete == complete


def test_an_untouched_facility_verifies_also_while_a_change_waits(closed):
    last = CapResult.objects.latest("sequence")
    assert queries.chain_heads(closed.facility) == [("Permit caps", 2, last.sha256)]
    assert queries.problems(closed.facility) == []
    use(closed, "2024-06", 1)
    assert queries.problems(closed.facility) == []


def _cut_the_last_result():
    with connection.cursor() as cursor:
        cursor.execute("DELETE FROM totals_capresult WHERE sequence = 2")
    CapChain.objects.update(length=1, head=CapResult.objects.get().sha256)


@pytest.mark.django_db(transaction=True)
@pytest.mark.parametrize(
    ("tamper", "told"),
    [
        (lambda: CapResult.objects.update(value=Decimal(1)), "no longer matches its hash"),
        (_cut_the_last_result, "does not end where the audit trail recorded"),
        (lambda: Usage.objects.update(quantity=Decimal(1)), "records behind cap, 2024-12 differ"),
        (
            lambda: MonthTally.objects.update(emissions='{"a":[{},[]]}'),
            "totals kept for 2024-01 differ",
        ),
    ],
)
def test_verification_finds_what_was_changed_behind_the_journal(closed, tamper, told):
    triggers.remove()
    tamper()
    triggers.install()
    assert told in " ".join(queries.problems(closed.facility))
