"""All that a limit's result rests on, and the arithmetic that its measures share.

These tuples are stored by position (see `codec`). A new field goes last and has a default.
"""

from collections.abc import Callable, Iterable, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from vocrules.arithmetic import ONE, ZERO, plain, within
from vocrules.limits.findings import Finding, merged, on_month
from vocrules.limits.outcomes import Outcome
from vocrules.limits.permit import LimitTerms
from vocrules.measures.emissions import Amount
from vocrules.plant.substances import EACH_HAP

_NONE = Amount()


class Part(NamedTuple):
    """What is judged apart on one line."""

    what: str  # "material", "mix" or "category"
    code: str  # blank for the coatings whose category has no limit of its own
    formulation: str = ""  # in words
    category: str = ""  # as the limit spells it, if it has a bound of its own


class Sum(NamedTuple):
    """A line's use over some days, or an opening total. A scope's own opening names no line."""

    operation: str
    first: date
    last: date
    amounts: dict[str, Amount]  # by substance
    base: Decimal  # the litres or hours measured, or the denominator of a content
    in_use: bool = True  # False where it has hours alone
    known: bool = True  # False if an entry of it is unknown, or a credit is held back
    part: Part | None = None
    loose_kg: dict[str, Decimal] | None = None  # emitted by thinner that may have gone into it

    def of(self, substance: str) -> Amount:
        return self.amounts.get(substance, _NONE)


class Item(NamedTuple):
    """Like entries, as the limit counts them."""

    operation: str
    material: str
    volume_l: Decimal
    density_kg_l: Decimal  # 0 where the measure needs none
    fractions: dict[str, Decimal]  # by weight, for each substance
    base_per_l: Decimal
    device: str = ""
    earned: Decimal = ZERO  # R, before any of it is withheld
    withheld: Decimal = ZERO  # the share of R lost to a deviation or an overdue retest
    parts: tuple[Part, ...] = ()  # several for a loose thinner

    @property
    def removed(self) -> Decimal:
        return self.earned * (ONE - self.withheld)

    @property
    def amounts(self) -> dict[str, Amount]:
        mass_kg, left = self.volume_l * self.density_kg_l, ONE - self.removed
        return {
            substance: Amount(used_kg := mass_kg * fraction, used_kg * left)
            for substance, fraction in self.fractions.items()
        }


class Reclaimed(NamedTuple):
    operation: str
    material: str
    quantity: Decimal
    unit: str  # "L" or "kg"
    least_kg: dict[str, Decimal]  # of each substance in one unit, in any entry of the window
    removed: Decimal  # the highest R that any earned
    month: date | None = None  # only where an opening total may count in its place

    def credit_kg(self, substance: str) -> Decimal:
        return self.quantity * self.least_kg.get(substance, ZERO) * (ONE - self.removed)

    def gives_way_to(self, opening: Sum) -> bool:
        """An opening total states what was emitted, so its month's reclaims are in it already."""
        return self.month == opening.first and opening.operation in ("", self.operation)

    def as_entry(self, opening: Sum, substance: str) -> Sum:
        amounts = {substance: Amount(ZERO, -self.credit_kg(substance))}
        return opening._replace(amounts=amounts, base=ZERO)


class LimitSnapshot(NamedTuple):
    terms: LimitTerms
    start: date
    end: date
    sums: tuple[Sum, ...]
    openings: tuple[Sum, ...]
    reclaims: tuple[Reclaimed, ...]
    items: tuple[Item, ...]  # what makes up the sums that begin on `itemised_from`
    itemised_from: date | None
    findings: tuple[Finding, ...]
    held_back: bool  # a credit is, so completing the records can lower the value

    @property
    def measure(self) -> str:
        return self.terms.measure

    @property
    def substances(self) -> list[str]:
        """Those to choose the highest of."""
        found = {key for each in (*self.sums, *self.openings) for key in each.amounts}
        return sorted(found) or [self.terms.substance]

    def items_of(self, each: Sum) -> list[Item]:
        """What one of its sums is made of, if that was kept."""
        if each.first != self.itemised_from or each in self.openings:
            return []
        parts = (each.part,) if each.part else ()
        return [
            item for item in self.items if (item.operation, item.parts) == (each.operation, parts)
        ]

    @property
    def blocking(self) -> set[str]:
        return {finding.code for finding in self.findings if finding.blocking}

    @property
    def gives_a_value(self) -> bool:
        """A ratio does if all that was entered is known."""
        return self.blocking <= {"missing_days", "unknown_months"}


class Reckoning(NamedTuple):
    """One substance over some sums, each month by its entries or by its opening total."""

    substance: str
    counted: list[Sum]
    reclaims: Sequence[Reclaimed]
    passed_over: list[Sum]  # opening totals, where the entries give a worse value

    @property
    def used_kg(self) -> Decimal:
        return sum((each.of(self.substance).used_kg for each in self.counted), ZERO)

    @property
    def emitted_kg(self) -> Decimal:
        emitted = sum((each.of(self.substance).emitted_kg for each in self.counted), ZERO)
        credit = sum((each.credit_kg(self.substance) for each in self.reclaims), ZERO)
        # All that was used can be reclaimed, and must then leave no remainder from rounding.
        return ZERO if credit and within(emitted, credit) else emitted - credit

    @property
    def base(self) -> Decimal:
        return sum((each.base for each in self.counted), ZERO)


def reckon(
    snapshot: LimitSnapshot,
    substance: str,
    badness: Callable[[Sum], Decimal] | None,
    operation: str | None = None,
) -> Reckoning:
    """With no `badness`, every opening total counts in place of its month's entries."""
    lines = (operation, "") if operation is not None else None
    counted = [each for each in snapshot.sums if not lines or each.operation in lines]
    reclaims = [each for each in snapshot.reclaims if not lines or each.operation in lines]
    passed_over = []
    # A line's opening total comes first, since it counts toward its scope's.
    for opening in sorted(snapshot.openings, key=lambda each: not each.operation):
        if lines and opening.operation not in lines:
            continue
        rivals = [
            each
            for each in counted
            if each.first == opening.first and opening.operation in ("", each.operation)
        ]
        own = [each for each in reclaims if each.gives_way_to(opening)]
        net = [*rivals, *(each.as_entry(opening, substance) for each in own)]
        if badness and rivals and not within(sum(map(badness, net), ZERO), badness(opening)):
            passed_over.append(opening)
        else:
            counted = [*(each for each in counted if each not in rivals), opening]
            reclaims = [each for each in reclaims if each not in own]
    counted.sort(key=lambda each: (each.first, each.operation))
    return Reckoning(substance, counted, reclaims, passed_over)


def reckon_ratio(
    snapshot: LimitSnapshot, substance: str, of_used: bool = False, operation: str | None = None
) -> Reckoning:
    """The choice of entries and opening totals that gives the most emitted for the base, or for
    what was used. A month raises a ratio by what it emits beyond that ratio's share of its base."""

    def ratio(found: Reckoning) -> Decimal:
        under = found.used_kg if of_used else found.base
        return found.emitted_kg / under if under else ZERO

    def excess(each: Sum) -> Decimal:
        used_kg, emitted_kg = each.of(substance)
        return emitted_kg - worst * (used_kg if of_used else each.base)

    found = reckon(snapshot, substance, None, operation)
    while snapshot.openings:
        worst = ratio(found)
        other = reckon(snapshot, substance, excess, operation)
        if within(ratio(other), worst):
            break
        found = other
    return found


def named(terms: LimitTerms, substance: str) -> str:
    """A result's subject, as far as the substance goes."""
    return substance if terms.substance == EACH_HAP != substance else ""


def outcome(
    snapshot: LimitSnapshot,
    status: str,
    value: Decimal | None = None,
    subject: str = "",
    more: Iterable[Finding] = (),
    reckonings: Iterable[Reckoning] = (),
    bound: Decimal | None = None,
) -> Outcome:
    terms, findings = snapshot.terms, snapshot.findings
    above = [
        on_month("entries_above_opening", each.first, each.operation)
        for found in reckonings
        for each in found.passed_over
    ]
    if added := [*more, *merged(above)]:
        findings = tuple(sorted((*findings, *added), key=lambda each: not each.blocking))
    value = None if value is None else Decimal(plain(value))
    limit = terms.limit if bound is None else bound
    return Outcome(status, None, value, limit, terms.unit, {}, findings, subject)


def verdict(snapshot: LimitSnapshot, value: Decimal | None) -> str:
    """Of a ratio, which anything unknown can move either way."""
    if snapshot.blocking:
        return "incomplete"
    if value is None:
        return "not_operated"
    return "compliant" if snapshot.terms.allows(value, snapshot.terms.limit) else "exceeded"
