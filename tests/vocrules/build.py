"""Short ways to describe a plant to the engine. Everything happens in March 2025 unless said."""

from datetime import date
from decimal import Decimal

import vocrules
from vocrules import Entry, Formulation, IdleWeekdays, Material, Run, StackTest, Stream

ALWAYS_IDLE = [IdleWeekdays(date.min, range(1, 8))]


def march(day):
    return day if isinstance(day, date) else date(2025, 3, day)


def decimals(values, keep=()):
    def is_figure(name, value):
        return isinstance(value, str) and value[:1].isdigit() and name not in keep

    return {n: Decimal(v) if is_figure(n, v) else v for n, v in values.items()}


def sheet(voc="0.2", solids="0.5", water="0", since=date(2020, 1, 1), **more):
    """By default: 1 kg/L, so 0.2 kg of VOC and 0.5 L of solids in a litre."""
    stated = {
        "source": "manufacturer",
        "density": "1",
        "density_unit": "kg/L",
        "voc_weight_fraction": voc,
        "solids_volume_fraction": solids,
        "water_volume_fraction": water,
        **more,
    }
    return Formulation(effective_from=march(since), **decimals(stated, keep=["batch"]))


def lab(voc="0.3", **more):
    return sheet(voc, **{"solids": None, "water": None, "source": "method24", **more})


def paint(*formulations, code="paint", **figures):
    return Material(code, "coating", formulations or [sheet(**figures)])


def solvent(code="thinner", kind="diluent", density="0.8"):
    return Material(code, kind, [sheet(None, None, None, density=density)])


def use(quantity, material="paint", day=3, unit="L", through=None, **more):
    return Entry(
        march(day), material, Decimal(quantity), unit, through=through and march(through), **more
    )


def stream(kind, load, operation=""):
    return Stream(kind, Decimal(load), Decimal(1), "dscm/h", operation)


def run(inlet=900, outlet=90, uncaptured=100, minutes=60, sample="0.003", more=()):
    """By default E = 0.9 and F = 0.9."""
    streams = [stream("inlet", inlet, "line"), stream("outlet", outlet), *more]
    if uncaptured is not None:
        streams.append(stream("uncaptured", uncaptured, "line"))
    return Run(Decimal(minutes), Decimal(sample), streams)


def stack_test(day=date(2024, 1, 1), runs=None, valid_until=None, **more):
    return StackTest(
        march(day), runs or [run()] * 3, valid_until=valid_until and march(valid_until), **more
    )


def oxidizer(*tests, first=date.min, last=date.max, **more):
    return vocrules.Device(
        "oxidizer", "thermal", [vocrules.Service("line", first, last)], tests, **more
    )


def adsorber(*kilograms_by_day, lines=("line",), first=date.min):
    readings = [
        vocrules.Recovery(march(day), Decimal(kg), "L", Decimal(1), "kg/L")
        for day, kg in kilograms_by_day
    ]
    services = [vocrules.Service(line, first) for line in lines]
    return vocrules.Device("adsorber", "recovery", services, recoveries=readings)


def requirement(standard, first=1, last=31, **terms):
    rule = vocrules.STANDARDS[standard]
    if not rule.fixed_limit and not rule.limit_formula:
        terms.setdefault("limit", "1")
    if "limit" in terms:
        terms.setdefault("limit_unit", "kg/L")
    if rule.transfer_table == "MM":
        terms.setdefault("purge", "captured")
    return vocrules.Requirement("line", standard, march(first), march(last), **decimals(terms))


def plant(
    entries, materials=None, devices=(), others=(), purchases=(), idle=ALWAYS_IDLE, idle_days=()
):
    line = vocrules.Operation("line", entries, idle_days, idle)
    return vocrules.Plant([line, *others], materials or [paint(), solvent()], devices, purchases)


def judge(standard, entries, materials=None, on=3, terms=None, **records):
    """The outcome of the period that holds the day `on`."""
    return result(standard, entries, materials, on, terms, **records).outcome


def result(standard, entries, materials=None, on=3, terms=None, **records):
    needed = requirement(standard, **terms or {})
    snapshot = vocrules.gather(
        plant(entries, materials, **records), needed, needed.period_on(march(on))
    )
    return vocrules.Result(snapshot, vocrules.evaluate(snapshot))


def codes(outcome):
    return {finding.code for finding in outcome.findings}


def symbols(outcome, *names):
    return [float(outcome.symbols[name]) for name in names]
