"""The mass that one operation used and emitted in one month, whatever its requirements.

These tuples are stored by position, as a snapshot's are: a new field goes last, with a default.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from vocrules.arithmetic import ONE, ZERO, exact, plain, within
from vocrules.limits.credit import Control, Credits
from vocrules.limits.total_notes import Note
from vocrules.measures.average.reduction import recovered_share_kg
from vocrules.periods import Period, days, describe_days, month_end
from vocrules.plant.formulations import Sheet, compose
from vocrules.plant.records import Plant
from vocrules.units import litres

# A substance is one of these two, or a hazardous air pollutant's CAS number.
VOC, ALL_HAPS = "voc", "all_haps"

Pollutants = Mapping[int | None, Mapping[str, Decimal]]  # by formulation's id: CAS, weight fraction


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

    def amount(self, substance: str) -> Amount:
        used_kg = self.mass_kg * self.fractions.get(substance, ZERO)
        return Amount(used_kg, used_kg * (ONE - self.removed))

    @property
    def amounts(self) -> Amounts:
        return {substance: self.amount(substance) for substance in self.fractions}


class Emissions(NamedTuple):
    amounts: dict[str, Amount]
    notes: tuple[Note, ...] = ()


def added(parts: Iterable[Amounts]) -> Amounts:
    sums: dict[str, list[Decimal]] = defaultdict(lambda: [ZERO, ZERO])
    for part in parts:
        for substance, (used_kg, emitted_kg) in part.items():
            both = sums[substance]
            both[0] += used_kg
            both[1] += emitted_kg
    return {substance: Amount(*both) for substance, both in sorted(sums.items())}


@exact
def emissions(
    plant: Plant, operation: str, month: date, pollutants: Pollutants, as_of: date = date.max
) -> tuple[Emissions, tuple[Use, ...]]:
    """The month that begins on `month`, and what it is made of. Days after `as_of` are not due."""
    line, period = plant.operations[operation], Period(month, month_end(month))
    noted: dict[tuple[str, str], list[date]] = {}

    def note(code: str, subject: str, dates: Iterable[date]) -> None:
        for day in dates:
            if day <= as_of or code not in ("shared_device_incomplete", "missing_days"):
                noted.setdefault((code, subject), []).append(day)

    note("missing_days", operation, plant.missing_days(line, period))
    credits, served = Credits(plant, line, None, period, note), plant.is_ever_served(operation)
    quantities: dict[tuple[str, Sheet, int | None, str], Decimal] = defaultdict(Decimal)
    for entry in line.entries(period):
        material = plant.materials[entry.material]
        sheet = material.sheet(entry.date, entry.batch)
        if plant.formulation_changes_within(entry):
            note("change_within_span", material.code, days(entry.date, entry.last))
        elif sheet is None:
            note("no_formulation", material.code, [entry.date])
        else:
            control = credits.control_for(entry) if served and material.kind != "powder" else None
            quantities[material.code, sheet, control, entry.unit] += entry.quantity
    notes = {Note(code, operation, of, describe_days(each)) for (code, of), each in noted.items()}

    masses: dict[tuple[str, Sheet, int | None], Decimal] = defaultdict(Decimal)
    fractions: dict[Sheet, dict[str, Decimal]] = {}
    controlled_kg: dict[int | None, Decimal] = defaultdict(Decimal)
    for (code, sheet, control, unit), quantity in quantities.items():
        parts = compose(sheet, plant.materials[code].kind)
        if parts.voc_weight is None:
            notes.add(Note("missing_property", operation, code, "water content"))
            continue
        mass_kg = litres(quantity, unit, parts.density_kg_l) * parts.density_kg_l
        masses[code, sheet, control] += mass_kg
        controlled_kg[control] += mass_kg * parts.voc_weight
        fractions[sheet] = {VOC: _tidy(parts.voc_weight), **_listed(sheet, pollutants)}

    credit: dict[int | None, tuple[str, Decimal]] = {None: ("", ZERO)}
    unshared = any(each.code == "shared_device_incomplete" for each in notes)
    for index, each in enumerate(credits.controls):
        removed = ZERO if unshared and each.recoveries else _removed(each, controlled_kg[index])
        if not within(removed, ONE):
            notes.add(Note("recovery_exceeds_use", operation, each.device, str(month)[:7]))
            removed = ZERO
        credit[index] = each.device, _tidy(min(removed, ONE))
    uses = sorted(
        (
            Use(code, _tidy(mass_kg), fractions[sheet], *credit[control])
            for (code, sheet, control), mass_kg in masses.items()
        ),
        key=lambda use: (use.material, use.device, use.removed, use.mass_kg),
    )
    sums = added(use.amounts for use in uses)
    amounts = {substance: Amount(*map(_tidy, amount)) for substance, amount in sums.items()}
    return Emissions(amounts, tuple(sorted(notes))), tuple(uses)


def _removed(control: Control, controlled_kg: Decimal) -> Decimal:
    if control.efficiency:
        return control.efficiency.reduction or ZERO
    return recovered_share_kg(control, controlled_kg) / controlled_kg if controlled_kg else ZERO


def _listed(sheet: Sheet, pollutants: Pollutants) -> dict[str, Decimal]:
    """Method 24 names no pollutants, so a lab result that lists none takes the data sheet's."""
    listed = pollutants.get(sheet.formulation.id)
    if not listed and sheet.fallback:
        listed = pollutants.get(sheet.fallback.id)
    return {**listed, ALL_HAPS: sum(listed.values(), ZERO)} if listed else {}


def _tidy(number: Decimal) -> Decimal:
    """The same text for the same mass, in whatever order and units its entries were typed."""
    return Decimal(plain(number, 20))
