"""Limits on mass, volume, hours, mass per hour and reduction: their windows, records and terms."""

from datetime import date
from decimal import Decimal

import pytest

import vocrules
from tests.vocrules.build import adsorber, lab, march, oxidizer, paint, sheet, stack_test, use
from tests.vocrules.permits import (
    ACETONE,
    LINE,
    M_XYLENE,
    TOLUENE,
    XYLENE,
    holding,
    judge,
    ledger,
    limit,
    line,
    result,
)
from vocrules import Amount, Material, Opening, Period, Reclaim, Rule, Scope, Stated, codec
from vocrules.periods import DAY

ALL, FEB = Scope(), date(2025, 2, 1)
UNKNOWN = Material("new", "coating")
POWDER = Material("dust", "powder", [sheet("0.01")])
OXIDIZER = [oxidizer(stack_test())]  # R = 0.81


def reclaim(quantity, material="paint", unit="L", day=20):
    return Reclaim(march(day), material, Decimal(quantity), unit)


def opening(emitted, itemised=False, haps=None, **stated):
    masses = {"voc": emitted, **(haps or {})}
    amounts = {key: Amount(Decimal(kg), Decimal(kg)) for key, kg in masses.items()}
    return Opening(1, amounts, itemised, Stated(**{k: Decimal(v) for k, v in stated.items()}))


@pytest.mark.parametrize(
    ("measure", "terms", "field"),
    [
        ("weight", {"unit": "kg"}, "measure"),
        ("mass", {"unit": "gal"}, "limit_unit"),
        ("content", {"unit": "kg/kg"}, "limit_unit"),
        ("content", {"unit": "lb/gal", "per": "solids_mass"}, "limit_unit"),
        ("mass", {"bound": -1}, "limit"),
        ("reduction", {"bound": 101}, "limit"),
        ("reduction", {"before_control": True}, "before_control"),
        ("reduction", {"substance": "each_hap"}, "substance"),
        ("reduction", {"reclaim_credit": True}, "reclaim_credit"),
        ("mass", {"substance": "toluene"}, "substance"),
        ("volume", {"substance": "all_haps"}, "substance"),
        ("volume", {"before_control": True}, "before_control"),
        ("volume", {"reclaim_credit": True}, "reclaim_credit"),
        ("hours", {"materials": ("coating",)}, "materials"),
        ("mass", {"materials": ("ink",)}, "materials"),
        ("mass", {"less_water": True}, "less_water"),
        ("mass", {"per": "solids"}, "per"),
        ("mass", {"judged": "each_coating"}, "judged"),
        ("mass", {"reclaim_credit": True, "period": "30_days"}, "reclaim_credit"),
        ("mass", {"before_control": True, "credit_in_deviation": True}, "credit_in_deviation"),
        ("mass", {"first": 5, "last": 4}, "effective_to"),
        ("content", {"per": ""}, "per"),
        ("content", {"judged": "apart"}, "judged"),
        ("content", {"reclaim_credit": True}, "reclaim_credit"),
        (
            "content",
            {"reclaim_credit": True, "per": "solids", "judged": "each_coating"},
            "reclaim_credit",
        ),
        ("content", {"categories": {"clear": 1}}, "category_limits"),
        ("content", {"categories": {"a": 1, "A ": 2}, "judged": "each_coating"}, "category_limits"),
        (
            "content",
            {"transfer_efficiencies": (vocrules.ApprovedEfficiency("dip", 1, ""),)},
            "transfer_efficiencies",
        ),
    ],
)
def test_a_combination_that_means_nothing_is_refused_naming_the_field(measure, terms, field):
    with pytest.raises(vocrules.InvalidInput) as refusal:
        limit(measure, **{"bound": 1, **terms})
    assert refusal.value.field == field


@pytest.mark.parametrize(
    ("period", "first", "count"),
    [
        ("day", (march(30), march(30)), 4),
        ("30_days", (march(1), march(30)), 4),
        ("month", (march(1), march(31)), 2),
        ("calendar_year", (date(2025, 1, 1), march(31)), 2),
        ("24_months", (date(2023, 4, 1), march(31)), 2),
    ],
)
def test_each_day_or_month_that_the_dates_touch_has_a_whole_window(period, first, count):
    bounded = limit("mass", 1, period, first=30, last=date(2025, 4, 2))
    periods = list(bounded.periods(date(2026, 1, 1)))
    assert (periods[0], len(periods)) == (first, count)
    assert bounded.last_period_by(date(2026, 1, 1)) == periods[-1]
    assert bounded.last_period_by(march(29)) is None


@pytest.mark.parametrize(("day", "end"), [(1, date(2026, 2, 28)), (2, date(2026, 3, 31))])
def test_a_rule_may_ask_for_twelve_whole_months_first(day, end):
    bounded = limit("mass", 1, "12_months", first=day, rule=Rule(whole_windows=True))
    assert next(bounded.periods(date(2027, 1, 1))) == (bounded.effective_from, end)


def test_equal_passes_unless_the_limit_is_strict_and_zero_is_a_limit():
    assert judge(limit("mass", 20), [use(100)]) == ("compliant", 20)
    assert judge(limit("mass", 20, strict=True), [use(100)]) == ("exceeded", 20)
    assert judge(limit("mass", "19.999999"), [use(100)]) == ("exceeded", 20)
    assert judge(limit("mass", 0), []) == ("compliant", 0)
    assert judge(limit("reduction", 81), [use(1)], devices=OXIDIZER) == ("compliant", 81)
    assert judge(limit("reduction", 81, strict=True), [use(1)], devices=OXIDIZER)[0] == "exceeded"
    assert judge(limit("reduction", 82), [use(1)], devices=OXIDIZER)[0] == "exceeded"


@pytest.mark.parametrize(
    ("measure", "unit", "value"),
    [
        ("mass", "lb", 44.092452),
        ("mass", "ton", 0.022046),
        ("volume", "gal", 26.417205),
        ("mass_per_hour", "lb/h", 11.023113),
        ("content", "lb/gal", 1.669081),
        ("content", "g/L", 200),
    ],
)
def test_a_value_is_in_the_limit_s_unit(measure, unit, value):
    assert judge(limit(measure, 999, unit=unit), [use(100)], hours={3: 4}) == ("compliant", value)


def test_which_materials_count():
    entries = [use(100), use(10, "thinner"), use(5, "wash"), use(100, "dust")]
    assert judge(limit("mass", 99), entries, [POWDER]) == ("compliant", 20 + 8 + 5 + 1)
    assert judge(limit("volume", 999), entries, [POWDER]) == ("compliant", 110)
    assert judge(limit("mass", 99, materials=("cleanup",)), entries, [POWDER]) == ("compliant", 5)
    assert judge(limit("mass", 9, materials=("cleanup",)), [use(1, "new")], [UNKNOWN]) == (
        "compliant",
        0,
    )


def test_before_control_judges_what_was_used_and_needs_nothing_of_the_device():
    assert judge(limit("mass", 5), [use(100)], devices=OXIDIZER) == ("compliant", 3.8)
    before = limit("mass", 5, before_control=True)
    assert judge(before, [use(100)], devices=OXIDIZER) == ("exceeded", 20)
    assert judge(before, [use(10)], devices=[adsorber((3, 99))]) == ("compliant", 2)


def test_with_a_period_in_days_r_is_that_of_each_day():
    tested, entries = [oxidizer(stack_test(10))], [use(100), use(100, day=10)]
    assert judge(limit("mass", 99), entries, devices=tested) == ("compliant", 7.6)
    for period, on in (("30_days", 10), ("90_days", date(2025, 4, 5))):
        found = judge(limit("mass", 99, period), entries, on=on, devices=tested)
        assert found == ("compliant", 23.8, "no_valid_stack_test")
    recovering = [adsorber((3, 5), (4, 10))]
    assert judge(limit("mass", 99), [use(100)], devices=recovering) == ("compliant", 5)
    assert judge(limit("mass", 99, "7_days"), [use(100)], on=5, devices=recovering) == (
        "compliant",
        15,
    )


def test_a_total_for_several_days_counts_in_a_window_that_holds_it_whole():
    entries, week = [use(100, through=5)], limit("mass", 99, "7_days")
    found = [judge(week, entries, on=day) for day in (2, 4, 5, 9, 10, 12)]
    unknown = ("incomplete", 0, "no_daily_figures")
    assert found == [("compliant", 0), unknown, *[("compliant", 20)] * 2, unknown, ("compliant", 0)]
    assert judge(limit("volume", 999, "day"), entries) == unknown
    assert judge(limit("hours", 24, "day"), entries, hours={3: 8}) == ("compliant", 8)
    found = judge(week, entries, on=6, devices=[adsorber((3, 5))])
    assert found == ("incomplete", 20, "no_daily_figures")


def test_an_unknown_entry_blocks_only_a_limit_that_needs_what_is_missing():
    assert judge(limit("volume", 9), [use(5, "new")], [UNKNOWN]) == ("compliant", 5)
    unknown = ("incomplete", 0, "no_formulation")
    assert judge(limit("volume", 9), [use(5, "new", unit="kg")], [UNKNOWN]) == unknown
    assert judge(limit("volume", 9, less_water=True), [use(5, "new")], [UNKNOWN]) == unknown
    assert judge(limit("mass", 9), [use(5, "new")], [UNKNOWN]) == unknown
    changing = [paint(sheet(), sheet("0.3", since=4))]
    assert judge(limit("volume", 9), [use(5, through=5)], changing) == ("compliant", 5)
    assert judge(limit("mass", 9), [use(5, through=5)], changing)[2] == "change_within_span"


def test_volume_less_water_leaves_exempt_solvent_in():
    wet = [paint(water="0.3", exempt_volume_fraction="0.1")]
    assert judge(limit("volume", 70, less_water=True), [use(100)], wet) == ("compliant", 70)


def test_an_amount_is_exceeded_if_its_known_part_is_unless_a_credit_is_held_back():
    over = "over_while_incomplete"
    assert judge(limit("mass", 19), [use(100)], idle=()) == ("exceeded", 20, "missing_days", over)
    assert judge(limit("mass", 20), [use(100)], idle=()) == ("incomplete", 20, "missing_days")
    found = judge(limit("mass", 19), [use(100)], devices=[adsorber((3, 21))])
    assert found == ("incomplete", 20, over, "recovery_exceeds_use")
    assert judge(limit("reduction", 50), [use(100)], idle=()) == ("incomplete", 0, "missing_days")


def test_an_unknown_mass_of_a_kind_that_does_not_count_still_puts_a_recovery_in_doubt():
    entries, materials = [use(100), use(50, "rinse")], [Material("rinse", "cleanup")]
    found = judge(limit("reduction", 50), entries, materials, devices=[adsorber((3, 15))])
    assert found == ("incomplete", None, "no_formulation")


@pytest.mark.parametrize("period", ["2_months", "40_days"])
def test_every_line_of_the_scope_accounts_for_its_days_as_in_mass_totals(period):
    bounded = limit("mass", 99, period, ALL)
    found = judge(bounded, [use(1)], on=31, others=[line(code="other", idle=())])
    assert found == ("incomplete", 0.2, "missing_days")
    assert judge(bounded, [use(1)], on=31, since=None) == ("incomplete", 0.2, "unknown_months")
    new = line([use(1)], "new", since=None)
    found = judge(bounded, [use(1, day=date(2024, 1, 1))], on=31, others=[new])
    assert found == ("compliant", 0.2, "line_begins")


def test_hours_are_added_over_the_lines_and_a_day_of_use_needs_them():
    both = {"others": [line([use(1)], "other", {3: 5})]}
    assert judge(limit("hours", 15, scope=ALL), [use(1)], hours={3: 8, 9: 2}, **both) == (
        "compliant",
        15,
    )
    assert judge(limit("hours", 99, scope=ALL), [use(1)], **both) == ("incomplete", 5, "no_hours")
    assert judge(limit("hours", 99), [use(1, "wash")]) == ("compliant", 0)
    assert judge(limit("hours", 99), [use(1, through=4)], hours={3: 8})[2] == "no_hours"
    weekends = [vocrules.IdleWeekdays(date.min, (6, 7))]
    found = judge(
        limit("hours", 99, "3_days"), [use(1, day=1, through=3)], hours={3: 8}, idle=weekends
    )
    assert found == ("compliant", 8)


def test_mass_per_hour_adds_each_line_s_own_rate_over_its_days_of_use():
    hourly, other = limit("mass_per_hour", 7, scope=ALL), line([use(50)], "other", {3: 2})
    assert judge(hourly, [use(100)], hours={3: 10, 4: 24}, others=[other]) == ("compliant", 2 + 5)
    assert judge(hourly, [use(100), use(10, "wash", 4)], hours={3: 10, 4: 24}) == ("compliant", 3)
    assert judge(hourly, [], hours={3: 10}) == ("not_operated", None)
    unknown = ("incomplete", None, "no_hours")
    assert judge(hourly, [use(100)]) == judge(hourly, [use(100)], hours={3: 0}) == unknown
    assert judge(hourly, [use(1, "wash")], hours={3: 8}, others=[other]) == unknown


def test_a_reduction_weighs_by_mass_and_needs_some_of_the_substance():
    entries = [use(300), use(100, controlled=False)]
    assert judge(limit("reduction", 60), entries, devices=OXIDIZER) == ("compliant", 60.75)
    assert judge(limit("reduction", 60), entries, [paint(voc="0")]) == ("not_operated", None)


@pytest.mark.parametrize(
    ("substance", "kg", "subject"),
    [
        ("each_hap", 12, XYLENE),
        ("all_haps", 24, ""),
        ("organic_haps", 22, ""),
        (XYLENE, 12, ""),
        (M_XYLENE, 6, ""),
        (ACETONE, 5, ""),
        ("71-43-2", 0, ""),
    ],
)
def test_substances(substance, kg, subject):
    shares = {
        XYLENE: "0.06",
        M_XYLENE: "0.06",
        TOLUENE: "0.1",
        "7789-06-2": "0.02",
        ACETONE: "0.05",
    }
    found = result(limit("mass", 99, substance=substance), [use(100)], [holding(shares)]).outcome
    assert (found.status, found.value, found.subject) == ("compliant", kg, subject)


def test_unstated_substances_are_not_zero():
    unknown = ("incomplete", 0, "haps_unknown")
    assert judge(limit("mass", 9, substance="all_haps"), [use(1)]) == unknown
    assert judge(limit("mass", 9, substance="all_haps"), [use(1)], [holding({})]) == (
        "compliant",
        0,
    )
    only_haps = [holding(None, haps={TOLUENE: "0.1"})]
    assert judge(limit("mass", 9, substance=XYLENE), [use(1)], only_haps) == ("compliant", 0)
    assert judge(limit("mass", 9, substance=ACETONE), [use(1)], only_haps) == unknown


@pytest.mark.parametrize(
    ("substance", "kg"), [("each_hap", 12), (XYLENE, 12), (M_XYLENE, 6), (ACETONE, 5), ("voc", 20)]
)
def test_a_cap_counts_isomers_as_one_too(substance, kg):
    cap = vocrules.Cap(substance, Decimal(99), "kg", vocrules.Window("month"), LINE, march(1))
    materials = [holding({XYLENE: "0.06", M_XYLENE: "0.06", ACETONE: "0.05"})]
    assert judge(cap, [use(100)], materials) == ("compliant", kg)
    assert judge(cap, [use(100)])[2:] == (() if substance == "voc" else ("haps_unknown",))
    opened = {(march(1), LINE): opening(20, True, {XYLENE: 6, M_XYLENE: 6, ACETONE: 5})}
    assert judge(cap, [], openings=opened) == ("compliant", kg)


def test_a_reclaim_is_credited_with_the_least_content_and_the_highest_r():
    less, materials = (
        limit("mass", 99, reclaim_credit=True),
        [paint(sheet(), sheet("0.4", since=9))],
    )
    entries = [use(100, controlled=False), use(100, day=10)]
    for each in (reclaim(50), reclaim(50_000, unit="g")):
        found = judge(less, entries, materials, devices=OXIDIZER, reclaims=[each])
        assert found == ("compliant", round(20 + 40 * 0.19 - 50 * 0.2 * 0.19, 6))
    assert judge(limit("mass", 99), [use(100)], reclaims=[reclaim(50)]) == ("compliant", 20)
    assert judge(less, [use(100)], reclaims=[reclaim(100)]) == ("compliant", 0)


def test_a_reclaim_never_lowers_a_denominator_and_counts_only_with_its_kind():
    content = limit("content", 1, per="solids", reclaim_credit=True)
    reclaims = [reclaim(50), reclaim(5, "wash")]
    assert judge(content, [use(100)], reclaims=reclaims) == ("compliant", 0.2)
    hourly = limit("mass_per_hour", 9, reclaim_credit=True)
    assert judge(hourly, [use(100)], reclaims=reclaims[:1], hours={3: 5}) == ("compliant", 2)


def test_more_reclaimed_than_used_on_a_line_in_the_window_is_incomplete():
    entries, records = [use(10), use(10, day=FEB)], {"reclaims": [reclaim(15)]}
    found = judge(limit("mass", 1, reclaim_credit=True), entries, **records)
    assert found == ("incomplete", 2, "over_while_incomplete", "reclaim_exceeds_use")
    assert judge(limit("mass", 1, "2_months", reclaim_credit=True), entries, **records) == (
        "compliant",
        1,
    )
    others = [line([use(100)], "other")]
    found = judge(
        limit("mass", 99, scope=ALL, reclaim_credit=True), entries, others=others, **records
    )
    assert found == ("incomplete", 22, "reclaim_exceeds_use")


@pytest.mark.parametrize("scope", [LINE, ALL])
@pytest.mark.parametrize(("stated", "counted"), [(30, 30), (15, 15), (5, 10)])
def test_a_reclaim_comes_off_its_month_s_entries_and_never_off_an_opening_total(
    scope, stated, counted
):
    amounts = {"voc": Amount(Decimal(stated), Decimal(stated))}
    openings = {(march(1), scope): Opening(1, amounts, False, Stated(solids_l=Decimal(50)))}
    records = {"reclaims": [reclaim(50)], "openings": openings}
    mass = limit("mass", 99, scope=ALL, reclaim_credit=True)
    content = limit("content", 9, scope=ALL, per="solids", reclaim_credit=True)
    assert judge(mass, [use(100)], **records)[1] == counted
    assert judge(content, [use(100)], **records)[1] == counted / 50


FULL = {"voc_used_kg": 100, "volume_l": 400, "solids_l": 150, "hours": 16}


@pytest.mark.parametrize("scope", [LINE, ALL])
@pytest.mark.parametrize(
    ("measure", "terms", "value", "needs"),
    [
        ("mass", {"before_control": True}, 120, "voc_used_kg"),
        ("volume", {}, 500, "volume_l"),
        ("hours", {}, 20, "hours"),
        ("mass_per_hour", {}, 2.5, "hours"),
        ("content", {"per": "solids"}, 0.25, "solids_l"),
        ("content", {"per": "material_volume"}, 0.24, "voc_used_kg"),
        ("reduction", {"bound": 50}, 58.333333, "voc_used_kg"),
    ],
)
def test_an_opening_total_serves_only_with_the_figures_it_states(
    measure, terms, value, needs, scope
):
    bounded = limit(measure, **{"bound": 999, **terms}, period="2_months", scope=scope)

    def with_opening(**stated):
        openings = {(FEB, scope): opening(30, **stated)}
        return judge(bounded, [use(100)], hours={3: 4}, since=None, openings=openings)

    assert with_opening(**FULL) == ("compliant", value)
    lacking = with_opening(**{key: each for key, each in FULL.items() if key != needs})
    assert lacking[0] == "incomplete" and lacking[2:] == ("opening_lacks_figures", "unknown_months")


@pytest.mark.parametrize(
    "bounded",
    [
        limit("mass", 999, "40_days"),
        limit("content", 9, "2_months", per="solids", judged="each_category"),
        limit("content", 9, "2_months"),
        limit("volume", 999, "2_months", materials=("cleanup",)),
        limit("volume", 999, "2_months", less_water=True),
        limit("mass", 999, "2_months", substance=ACETONE),
    ],
)
def test_what_an_opening_total_cannot_serve(bounded):
    openings = {(FEB, LINE): opening(30, True, **FULL)}
    found = judge(bounded, [use(100)], [holding({})], since=None, openings=openings)
    assert found[0] == "incomplete" and "unknown_months" in found


def test_an_opening_total_gives_organic_haps_only_where_it_names_them_all():
    bounded, haps = limit("mass", 99, substance="organic_haps"), {TOLUENE: 3, "7789-06-2": 1}
    for itemised, found in ((True, ("compliant", 3)), (False, ("incomplete", 0))):
        openings = {(march(1), LINE): opening(30, itemised, haps | {"all_haps": 4})}
        assert judge(bounded, [], idle=(), openings=openings)[:2] == found


def test_of_entries_and_an_opening_total_the_worse_counts():
    def worse(bounded, stated, earlier=()):
        entries = [use(100), *earlier]
        return judge(bounded, entries, openings={(march(1), LINE): stated})

    assert worse(limit("mass", 99), opening(30)) == ("compliant", 30)
    assert worse(limit("mass", 99), opening(10)) == ("compliant", 20, "entries_above_opening")
    content = limit("content", 9, "2_months", per="solids")
    assert worse(content, opening(30, solids_l=300)) == ("compliant", 0.4, "entries_above_opening")
    assert worse(content, opening(5, solids_l=10)) == ("compliant", 0.5)
    # Beside a much dirtier month, the smaller amount dilutes less, though its own ratio is lower.
    dirty = [use(10, day=FEB), use(100, "thinner", FEB)]
    assert worse(content, opening(1, solids_l=5), dirty) == ("compliant", 8.3)


def test_a_wider_opening_total_gives_no_line_its_mass_per_hour():
    others, openings = (
        [line([use(1)], "other", {3: 1}, since=None)],
        {(FEB, ALL): opening(1, hours=9)},
    )
    bounded = limit("mass_per_hour", 99, "2_months", ALL)
    found = judge(bounded, [use(1)], hours={3: 1}, since=None, others=others, openings=openings)
    assert found == ("incomplete", 0.4, "unknown_months")


def test_a_rule_s_recovery_is_a_share_of_all_volatiles_and_never_of_the_haps():
    shares = {TOLUENE: "0.4", ACETONE: "0.5"}
    materials = [holding(shares, voc="0.5", solids="0", exempt_volume_fraction="0.5")]
    bounded = limit("mass", 99, substance="organic_haps", rule=Rule(recovery_of_volatiles=True))
    assert judge(bounded, [use(1000)], materials, devices=[adsorber((3, 800))]) == ("compliant", 80)


def test_a_rule_may_allow_traces_take_blend_defaults_and_cite_itself():
    def hap_kg(shares, **rule):
        bounded = limit("mass", 99, substance="organic_haps", rule=Rule("63.3890", **rule))
        found = result(bounded, [use(1000)], [holding(shares)])
        assert {step.citation for step in found.workings} == {"63.3890"}
        return found.outcome.value

    assert hap_kg({TOLUENE: "0.0009"}) == Decimal("0.9")
    assert hap_kg({TOLUENE: "0.0009"}, without_traces=True) == 0
    assert hap_kg({"64742-95-6": "0.1"}) == 0 < hap_kg({"64742-95-6": "0.1"}, blend_defaults=True)


def test_a_lab_result_that_was_not_applied_is_pointed_out_on_a_content():
    materials = [paint(sheet(), lab(batch="B1"))]
    assert judge(limit("content", 1), [use(1)], materials)[2:] == ("method24_not_applied",)


def test_a_year_of_days_reads_two_months_of_entries_and_stores_a_few_sums():
    days = [date(2024, 1, 1) + DAY * each for each in range(500)]
    whole, read = ledger([use(5, day=day) for day in days]), set()

    def plant_of(code, month):
        read.add(month)
        return whole.plant_of(code, month)

    kept = vocrules.Ledger(
        whole.starts, {}, whole.tally_of, plant_of, whole.material_of, whole.stretch_of
    )
    bounded = limit("mass", 365, "365_days")
    snapshot = vocrules.gather(kept, bounded, bounded.period_on(march(15)))
    assert read == {date(2024, 3, 1), march(1)}
    assert len(codec.dumps(snapshot)) < 700 and vocrules.evaluate(snapshot).value == 365
    assert Period(snapshot.start, snapshot.end) == (date(2024, 3, 16), march(15))


def test_the_workings_are_in_the_limit_s_own_units():
    materials = [paint(density="10", density_unit="lb/gal")]
    entries = [use(100, unit="gal"), use(50, day=FEB, unit="gal")]
    bounded = limit("mass", "0.02", "2_months", unit="ton")
    steps = result(bounded, entries, materials, devices=OXIDIZER).workings
    assert [(step.numbers, step.result) for step in steps] == [
        ("100 × 10 × 0.2 × (1 − 0.81)", "38 lb"),
        ("19 + 38", "57 lb"),
        ("57 ÷ 2000", "0.0285 ton"),
        ("0.0285 > 0.02 ton", "does not meet the limit"),
    ]
    assert steps[1].note == "In this order: line, February 2025; line, March 2025."
