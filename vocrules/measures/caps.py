"""Permit caps: a limit on the mass emitted in a month, or in the twelve that end with it."""

from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from typing import NamedTuple, TypeVar

from vocrules.arithmetic import ONE, exact, plain, within
from vocrules.limits.steps import Step, n, total
from vocrules.limits.total_notes import WITHHOLDING, Note
from vocrules.measures.emissions import ALL_HAPS, VOC, Use
from vocrules.measures.totals import Month, Opening, Part, month_total, total_of
from vocrules.units import POUND_KG, TON_KG

EACH_HAP = "each_hap"
UNIT_KG = {"ton": TON_KG, "lb": POUND_KG, "kg": ONE}

T = TypeVar("T")
Namer = Callable[[str], str]  # from a code


class Terms(NamedTuple):
    substance: str  # VOC, ALL_HAPS, EACH_HAP or a CAS number
    limit: Decimal
    unit: str
    months: int

    def select(self, by_substance: Mapping[str, T]) -> dict[str, T]:
        if self.substance == EACH_HAP:
            return {key: each for key, each in by_substance.items() if key not in (VOC, ALL_HAPS)}
        return {key: each for key, each in by_substance.items() if key == self.substance}


class CapSnapshot(NamedTuple):
    """All that a cap's result rests on. It is stored by position, as a test's snapshot is."""

    terms: Terms
    months: tuple[Month, ...]
    uses: dict[str, tuple[Use, ...]]  # the last month's, by operation


class CapOutcome(NamedTuple):
    status: str
    value: Decimal  # what is known, in the cap's unit
    substance: str  # under EACH_HAP the largest, if there is any
    notes: tuple[Note, ...]


def gather_cap(
    terms: Terms, months: Iterable[Month], uses: Mapping[str, Iterable[Use]]
) -> CapSnapshot:
    """Only the cap's own substances are kept, so that a change to another revises nothing."""

    def opening(stated: Opening | None) -> Opening | None:
        if stated is None:
            return None
        itemised = stated.itemised and terms.substance not in stated.amounts
        return Opening(stated.id, terms.select(stated.amounts), itemised)

    def part(whole: Part) -> Part:
        entered = whole.entered
        entered = entered and entered._replace(amounts=terms.select(entered.amounts))
        return Part(whole.operation, entered, opening(whole.opening))

    kept = tuple(Month(m.month, tuple(map(part, m.parts)), opening(m.opening)) for m in months)
    last = {
        line.operation: tuple(
            use._replace(fractions=fractions)
            for use in uses.get(line.operation, ())
            if (fractions := terms.select(use.fractions))
        )
        for line in kept[-1].parts
    }
    return CapSnapshot(terms, kept, last)


@exact
def judge(terms: Terms, months: Iterable[Month]) -> CapOutcome:
    found = total_of(months, terms.substance)
    amounts = terms.select(found.amounts)
    substance = max(amounts, key=lambda each: amounts[each].emitted_kg, default=terms.substance)
    value = found.of(substance).emitted_kg / UNIT_KG[terms.unit]
    over, notes = not within(value, terms.limit), found.notes
    if found.complete:
        status = "exceeded" if over else "compliant"
    else:
        # What is missing can only add, unless mending it would also release a control credit.
        certain = over and not any(note.code in WITHHOLDING for note in notes)
        status = "exceeded" if certain else "incomplete"
        notes = (Note("over_while_incomplete"), *notes) if over else notes
    return CapOutcome(status, Decimal(plain(value)), substance, notes)


@exact
def explain_cap(
    snapshot: CapSnapshot, outcome: CapOutcome, line_name: Namer = str, material_name: Namer = str
) -> list[Step]:
    terms, substance, last = snapshot.terms, outcome.substance, snapshot.months[-1].month
    steps = []
    for operation, uses in snapshot.uses.items():
        if uses := tuple(use for use in uses if substance in use.fractions):
            products = (
                f"{n(use.mass_kg)} × {n(use.fractions[substance])} × (1 − {n(use.removed)})"
                for use in uses
            )
            emitted_kg = sum(use.amount(substance).emitted_kg for use in uses)
            steps.append(
                Step(
                    "Em",
                    f"Emitted by {line_name(operation)} in {last:%B %Y}, as entered",
                    "Em = Σ kg used × share by weight × (1 − R)",
                    total(products),
                    f"{n(Decimal(emitted_kg))} kg",
                    "",
                    "In this order: "
                    + ", ".join(material_name(use.material) for use in uses)
                    + ".",
                )
            )
    months = [month_total(m, terms.substance).of(substance).emitted_kg for m in snapshot.months]
    emitted = n(Decimal(sum(months)))
    title = "Emitted in the month" if len(months) == 1 else "Emitted in the twelve months"
    steps.append(
        Step(
            "E",
            title,
            "E = Σ Em, over lines and months",
            total(map(n, months)),
            f"{emitted} kg",
            "",
        )
    )
    value = f"{n(outcome.value)} {terms.unit}"
    if terms.unit != "kg":
        factor = plain(UNIT_KG[terms.unit])
        equation = f"1 {terms.unit} = {factor} kg"
        steps.append(Step("E", "In the cap's unit", equation, f"{emitted} ÷ {factor}", value, ""))
    sign = "≤" if within(outcome.value, terms.limit) else ">"
    comparison = f"{plain(outcome.value)} {sign} {terms.limit:f} {terms.unit}"
    steps.append(Step("", "Against the cap", "", comparison, outcome.status.capitalize(), ""))
    return steps
