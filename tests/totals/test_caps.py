from datetime import date
from decimal import Decimal

import pytest
from django.db import DatabaseError, connection, transaction
from django.test.utils import CaptureQueriesContext
from hypothesis import given, settings
from hypothesis import strategies as st

from compliance.closing.run import revise
from compliance.models import CapResult, CloseState
from compliance.results.reader import Reader
from compliance.totals.models import MonthTally
from compliance.verification import verify
from facilities.recordkeeping.errors import Refused
from tests.plant import Plant
from tests.totals.shop import (
    TOLUENE,
    XYLENE,
    cap,
    months,
    opening,
    results,
    run,
    set_up,
    use,
    whole,
)
from tests.totals.test_totals import adsorber


def verdicts(plant, **filters):
    return [(each.status, each.value) for each in results(plant, **filters)]


@pytest.mark.parametrize(
    ("limit", "unit", "status"),
    [
        ("1", "ton", "compliant"),
        ("2000", "lb", "compliant"),
        ("907.18474", "kg", "compliant"),
        ("0.999999", "ton", "exceeded"),
    ],
)
def test_exactly_the_cap_passes_in_any_unit(shop, limit, unit, status):
    use(shop, "2024-12", 4000, unit="lb")
    cap(shop, limit, limit_unit=unit, period="month")
    shop.close("2024-12-31")
    assert [each.status for each in results(shop)] == [status]


def test_a_month_is_judged_once_it_has_ended_and_only_once(shop):
    run(shop, "2024-01", 13)
    cap(shop, 600)
    shop.close("2024-12-30")
    assert results(shop) == []
    shop.close("2025-01-30")
    shop.close("2025-01-30")
    (result,) = CapResult.objects.all()
    assert (result.period_start, result.period_end) == (date(2024, 1, 1), date(2024, 12, 31))
    assert (result.status, result.value) == ("compliant", 600)


def test_pollutants_are_capped_singly_by_name_and_together(shop):
    use(shop, "2024-12", 100)
    use(shop, "2024-12", 30, material="wash")
    monthly = {"period": "month", "limit": 12}
    cap(shop, code="all", pollutant="all_haps", **monthly)
    cap(shop, code="each", pollutant="each_hap", **monthly)
    cap(shop, code="named", pollutant="named_hap", cas="108883", **monthly)
    shop.close("2024-12-31")
    assert [(each.status, each.value, each.substance) for each in results(shop)] == [
        ("exceeded", 25, "all_haps"),
        ("exceeded", 15, XYLENE),
        ("compliant", 10, TOLUENE),
    ]


@pytest.mark.parametrize(
    ("stated", "statuses"),
    [
        ({}, ["incomplete", "incomplete", "incomplete"]),
        ({"haps_emitted": 0}, ["compliant", "compliant", "compliant"]),
        ({"haps_emitted": 5}, ["compliant", "incomplete", "incomplete"]),
        ({"haps": [{"cas": XYLENE, "emitted": 5}]}, ["compliant", "compliant", "compliant"]),
        (
            {"haps_emitted": 6, "haps": [{"cas": TOLUENE, "emitted": 5}]},
            ["compliant", "incomplete", "compliant"],
        ),
    ],
)
def test_an_opening_total_proves_only_the_pollutants_it_gives(shop, stated, statuses):
    opening(shop, "2024-12", 50, **stated)
    monthly = {"period": "month", "limit": 12}
    cap(shop, code="all", pollutant="all_haps", **monthly)
    cap(shop, code="each", pollutant="each_hap", **monthly)
    cap(shop, code="named", pollutant="named_hap", cas=TOLUENE, **monthly)
    shop.close("2024-12-31")
    assert [each.status for each in results(shop)] == statuses


def test_an_unknown_month_is_never_compliant_and_a_known_excess_is_exceeded(shop):
    run(shop, "2024-02", 11)
    cap(shop, 549, code="low")
    cap(shop, 9000, code="roomy")
    shop.close("2024-12-31")
    assert verdicts(shop) == [("exceeded", 550), ("incomplete", 550)]
    low = results(shop)[0]
    assert (low.complete, low.is_over) == (False, True)
    assert "already over" in shop.client().get(shop.url("cap-result", low.pk)).text


def test_an_excess_that_a_held_back_credit_may_undo_is_incomplete_but_said(shop):
    adsorber(shop, 60)
    use(shop, "2025-03", 200)
    cap(shop, 50, period="month", operation="a", effective_from="2025-03-01")
    shop.close("2025-03-31")
    (result,) = Reader(shop.facility).current()
    assert (result.status, result.words) == ("incomplete", "Incomplete, and already over")
    shop.add("idle-days", operation="b", **whole("2025-03"))
    (result,) = Reader(shop.facility).current()
    assert (result.words, result.value, result.revision) == ("Compliant", 40, 2)


def test_a_correction_takes_a_reason_and_revises_each_window_that_holds_it(shop):
    entries = run(shop, "2024-01", 15)
    cap(shop, 600)
    cap(shop, 600, code="other-line", operation="b")
    shop.close("2025-03-31")
    with pytest.raises(Refused):
        shop.correct("usage", entries[1], reason="", quantity=102)
    shop.correct("usage", entries[1], reason="Misread the meter", quantity=102)
    shop.add("idle-days", operation="a", date="2024-01-02", through="2024-02-02")
    found = shop.api().get("cap-results/?cap=cap").json()["results"]
    assert [(r["status"], r["value"], r["revision"]) for r in found] == [
        *[("exceeded", "601", 2)] * 2,
        *[("compliant", "600", 1)] * 2,
    ]
    assert "Misread the meter" in found[1]["reason"]
    assert found[1]["changed_by"] == "acme-manager"
    assert len(shop.api().get("cap-results/?revisions=all").json()["results"]) == 10


def test_a_lines_cap_asks_no_reason_of_another_line(shop):
    entry = use(shop, "2024-12", 100, line="b")
    cap(shop, 600, operation="a")
    shop.close("2024-12-31")
    assert shop.correct("usage", entry, reason="", quantity=5).quantity == 5


def test_a_change_to_another_substance_or_a_name_revises_nothing(shop):
    run(shop, "2024-01", 12)
    stated = cap(shop, 600)
    shop.close("2024-12-31")
    shop.correct("formulations", shop.records("formulations")[0], haps=[])
    shop.correct("caps", stated, reason="", name="Renamed")
    shop.close("2024-12-31")
    assert CapResult.objects.count() == 1


def test_months_that_a_cap_no_longer_covers_are_withdrawn_and_free_their_records(shop):
    entries = run(shop, "2024-01", 14)
    stated = cap(shop, 600)
    shop.close("2025-02-28")
    shop.correct("caps", stated, reason="Permit amended", effective_to="2025-01-10")
    shop.close("2025-02-28")
    assert [each.period_end.month for each in results(shop)] == [12, 1]
    last = CapResult.objects.latest("sequence")
    assert (last.status, "Permit amended" in last.reason) == ("withdrawn", True)
    assert "no longer covers" in shop.client().get(shop.url("cap-result", last.pk)).text
    shop.correct("usage", entries[-1], reason="", quantity=5)
    shop.void("caps", stated)
    shop.close("2025-02-28")
    assert results(shop) == []
    assert verify(shop.facility).problems == []


def test_changing_a_capped_groups_lines_takes_a_reason_and_revises(shop):
    use(shop, "2024-12", 100)
    use(shop, "2024-12", 100, line="b")
    group = shop.add("operation-groups", code="g", name="G", operations=["a"])
    cap(shop, 60, period="month", group="g")
    shop.close("2024-12-31")
    with pytest.raises(Refused):
        shop.correct("operation-groups", group, reason="", operations=["a", "b"])
    with pytest.raises(Refused):
        shop.void("operation-groups", group)
    shop.correct("operation-groups", group, operations=["a", "b"])
    revise(shop.facility)
    assert verdicts(shop) == [("exceeded", 100)]


def test_a_first_entry_after_the_closed_months_can_still_make_them_unknown(shop):
    opening(shop, "2024-12", 5, operation="a")
    cap(shop, 60, period="month")
    shop.close("2024-12-31")
    assert verdicts(shop) == [("compliant", 5)]
    use(shop, "2025-02", 100, line="b")
    revise(shop.facility)
    assert verdicts(shop) == [("incomplete", 5)]


def test_a_result_stands_alone_and_cannot_be_changed(shop):
    entry = use(shop, "2024-12", 100)
    cap(shop, 1, limit_unit="ton", period="month")
    shop.close("2024-12-31")
    (result,) = results(shop)
    shop.void("usage", entry)
    found = shop.api().get(f"cap-results/{result.pk}/").json()
    assert [(step["numbers"], step["result"]) for step in found["workings"][:3]] == [
        ("100 × 0.5 × (1 − 0)", "50 kg"),
        ("50", "50 kg"),
        ("50 ÷ 907.18474", "0.05511557 ton"),
    ]
    assert found["inputs"]["uses"]["a"][0]["mass_kg"] == "100"
    with pytest.raises(DatabaseError), transaction.atomic():
        CapResult.objects.update(value=Decimal(0))


def test_a_months_close_reads_that_month_alone_however_long_the_history(db):
    def month_end_queries(code, first, count):
        plant = set_up(Plant(code))
        run(plant, first, count)
        cap(plant, 600, effective_from=f"{first}-01")
        plant.close("2024-12-30")
        with CaptureQueriesContext(connection) as made:
            plant.close("2024-12-31")
        reads = [q["sql"] for q in made if q["sql"].startswith('SELECT "records_usage"')]
        assert len(reads) == 1
        assert "2024-12-01" in reads[0]
        return len(made)

    assert month_end_queries("young", "2023-12", 13) == month_end_queries("old", "2021-01", 48)


@pytest.mark.parametrize(
    ("slug", "item", "field"),
    [
        ("caps", {"limit": 0}, "limit"),
        ("caps", {"pollutant": "named_hap"}, "cas"),
        ("caps", {"pollutant": "named_hap", "cas": "108-88-4"}, "cas"),
        ("caps", {"cas": TOLUENE}, "cas"),
        ("caps", {"operation": "a", "group": "g"}, "group"),
        ("caps", {"effective_to": "2020-01-01"}, "effective_to"),
        ("opening-totals", {"month": "2024-01"}, "month"),
        ("opening-totals", {"month": "2190-01"}, "month"),
        ("opening-totals", {"voc_emitted": -1}, "voc_emitted"),
        ("opening-totals", {"voc_used": 1}, "voc_used"),
        ("opening-totals", {"haps": [{"cas": TOLUENE, "emitted": 1}] * 2}, "haps"),
        (
            "opening-totals",
            {"haps_emitted": 1, "haps": [{"cas": TOLUENE, "emitted": 2}]},
            "haps_emitted",
        ),
        ("operation-groups", {"operations": []}, "operations"),
    ],
)
def test_a_record_that_cannot_stand_is_refused_by_field(shop, slug, item, field):
    shop.add("operation-groups", code="g", name="G", operations=["a"])
    opening(shop, "2024-01", 5)
    named = {"code": "x", "name": "X"}
    terms = {"pollutant": "voc", "limit": 1, "limit_unit": "kg", "period": "month"}
    sound = {
        "caps": named | terms | {"effective_from": "2024-01-01"},
        "opening-totals": {"month": "2024-02", "unit": "kg", "voc_emitted": 5},
        "operation-groups": named | {"operations": ["a"]},
    }[slug]
    answer = shop.api().post(f"{slug}/", sound | item, format="json")
    assert (answer.status_code, list(answer.json())) == (400, [field])
    assert shop.api().post(f"{slug}/", sound, format="json").status_code == 201


MONTHS = months("2024-01", 15)
ACTIONS = ("use", "idle", "opening", "void", "sheet", "cap", "end", "recover", "close", "close")
STEP = st.tuples(
    st.sampled_from(ACTIONS), st.sampled_from(MONTHS), st.sampled_from("ab"), st.integers(1, 99)
)


def take(plant, action, month, line, number):
    slugs = ("usage", "opening-totals", "idle-days", "caps")
    live = [(slug, each) for slug in slugs for each in plant.records(slug).filter(voided=False)]
    if action == "use":
        use(plant, month, number, line, "paint" if number % 3 else "wash")
    elif action == "idle":
        plant.add("idle-days", operation=line, date=f"{month}-01", through="2025-03-31")
    elif action == "opening" and not plant.records("opening-totals").filter(month=month):
        opening(plant, month, number, operation=line if number % 2 else None)
    elif action == "void" and live:
        plant.void(*live[number % len(live)])
    elif action == "sheet":
        share = f"0.{number % 5 + 1}"
        plant.correct("formulations", plant.records("formulations")[0], voc_weight_fraction=share)
    elif action == "cap":
        code, scope = f"c{plant.records('caps').count()}", line if number % 2 else None
        cap(
            plant, number, code, pollutant="each_hap", operation=scope, effective_from=f"{month}-09"
        )
    elif action == "end" and not (first := plant.records("caps")[0]).voided:
        plant.correct("caps", first, effective_to=f"{month}-15")
    elif action == "recover":
        solvent = {"quantity": number, "unit": "L", "density": 1, "density_unit": "kg/L"}
        plant.add("recoveries", device="ads", date=f"{month}-20", **solvent)
    elif action == "close":
        plant.close(whole(month)["through"] if number % 2 else f"{month}-12")


def current(plant):
    return [(r.cap_id, r.period_end, r.snapshot, r.status, r.value) for r in results(plant)]


@settings(max_examples=8)
@given(st.lists(STEP, min_size=8, max_size=16))
def test_closing_step_by_step_gives_what_closing_from_scratch_does(db, steps):
    with transaction.atomic():
        plant = set_up(Plant())
        adsorber(plant, 1)
        run(plant, "2024-03", 6)
        cap(plant, 400, effective_from="2024-01-01")
        plant.close("2024-09-30")
        for step in steps:
            take(plant, *step)
        plant.close("2025-03-31")
        stepwise, stored = current(plant), CapResult.objects.count()
        assert verify(plant.facility).problems == []

        # Forget every place kept, so that each month is added up and judged again.
        MonthTally.objects.all().delete()
        CloseState.objects.update(engine_version=0)
        plant.close("2025-03-31")
        assert (current(plant), CapResult.objects.count()) == (stepwise, stored)
        transaction.set_rollback(True)
