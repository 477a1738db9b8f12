"""The mass that one operation used and emitted in one month, whatever its requirements.

These tuples are stored by position, as a snapshot's are: a new field goes last, with a default.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple, TypeVar, cast

from vocrules.arithmetic import ONE, ZERO, exact, tidy
from vocrules.limits.findings import ByLine, Finding
from vocrules.measures.stretches import Stretch, month_stretch
from vocrules.periods import describe_days
from vocrules.plant.formulations import Sheet, compose
from vocrules.plant.records import Plant
from vocrules.plant.substances import ALL_HAPS, EACH_HAP, VOC, Shares

T = TypeVar("T")


class Amount(NamedTuple):
    used_kg: Decimal = ZERO
    emitted_kg: Decimal = ZERO


Amounts = dict[str, Amount]  # by substance


class Use(NamedTuple):
    """A month's entries of one material under one formulation and one control."""

    material: str
    mass_kg: Decimal
    fractions: dict[str, Decimal]  # by weight, for each substance
    device: str
    removed: Decimal  # the share that the device kept out of the air
    in_deviation: Decimal = ZERO  # the share of the mass used in a deviation, or past a retest
    shares: Shares | None = None  # only where a cap may count them otherwise than `fractions`

    def amount(self, substance: str) -> Amount:
        used_kg = self.mass_kg * self.fractions.get(substance, ZERO)
        return Amount(used_kg, used_kg * (ONE - self.removed))

    @property
    def amounts(self) -> Amounts:
        return {substance: self.amount(substance) for substance in self.fractions}


class Emissions(NamedTuple):
    amounts: dict[str, Amount]
    notes: tuple[ByLine, ...] = ()
    # What the credit earned in a deviation took off each substance.
    in_deviation_kg: dict[str, Decimal] | None = None

    def findings(self, substance: str = VOC) -> tuple[Finding, ...]:
        return tuple(
            note.finding for note in self.notes if substance != VOC or note.code != "haps_unknown"
        )


class Tally(NamedTuple):
    """One line's month. It is derived from the records, so its shape may change."""

    emissions: Emissions
    uses: tuple[Use, ...]

    @exact
    def of(self, substance: str) -> "Tally":
        """That substance alone, as a cap counts it: isomers are one HAP."""
        notes = tuple(each.by_line for each in self.emissions.findings(substance))
        uses = []
        for use in self.uses:
            fractions = select(use.fractions, substance)
            if use.shares and substance != VOC:
                fractions = use.shares.of(substance, for_totals=True) or {}
            if fractions:
                uses.append(use._replace(fractions=fractions, shares=None))
        if substance != VOC and any(use.shares for use in self.uses):
            return tally_uses(uses, notes)
        amounts, _, in_deviation_kg = self.emissions
        at_stake = select(in_deviation_kg or {}, substance) or None
        return Tally(Emissions(select(amounts, substance), notes, at_stake), tuple(uses))

    @exact
    def without_credit_in_deviation(self) -> "Tally":
        if not self.emissions.in_deviation_kg:
            return self
        uses = [
            use._replace(removed=tidy(use.removed * (ONE - use.in_deviation)), in_deviation=ZERO)
            for use in self.uses
        ]
        return tally_uses(uses, self.emissions.notes)


def select(by_substance: Mapping[str, T], substance: str) -> dict[str, T]:
    if substance == EACH_HAP:
        return {key: each for key, each in by_substance.items() if key not in (VOC, ALL_HAPS)}
    return {key: each for key, each in by_substance.items() if key == substance}


def tally_uses(uses: Sequence[Use], notes: Iterable[ByLine]) -> Tally:
    sums = added(use.amounts for use in uses)
    amounts = {substance: Amount(*map(tidy, amount)) for substance, amount in sums.items()}
    at_stake: dict[str, Decimal] = defaultdict(Decimal)
    for use in uses:
        if credited_kg := use.mass_kg * use.removed * use.in_deviation:
            for substance, fraction in use.fractions.items():
                at_stake[substance] += credited_kg * fraction
    in_deviation_kg = {substance: tidy(kg) for substance, kg in sorted(at_stake.items())}
    return Tally(Emissions(amounts, tuple(notes), in_deviation_kg or None), tuple(uses))


def added(parts: Iterable[Amounts]) -> Amounts:
    sums: dict[str, list[Decimal]] = defaultdict(lambda: [ZERO, ZERO])
    for part in parts:
        for substance, (used_kg, emitted_kg) in part.items():
            both = sums[substance]
            both[0] += used_kg
            both[1] += emitted_kg
    return {substance: Amount(*both) for substance, both in sorted(sums.items())}


@exact
def tally(plant: Plant, operation: str, month: date, as_of: date = date.max) -> Tally:
    """The month that begins on `month`, and what it is made of. Days after `as_of` are not due."""
    key = (Tally, operation, month, as_of)
    if key not in plant.memo:
        plant.memo[key] = _tally(
            plant, operation, month_stretch(plant, operation, month, as_of=as_of)
        )
    return cast(Tally, plant.memo[key])


def _tally(plant: Plant, operation: str, stretch: Stretch) -> Tally:
    noted: dict[tuple[str, str, str], list[date]] = defaultdict(list)
    for each in stretch.remarks:
        if each.topic not in ("hours", "lab"):
            noted[each.code, each.subject, each.detail] += each.days
    notes = {
        ByLine(code, operation, subject, detail or describe_days(dates))
        for (code, subject, detail), dates in noted.items()
    }
    masses: dict[tuple[str, Sheet, str, Decimal], list[Decimal]] = {}
    for row in stretch.rows:
        (code, since, batch), material = (
            row.alike.source,
            plant.materials[row.alike.source.material],
        )
        if row.alike.lacks or (sheet := material.sheet(since, batch)) is None:
            continue
        parts = compose(sheet, material.kind)
        if parts.voc_weight is None:
            notes.add(ByLine("missing_property", operation, code, "water content"))
            continue
        mass_kg = row.typed_l * parts.density_kg_l + row.typed_kg
        both = masses.setdefault((code, sheet, row.device, row.removed), [ZERO, ZERO])
        both[0] += mass_kg
        both[1] += mass_kg * (ONE if row.retest_overdue else row.alike.in_deviation)
    uses = []
    for (code, sheet, device, removed), (mass_kg, deviating_kg) in masses.items():
        material = plant.materials[code]
        voc, shares = compose(sheet, material.kind).voc_weight or ZERO, material.shares(sheet)
        if not shares.knows(ALL_HAPS, for_totals=True):
            notes.add(ByLine("haps_unknown", operation, code))
        fractions = {VOC: tidy(voc), **_listed(shares)}
        plain_haps = all(each.haps == (each.cas,) for each in shares.components)
        more = tidy(deviating_kg / mass_kg), None if plain_haps else shares
        uses.append(Use(code, tidy(mass_kg), fractions, device, removed, *more))
    uses.sort(key=lambda use: (use.material, use.device, use.removed, use.mass_kg))
    return tally_uses(uses, sorted(notes))


def _listed(shares: Shares) -> dict[str, Decimal]:
    """Each HAP as the formulation lists it, and all together."""
    listed: dict[str, Decimal] = {}
    for each in shares.components:
        if each.haps:
            key = each.cas or each.haps[0]
            listed[key] = listed.get(key, ZERO) + each.weight_fraction
    return {**listed, ALL_HAPS: sum(listed.values(), ZERO)} if listed else {}
