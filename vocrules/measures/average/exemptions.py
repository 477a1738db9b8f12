"""The small-user exemptions: Georgia 2.33.1(c), 40 CFR 60.310(c) and 60.440(b)."""

from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import NamedTuple, cast

from vocrules.arithmetic import ZERO, exact, plain, within
from vocrules.catalogue import STANDARDS, SmallUser
from vocrules.limits.findings import Finding
from vocrules.limits.requirements import Requirement
from vocrules.measures.average.snapshot import MonthOfUse, YearOfUse
from vocrules.periods import Period, days, month_end, month_start
from vocrules.plant.records import Entry, Plant


class _Tally(NamedTuple):
    amount: Decimal
    unknown: int
    missing_days: int = 0
    unmatched: int = 0
    purchases: int = 0


@exact
def year_of_use(plant: Plant, requirement: Requirement, last_day: date, due: date) -> YearOfUse:
    """This day's month up to the day, and the eleven months before it. Days after `due` are not
    yet missing.
    """
    months, tallies = [], []
    for offset in range(-11, 1):
        month = month_start(last_day, offset)
        if month < month_start(requirement.effective_from):
            months.append(MonthOfUse(month, (requirement.prior_year_use or ZERO) / 12, True))
            continue
        key = (requirement, Period(month, min(month_end(month), last_day)), due)
        if key not in plant.memo:
            plant.memo[key] = _tally(plant, *key)
        tallies.append(cast(_Tally, plant.memo[key]))
        months.append(MonthOfUse(month, tallies[-1].amount, False))
    counts = {
        "days with nothing entered": sum(each.missing_days for each in tallies),
        "amounts that cannot be worked out": sum(each.unknown for each in tallies),
        "unmatched purchases": sum(each.unmatched for each in tallies),
    }
    gaps = [f"{what}: {count}" for what, count in counts.items() if count]
    if requirement.exemption == "purchases" and not any(each.purchases for each in tallies):
        gaps.append("no purchase is recorded")
    if sum(each.amount for each in tallies) < 0:
        gaps.append("more was returned than bought")
    return YearOfUse(requirement.exemption, tuple(months), "; ".join(gaps))


def _tally(plant: Plant, requirement: Requirement, month: Period, due: date) -> _Tally:
    small_user = STANDARDS[requirement.standard].small_user
    measure = plant.voc_kg if small_user and small_user.unit == "kg" else plant.volume_l

    def total(entries: list[Entry]) -> _Tally:
        amounts = [measure(entry) for entry in entries]
        return _Tally(sum(filter(None, amounts), ZERO), amounts.count(None))

    if requirement.exemption == "usage":
        operation = plant.operations[requirement.operation]
        since_began = Period(max(month.start, requirement.effective_from), min(month.end, due))
        missing = len(plant.missing_days(operation, since_began))
        return total(plant.counted_entries(operation, month))._replace(missing_days=missing)
    purchases = [each for day in days(*month) for each in plant.purchases.get(day, ())]
    counted = [
        Entry(each.date, each.material, each.quantity, each.unit, batch=each.batch)
        for each in purchases
        if each.material and plant.materials[each.material].counted
    ]
    return total(counted)._replace(
        unmatched=sum(each.material is None for each in purchases),
        purchases=sum(e.quantity > 0 and e.date >= requirement.effective_from for e in counted),
    )


def usage_contradicts(plant: Plant, requirement: Requirement, last_day: date) -> bool:
    """Whether the line's own log is past the threshold that its purchases are to prove."""
    small_user = STANDARDS[requirement.standard].small_user
    if requirement.exemption != "purchases" or not small_user:
        return False
    logged = year_of_use(plant, replace(requirement, exemption="usage"), last_day, date.min)
    return any(each.code == "exemption_lost" for each in objections(logged, small_user))


def objections(year: YearOfUse, small_user: SmallUser) -> list[Finding]:
    """Why the exemption does not hold; empty if it does."""
    total, threshold = year.total, small_user.threshold
    small = (
        within(total, threshold) if small_user.threshold_is_exempt else not within(threshold, total)
    )
    found = [Finding("exemption_unproven", detail=year.gaps)] if year.gaps else []
    if not small:
        found.append(Finding("exemption_lost", detail=f"{plain(total, 7)} {small_user.unit}"))
    return found
