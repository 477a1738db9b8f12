"""Mass per hour, with the lines taken to run at once; and the overall reduction."""

from decimal import Decimal

from vocrules.arithmetic import ONE, ZERO, exact
from vocrules.limits.findings import Finding
from vocrules.limits.outcomes import Namer, Outcome, Step, total
from vocrules.measures.summed.snapshot import (
    LimitSnapshot,
    Reckoning,
    named,
    outcome,
    reckon_ratio,
    verdict,
)
from vocrules.measures.summed.workings import Workings
from vocrules.periods import describe_period
from vocrules.units import Units


def _kg_per_hour(lines: dict[str, Reckoning]) -> Decimal:
    return sum((each.emitted_kg / each.base for each in lines.values() if each.base), ZERO)


def by_line(snapshot: LimitSnapshot) -> dict[str, Reckoning]:
    """Each line that was in use, for the substance with the highest mass per hour."""
    used = {each.operation for each in (*snapshot.sums, *snapshot.openings) if each.in_use}
    lines = sorted(used - {""} or used)
    return max(
        (
            {line: reckon_ratio(snapshot, substance, operation=line) for line in lines}
            for substance in snapshot.substances
        ),
        key=_kg_per_hour,
    )


@exact
def evaluate_hourly(snapshot: LimitSnapshot) -> Outcome:
    lines = by_line(snapshot)
    asked = {each.operation for each in snapshot.findings if each.code == "no_hours"}
    more = [
        Finding("no_hours", line, describe_period(snapshot.start, snapshot.end), line)
        for line in sorted(lines.keys() - asked)
        if not lines[line].base
        and any(
            reckon_ratio(snapshot, each, operation=line).emitted_kg for each in snapshot.substances
        )
    ]
    if more or not lines or not snapshot.gives_a_value:
        return outcome(snapshot, "incomplete" if more else verdict(snapshot, None), more=more)
    value = snapshot.terms.in_unit(_kg_per_hour(lines))
    subject = named(snapshot.terms, next(iter(lines.values())).substance)
    return outcome(snapshot, verdict(snapshot, value), value, subject, (), lines.values())


@exact
def explain_hourly(
    snapshot: LimitSnapshot, result: Outcome, name: Namer, units: Units | None
) -> list[Step]:
    workings, rates = Workings(snapshot, name, units), []
    for line, found in by_line(snapshot).items():
        emitted, hours = workings.emitted(found, line), workings.base(found, line)
        rates += [f"{emitted} ÷ {hours}"] if found.base else []
    note = "The lines' rates are added, as if they all ran at once." if len(rates) > 1 else ""
    workings.value("Mass per hour", "Σ (E ÷ H)", total(rates), result.value, note)
    return workings.ending(result)


@exact
def evaluate_reduction(snapshot: LimitSnapshot) -> Outcome:
    found, value = reckon_ratio(snapshot, snapshot.terms.substance, of_used=True), None
    if found.used_kg and snapshot.gives_a_value:
        value = snapshot.terms.in_unit(ONE - found.emitted_kg / found.used_kg)
    return outcome(snapshot, verdict(snapshot, value), value, reckonings=[found])


@exact
def explain_reduction(
    snapshot: LimitSnapshot, result: Outcome, name: Namer, units: Units | None
) -> list[Step]:
    workings = Workings(snapshot, name, units)
    found = reckon_ratio(snapshot, snapshot.terms.substance, of_used=True)
    if found.used_kg:
        numbers = f"(1 − {workings.emitted(found)} ÷ {workings.used(found)}) × 100"
        workings.value("Overall reduction", "(1 − E ÷ U) × 100", numbers, result.value)
    return workings.ending(result)
