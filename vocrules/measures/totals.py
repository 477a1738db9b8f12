"""Mass totals: operations' months and opening totals, added up over a scope and a window."""

from collections.abc import Iterable, Mapping
from datetime import date
from typing import NamedTuple

from vocrules.arithmetic import exact, within
from vocrules.limits.total_notes import Note, merged, on_month
from vocrules.measures.emissions import ALL_HAPS, VOC, Amount, Amounts, Emissions, added
from vocrules.periods import month_start


class Opening(NamedTuple):
    """A whole month's figures, carried over from earlier bookkeeping."""

    id: int | None
    amounts: dict[str, Amount]
    itemised: bool  # its named pollutants are all there were

    def gives(self, substance: str) -> bool:
        return substance in self.amounts or self.itemised


class Part(NamedTuple):
    """One operation's month. `entered` is None where its records do not reach back that far."""

    operation: str
    entered: Emissions | None
    opening: Opening | None = None


class Month(NamedTuple):
    """A month of one scope: an operation, a group or the facility. `opening` is the scope's own."""

    month: date
    parts: tuple[Part, ...]
    opening: Opening | None = None


class Start(NamedTuple):
    """An operation's first month of records, and whether it is taken to have run before."""

    month: date | None
    ran_before: bool


class Total(NamedTuple):
    """What is known. It is the whole only if `complete`."""

    amounts: Amounts
    notes: tuple[Note, ...]

    @property
    def complete(self) -> bool:
        return not any(note.blocking for note in self.notes)

    @property
    def only_open(self) -> bool:
        """All that it lacks is days still to come."""
        return {note.code for note in self.notes if note.blocking} == {"month_open"}

    @property
    def unknown(self) -> bool:
        """Nothing is known at all, which is not a total of zero."""
        return not (self.amounts or self.complete or self.only_open)

    @property
    def voc(self) -> Amount:
        return self.of(VOC)

    @property
    def haps(self) -> Amount:
        return self.of(ALL_HAPS)

    @property
    def pollutants(self) -> Amounts:
        """Each named one, by CAS number."""
        return {cas: each for cas, each in self.amounts.items() if cas not in (VOC, ALL_HAPS)}

    def of(self, substance: str) -> Amount:
        return self.amounts.get(substance, Amount())


def months_ending(month: date, count: int = 12) -> list[date]:
    return [month_start(month, offset) for offset in range(1 - count, 1)]


def starts(
    first_records: Mapping[str, date | None], first_use: date | None, opened: Iterable[str]
) -> dict[str, Start]:
    """Where each operation's accounts begin. One with no record or opening total has none.

    Those that were there when the facility's usage log began ran before it for all we know, as
    did those with an opening total. One that first appears later is new.
    """
    began, opened = month_start(first_use or date.max), set(opened)
    months = {code: day and month_start(day) for code, day in first_records.items()}
    return {
        code: Start(month, code in opened or (month or date.max) <= began)
        for code, month in months.items()
        if month or code in opened
    }


def month_of(
    month: date,
    operations: Mapping[str, Start],
    entered: Mapping[str, Emissions],
    openings: Mapping[str, Opening],
    opening: Opening | None = None,
) -> Month:
    """The month of the scope that holds these operations."""
    parts = []
    joins = any(s.ran_before or (s.month or month) < month for s in operations.values())
    for code, start in sorted(operations.items()):
        own = entered[code] if start.month and start.month <= month else None
        if own and joins and start.month == month and not start.ran_before:
            own = own._replace(notes=(*own.notes, on_month("line_begins", month, code)))
        if own or start.ran_before:
            parts.append(Part(code, own, openings.get(code)))
    known = any(part.entered or part.opening for part in parts)
    return Month(month, tuple(parts) if known else (), opening)


@exact
def part_total(part: Part, month: date, substance: str = VOC) -> Total:
    """`substance` is the one whose completeness matters: an opening total may give VOC alone."""
    unknown = Emissions({}, (on_month("unknown_months", month, part.operation),))
    total = Total(*(part.entered or unknown))
    return _opened(total, part.opening, month, part.operation, substance)


@exact
def month_total(month: Month, substance: str = VOC) -> Total:
    parts = [part_total(part, month.month, substance) for part in month.parts]
    notes = tuple(note for part in parts for note in part.notes)
    total = Total(
        added(part.amounts for part in parts),
        notes if parts else (on_month("unknown_months", month.month),),
    )
    return _opened(total, month.opening, month.month, "", substance)


@exact
def total_of(months: Iterable[Month], substance: str = VOC, open_month: date = date.max) -> Total:
    """Several months together. `open_month` and later ones have days still to come."""
    months = list(months)
    totals = [month_total(month, substance) for month in months]
    notes = [note for total in totals for note in total.notes]
    notes += [on_month("month_open", each.month) for each in months if each.month >= open_month]
    begun = str(months[0].month)[:7]  # a line that begins with the window hides nothing in it
    notes = [each for each in notes if (each.code, each.detail) != ("line_begins", begun)]
    return Total(added(total.amounts for total in totals), merged(notes))


def _opened(
    entered: Total, opening: Opening | None, month: date, operation: str, substance: str
) -> Total:
    """An opening total stands for its whole month. Entries count instead where they are more."""
    if opening is None:
        return entered
    amounts = dict(entered.amounts)
    for each, stated in opening.amounts.items():
        amounts[each] = Amount(*map(max, stated, entered.of(each)))
    notes = []
    if not opening.gives(substance):
        if entered.complete:
            return Total(amounts, entered.notes)
        notes.append(on_month("opening_lacks_pollutants", month, operation))
    elif substance in opening.amounts and not within(
        entered.of(substance).emitted_kg, opening.amounts[substance].emitted_kg
    ):
        notes.append(on_month("entries_above_opening", month, operation))
    return Total(amounts, tuple(notes))
