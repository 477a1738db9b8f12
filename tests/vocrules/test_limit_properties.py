"""What must hold of every limit on random plants, and their headroom."""

import random
from datetime import date
from decimal import Decimal

import pytest

import vocrules
from tests.vocrules.build import adsorber, march, oxidizer, sheet, stack_test, use
from tests.vocrules.permits import LINE, TOLUENE, XYLENE, holding, ledger, limit, line, result
from vocrules import Material, Period, Reclaim, Scope, codec
from vocrules.periods import DAY, days

ALL, FIRST, LAST = Scope(), date(2025, 1, 20), march(10)
MATERIALS = [
    holding({TOLUENE: "0.1"}, "paint", density="1.25"),
    holding({XYLENE: "0.2"}, "rich", voc="0.4", density="1.6", water="0.05"),
    holding({TOLUENE: "1"}, "thinner", "diluent", voc="1", solids=None, density="0.8"),
    holding({}, "wash", "cleanup", voc="1", solids=None, density="0.8"),
]
DENSITIES = {each.code: each.formulations[0].density for each in MATERIALS}
LIMITS = [
    limit("mass", 90, "day", ALL),
    limit("mass", 900, "45_days", ALL, "lb"),
    limit("mass", 90, "calendar_year", ALL, substance="each_hap", reclaim_credit=True),
    limit("volume", 900, "7_days", less_water=True),
    limit("hours", 300, "2_months", ALL),
    limit("mass_per_hour", 3, "month", ALL),
    limit("content", "0.5", "30_days", ALL, per="solids"),
    limit("content", "0.45", "month", ALL, judged="each_coating"),
    limit("content", "0.4", "7_days", judged="each_category"),
    limit("reduction", 40, "2_months", substance="organic_haps"),
]


def random_entries(rng):
    return [
        use(rng.randint(1, 40), code, day, controlled=rng.random() < 0.9)
        for day in days(FIRST, LAST)
        for code in DENSITIES
        if rng.random() < 0.4
    ]


def random_ledger(seed, change=lambda rng, entries: entries):
    rng, other_rng = random.Random(seed), random.Random(seed + 1)
    own, theirs = (change(other_rng, random_entries(rng)) for _ in range(2))
    hours = dict.fromkeys(days(FIRST, LAST), 8)
    cold = [Period(day, day) for day in rng.sample(days(FIRST, LAST), 5)]
    devices = [oxidizer(stack_test(), deviation_days=cold)]
    if seed % 2:
        readings = [(day, "0.5") for day in days(FIRST, LAST)]
        devices = [adsorber(*readings, lines=("line", "other"))]
    reclaims = [Reclaim(march(2), "thinner", Decimal(3), "L")]
    others = [line(theirs, "other", hours)]
    return ledger(own, MATERIALS, devices, others, hours=hours, reclaims=reclaims)


def outcomes(books):
    return [
        vocrules.evaluate(vocrules.gather(books, each, period))
        for each in LIMITS
        for period in each.periods(march(8 if each.window.is_daily else 31))
    ]


def shuffled(rng, entries):
    return rng.sample(entries, len(entries))


def in_other_units(rng, entries):
    def typed(entry):
        kg = entry.quantity * DENSITIES[entry.material]
        amounts = [(kg, "kg"), (kg / Decimal("0.45359237"), "lb"), (entry.quantity * 1000, "mL")]
        quantity, unit = rng.choice([*amounts, (entry.quantity / Decimal("3.785411784"), "gal")])
        return entry._replace(quantity=quantity, unit=unit)

    return list(map(typed, entries))


def split(rng, entries):
    shares = Decimal("0.3"), Decimal("0.7")
    return [each._replace(quantity=each.quantity * share) for each in entries for share in shares]


@pytest.mark.parametrize("change", [shuffled, in_other_units, split])
@pytest.mark.parametrize("seed", range(4))
def test_order_units_and_splitting_change_nothing(seed, change):
    assert outcomes(random_ledger(seed, change)) == outcomes(random_ledger(seed))


@pytest.mark.parametrize("seed", range(2))
def test_a_window_is_the_same_whichever_were_gathered_before_it(seed):
    shared = random_ledger(seed)
    outcomes(shared)
    for each in LIMITS:
        period = each.period_on(march(7))
        alone = vocrules.gather(random_ledger(seed), each, period)
        assert codec.dumps(vocrules.gather(shared, each, period)) == codec.dumps(alone)


@pytest.mark.parametrize("length", [2, 7, 31, 45])
def test_a_rolling_mass_is_the_sum_of_its_days(length):
    books = random_ledger(length)
    daily, rolling = (
        limit("mass", 1, p, ALL, first=date(2024, 12, 1)) for p in ("day", f"{length}_days")
    )
    by_day = {r.snapshot.end: r.outcome.value for r in vocrules.assess(books, daily, LAST)}
    for period in rolling.periods(LAST, FIRST):
        value = vocrules.evaluate(vocrules.gather(books, rolling, period)).value
        assert float(value) == pytest.approx(float(sum(map(by_day.get, days(*period)))))


@pytest.mark.parametrize("bounded", LIMITS)
def test_the_workings_of_a_busy_plant_can_be_done_over(bounded):
    entries, hours = random_entries(random.Random(5)), dict.fromkeys(days(FIRST, LAST), 8)
    devices = [oxidizer(stack_test(), deviation_days=[Period(march(1), march(3))])]
    others = [line(entries[::2], "other", hours)]
    assert result(bounded, entries, MATERIALS, devices=devices, others=others, hours=hours).workings


CAP = vocrules.Cap("voc", Decimal(30), "kg", vocrules.Window("month", 12), LINE, march(1))


@pytest.mark.parametrize(
    ("bounded", "material", "room"),
    [
        (limit("mass", 30), "paint", (0, 50)),
        (limit("mass", 30, "30_days"), "wash", (0, 10)),
        (limit("mass", 19), "paint", (None, None)),
        (CAP, "thinner", (0, 12.5)),
        (limit("volume", 130), "paint", (0, 30)),
        (limit("volume", 130), "wash", (0, None)),
        (limit("hours", 9), "paint", (0, None)),
        (limit("mass_per_hour", 3, "day"), "paint", (0, 20)),
        (limit("content", "0.3"), "thinner", (0, 20)),
        (limit("content", "0.15"), "lean", (100, None)),
        (limit("content", "0.3", judged="each_coating"), "thinner", (0, 20)),
        (limit("content", "0.15", judged="each_coating"), "lean", (None, None)),
    ],
)
def test_headroom(bounded, material, room):
    books = ledger([use(100)], [Material("lean", "coating", [sheet("0.1")])], hours={3: 8})
    found = vocrules.headroom(books, bounded, march(3), material, digits=6)
    assert found == tuple(
        each and pytest.approx(Decimal(each), rel=Decimal("1e-5")) for each in room
    )


def test_headroom_passes_over_days_not_yet_entered_and_needs_a_line():
    plant = vocrules.Plant([line([use(100)], idle=())], MATERIALS)
    assert vocrules.headroom(plant, limit("volume", 130), march(9), "paint") == (
        0,
        Decimal("29.9999999"),
    )
    with pytest.raises(vocrules.InvalidInput, match="operation"):
        vocrules.headroom(plant, limit("volume", 130, scope=ALL), march(9), "paint")


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("period", ["month", "7_days"])
def test_the_most_that_headroom_gives_passes_and_a_little_more_does_not(seed, period):
    books, day = random_ledger(seed), LAST - DAY
    bounded = limit("mass", 900, period, ALL, substance="all_haps")
    most = vocrules.headroom(books, bounded, day, "rich", digits=4, operation="line").at_most_l

    def status(litres):
        plant = books.plant_of("line", march(1)).with_entries("line", [use(litres, "rich", day)])
        return vocrules.evaluate(vocrules.gather(plant, bounded, bounded.period_on(day))).status

    assert (status(most), status(most * Decimal("1.002"))) == ("compliant", "exceeded")
