"""Months added up over lines and windows, and caps on them."""

from datetime import date
from decimal import Decimal

import pytest

from vocrules import Cap, Ledger, Scope, Tally, Window, evaluate, explain, gather
from vocrules.limits.findings import ByLine, Finding, merged, on_month
from vocrules.measures import caps
from vocrules.measures.emissions import Amount, Emissions, Use
from vocrules.measures.totals import Month, Opening, Part, Start, month_of, starts, total_of
from vocrules.periods import months_ending

JAN, FEB, MAR = (date(2025, month, 1) for month in (1, 2, 3))
TOLUENE = "108-88-3"


def amounts(voc, **others):
    return {name: Amount(Decimal(kg), Decimal(kg)) for name, kg in {"voc": voc, **others}.items()}


def entered(voc, *codes, **others):
    return Emissions(amounts(voc, **others), tuple(ByLine(code, "a") for code in codes))


def judge(limit, unit, months):
    return evaluate(caps.CapSnapshot(caps.Terms("voc", Decimal(limit), unit, 1), months, {}))


def gathered(limit, period, month, tally, openings):
    cap = Cap("voc", Decimal(limit), "kg", Window.named(period), Scope(), JAN)
    ledger = Ledger({"a": Start(date(2020, 1, 1), True)}, openings, lambda *_: tally)
    return gather(ledger, cap, cap.period_on(month))


def told(total):
    return [(note.code, note.operation, note.detail) for note in total.notes]


def test_a_window_is_the_month_and_the_eleven_before():
    window = months_ending(MAR)
    assert (len(window), window[0], window[-1]) == (12, date(2024, 4, 1), MAR)


def test_lines_there_from_the_first_month_or_with_an_opening_total_ran_before():
    first = {"first": date(2025, 2, 20), "earlier": JAN, "new": MAR, "opened": MAR}
    first |= {"only opened": None, "unused": None}
    assert starts(first, date(2025, 2, 3), ["opened", "only opened"]) == {
        "first": (FEB, True),
        "earlier": (JAN, True),
        "new": (MAR, False),
        "opened": (MAR, True),
        "only opened": (None, True),
    }


def test_a_month_holds_the_lines_that_had_begun_or_may_have_run():
    lines = {"a": Start(JAN, True), "b": Start(MAR, True), "c": Start(MAR, False)}
    lines["d"] = Start(None, True)
    month = month_of(FEB, lines, {"a": entered(5)}, {})
    assert month.parts == (Part("a", entered(5)), Part("b", None), Part("d", None))
    assert month_of(date(2024, 12, 1), lines, {}, {}).parts == ()
    opening = Opening(1, amounts(7), False)
    assert Part("a", None, opening) in month_of(date(2024, 12, 1), lines, {}, {"a": opening}).parts


@pytest.mark.parametrize(
    ("lines", "pointed_out"),
    [
        ({"a": Start(JAN, False), "b": Start(FEB, False)}, ["b"]),
        ({"a": Start(FEB, True), "b": Start(FEB, False)}, ["b"]),
        ({"a": Start(FEB, False), "b": Start(FEB, False)}, []),
        ({"a": Start(MAR, False), "b": Start(FEB, False)}, []),
        ({"a": Start(JAN, True), "b": Start(JAN, False)}, []),
    ],
)
def test_a_line_is_pointed_out_in_the_month_that_it_joins_others(lines, pointed_out):
    month = month_of(FEB, lines, dict.fromkeys(lines, entered(1)), {})
    assert [part.operation for part in month.parts if part.entered.notes] == pointed_out
    assert total_of([month]).notes == ()  # it hides nothing in a window that begins with it
    assert len(total_of([Month(JAN, (Part("a", entered(1)),)), month]).notes) == len(pointed_out)


def test_nothing_known_is_not_a_total_of_zero():
    idle = Month(FEB, (Part("a", Emissions({})),))
    assert total_of([Month(FEB, ())]).unknown
    assert not total_of([idle]).unknown
    still_open = total_of([idle], open_month=FEB)
    assert (still_open.unknown, still_open.complete, still_open.only_open) == (False, False, True)
    assert total_of([idle], open_month=MAR).complete


@pytest.mark.parametrize(
    ("stated", "counted", "noted"),
    [(9, 10, [("entries_above_opening", "a", "2025-02")]), (10, 10, []), (11, 11, [])],
)
def test_the_larger_of_an_opening_total_and_the_entries_counts(stated, counted, noted):
    part = Part(
        "a", entered(10, "missing_days", **{TOLUENE: 2}), Opening(1, amounts(stated), False)
    )
    total = total_of([Month(FEB, (part,))])
    assert (total.voc, told(total), total.complete) == ((counted, counted), noted, True)
    assert total.pollutants == {TOLUENE: (2, 2)}


def test_notes_on_one_matter_become_one_and_blocking_ones_come_first():
    days = [Finding("missing_days", "a", day, "a") for day in ("2025-01-05", "2025-02-07")]
    months = [on_month("unknown_months", month) for month in (date(2024, 10, 1), JAN, FEB, MAR)]
    notes = merged([on_month("line_begins", JAN), *days, *months])
    assert [(note.code, note.detail, note.blocking) for note in notes] == [
        ("missing_days", "2025-01-05, 2025-02-07", True),
        ("unknown_months", "2024-10, 2025-01 to 2025-03", True),
        ("line_begins", "2025-01", False),
    ]


@pytest.mark.parametrize(
    ("kg", "codes", "status"),
    [
        (10, [], "compliant"),
        (11, [], "exceeded"),
        (10, ["missing_days"], "incomplete"),
        (11, ["missing_days"], "exceeded"),
        (11, ["missing_days", "recovery_exceeds_use"], "incomplete"),
    ],
)
def test_a_gap_never_passes_a_cap_and_hides_no_certain_excess(kg, codes, status):
    months = [Month(FEB, (Part("a", entered(kg, *codes)),))]
    assert judge(10, "kg", months).status == status


def test_a_cap_s_snapshot_keeps_its_own_substance_alone():
    both = {TOLUENE: 2}
    openings = {(FEB, Scope(("a",))): Opening(1, amounts(10, **both), True)}
    kept = gathered(10, "month", FEB, Tally(entered(10, **both), ()), openings)
    assert kept.months[0].parts == (Part("a", entered(10), Opening(1, amounts(10), False)),)


@pytest.mark.parametrize(("count", "title"), [(1, "in the month"), (12, "in the twelve months")])
def test_a_cap_s_workings_show_the_last_month_s_uses_and_the_sum(count, title):
    use = Use("paint", Decimal(100), {"voc": Decimal("0.2")}, "ox", Decimal("0.75"))
    snapshot = gathered(100, Window("month", count).name, MAR, Tally(entered(5), (use,)), {})
    last, whole, verdict = explain(snapshot, evaluate(snapshot))
    assert (last.numbers, last.result) == ("100 × 0.2 × (1 − 0.75)", "5 kg")
    assert last.note == "In this order: paint (controlled)."
    assert (whole.title, whole.result) == (f"Emitted {title}", f"{5 * count} kg")
    assert verdict.numbers == f"{5 * count} ≤ 100 kg"


@pytest.mark.parametrize(
    ("unit", "value"), [("ton", 1), ("lb", 2000), ("kg", Decimal("907.18474"))]
)
def test_a_cap_s_value_is_in_its_own_unit(unit, value):
    months = [Month(FEB, (Part("a", entered("907.18474")),))]
    assert judge(1, unit, months).value == value
