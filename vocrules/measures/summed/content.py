"""A content: what was emitted for each unit of coating or solids, together or part by part."""

from decimal import Decimal
from typing import NamedTuple

from vocrules.arithmetic import ZERO, exact, settle
from vocrules.limits.findings import Finding
from vocrules.limits.outcomes import Namer, Outcome, Step
from vocrules.measures.summed.snapshot import (
    LimitSnapshot,
    Part,
    Reckoning,
    Sum,
    named,
    outcome,
    reckon_ratio,
    verdict,
)
from vocrules.measures.summed.workings import Workings, part_name
from vocrules.units import Units

OTHER = "other"  # the subject that stands for the coatings whose category has no limit of its own


class JudgedPart(NamedTuple):
    """One coating or category on one line, with its own verdict, in the limit's unit."""

    operation: str
    part: Part
    substance: str
    value: Decimal | None
    limit: Decimal
    status: str
    with_loose_thinner: Decimal | None  # with the emissions of all of it, and none of its volume

    def name(self, name: Namer) -> str:
        return part_name(self.part, name)


def _judged(snapshot: LimitSnapshot, each: Sum, part: Part) -> JudgedPart:
    terms, bound, loose = snapshot.terms, snapshot.terms.bound(part.category), each.loose_kg or {}
    substance = max(each.amounts or [terms.substance], key=lambda key: each.of(key).emitted_kg)
    if not each.known or not each.base:
        holds_some = any(amount.used_kg for amount in each.amounts.values())
        status = "incomplete" if holds_some or not each.known else "not_operated"
        return JudgedPart(each.operation, part, substance, None, bound, status, None)
    value, most = settle(terms.in_unit(each.of(substance).emitted_kg / each.base)), None
    status = "compliant" if terms.allows(value, bound) else "exceeded"
    if loose:
        most_kg = max(
            each.of(key).emitted_kg + loose.get(key, ZERO) for key in each.amounts | loose
        )
        most = settle(terms.in_unit(most_kg / each.base))
        status = "incomplete" if status == "compliant" and not terms.allows(most, bound) else status
    return JudgedPart(each.operation, part, substance, value, bound, status, most)


@exact
def parts(snapshot: LimitSnapshot) -> list[JudgedPart]:
    """The parts that were judged apart: the furthest over its bound first, the unknown last."""
    found = [_judged(snapshot, each, each.part) for each in snapshot.sums if each.part]
    return sorted(found, key=lambda each: (each.value is None, each.limit - (each.value or ZERO)))


def together(snapshot: LimitSnapshot) -> Reckoning:
    each = (reckon_ratio(snapshot, substance) for substance in snapshot.substances)
    return max(each, key=lambda found: found.emitted_kg / (found.base or 1))


@exact
def evaluate(snapshot: LimitSnapshot) -> Outcome:
    if snapshot.terms.apart:
        return _apart(snapshot)
    found = together(snapshot)
    if not snapshot.gives_a_value or not (found.base or found.used_kg):
        return outcome(snapshot, verdict(snapshot, None))
    if not found.base:
        return outcome(snapshot, "incomplete", more=[Finding("no_coating")])
    value = snapshot.terms.in_unit(found.emitted_kg / found.base)
    subject = named(snapshot.terms, found.substance)
    return outcome(snapshot, verdict(snapshot, value), value, subject, reckonings=[found])


def _apart(snapshot: LimitSnapshot) -> Outcome:
    terms, judged = snapshot.terms, parts(snapshot)
    over, more = any(each.status == "exceeded" for each in judged), []
    if not over:
        # A sum with no part is thinner that no coating can have taken.
        bare = {each.operation for each in snapshot.sums if not each.part}
        known = {(each.operation, each.part) for each in snapshot.sums if each.known}
        for each in judged:
            if each.status == "incomplete" and each.value is not None:
                code = each.part.code or "the other coatings' average"
                more.append(Finding("thinner_not_assigned", code, "", each.operation))
            elif each.status == "incomplete" and (each.operation, each.part) in known:
                bare.add(each.operation)
        more = [*dict.fromkeys(more), *(Finding("no_coating", operation=o) for o in sorted(bare))]
    each_coating = terms.judged == "each_coating"
    if more or (snapshot.blocking and not (over and each_coating)):
        status = "incomplete"
    else:
        status = "exceeded" if over else "compliant"
    if not judged or judged[0].value is None or not (each_coating or snapshot.gives_a_value):
        return outcome(snapshot, status if status == "incomplete" else "not_operated", more=more)
    worst = judged[0]
    subject = ": ".join(filter(None, (worst.part.code or OTHER, named(terms, worst.substance))))
    return outcome(snapshot, status, worst.value, subject, more, bound=worst.limit)


@exact
def explain(
    snapshot: LimitSnapshot, result: Outcome, name: Namer, units: Units | None
) -> list[Step]:
    workings = Workings(snapshot, name, units)
    if not snapshot.terms.apart:
        if (found := together(snapshot)).counted:
            workings.content("Content", found, result.value)
        return workings.ending(result)
    sums = {(each.operation, each.part): each for each in snapshot.sums}
    for each in parts(snapshot):
        if each.value is not None:
            found = Reckoning(each.substance, [sums[each.operation, each.part]], (), [])
            title = f"Content of {each.name(name)} on {name('operation', each.operation)}"
            workings.content(title, found, each.value, each.limit, each.with_loose_thinner)
    return workings.ending(result)
