"""Short ways to put a limit on a plant. Paint is 1 kg/L, with 0.2 kg of VOC and 0.5 L of solids."""

import re
from datetime import date
from decimal import Decimal

import vocrules
from tests.vocrules.build import ALWAYS_IDLE, march, paint, sheet, solvent
from vocrules import Contents, Ingredient, Ledger, Material, Operation, Scope, Window, codec
from vocrules.limits.permit import UNITS

LINE = Scope(("line",))
TOLUENE, XYLENE, M_XYLENE, ACETONE = "108-88-3", "1330-20-7", "108-38-3", "67-64-1"
LONG_AGO = vocrules.Period(date(2022, 1, 1), date(2022, 1, 1))


def limit(measure, bound, period="month", scope=LINE, unit=None, first=1, last=None, **more):
    if measure == "content":
        more.setdefault("per", "less_water")
        unit = unit or ("kg/kg" if more["per"].endswith("_mass") else "kg/L")
    if "categories" in more:
        pairs = more.pop("categories").items()
        more["category_limits"] = tuple(vocrules.CategoryLimit(a, Decimal(b)) for a, b in pairs)
    window, unit = Window.named(period), unit or UNITS[measure][-1]
    dates = march(first), last and march(last)
    return vocrules.Limit(measure, Decimal(bound), unit, window, scope, *dates, **more)


def holding(shares, code="paint", kind="coating", haps=None, **figures):
    """A material whose ingredients are these, by CAS number. None lists no ingredients."""

    def listed(rows):
        return tuple(Ingredient(cas, "", Decimal(share)) for cas, share in rows.items())

    stated = sheet(**figures)
    contents = Contents(None if shares is None else listed(shares), listed(haps or {}))
    return Material(code, kind, [stated], contents={stated: contents})


def in_category(category, code, **figures):
    return Material(code, "coating", [sheet(**figures)], category)


def line(entries=(), code="line", hours=None, idle=ALWAYS_IDLE, since=LONG_AGO, **more):
    hours = {march(day): Decimal(each) for day, each in (hours or {}).items()}
    return Operation(code, entries, [since] if since else [], idle, hours, **more)


def ledger(entries, materials=None, devices=(), others=(), openings=None, **records):
    usual = [paint(), solvent(), solvent("wash", "cleanup", "1")]
    materials = {each.code: each for each in (*usual, *(materials or ()))}
    plant = vocrules.Plant([line(entries, **records), *others], materials.values(), devices)
    return Ledger.of(plant, openings)


def result(bounded, entries, materials=None, on=3, **records):
    """Every result is also stored and loaded, and its workings are done over on a calculator."""
    books = ledger(entries, materials, **records)
    snapshot = vocrules.gather(books, bounded, bounded.period_on(march(on)))
    found = vocrules.Result(snapshot, vocrules.evaluate(snapshot))
    text = codec.Writer().dumps(snapshot)
    stored = vocrules.load_snapshot(bounded.measure, text)
    assert (codec.dumps(stored), vocrules.evaluate(stored)) == (text, found.outcome)
    for step in found.workings[: -1 if found.outcome.value is not None else None]:
        worked = eval(step.numbers.translate(str.maketrans("×÷−", "*/-")))
        shown = float(re.match(r"[-\d.]+", step.result)[0])
        assert abs(worked - shown) <= 1e-5 * max(1, abs(shown)), step
    return found


def judge(*given, **more):
    """The status, the value and the findings' codes."""
    outcome = result(*given, **more).outcome
    value = None if outcome.value is None else round(float(outcome.value), 6)
    return outcome.status, value, *sorted({finding.code for finding in outcome.findings})
