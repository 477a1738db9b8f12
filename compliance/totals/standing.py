"""How much of each cap is used up, the open month included."""

from decimal import Decimal
from typing import NamedTuple

from compliance.totals.ledger import Ledger
from compliance.totals.models import Cap
from facilities import formatting
from facilities.routes import url
from vocrules.arithmetic import within
from vocrules.limits.total_notes import Note
from vocrules.measures.caps import judge
from vocrules.measures.totals import months_ending

NEAR = Decimal("0.9")
_WORDS = {"over": "Over", "near": "Nearly used up", "incomplete": "Incomplete", "within": "Within"}


def unit_words(unit: str) -> str:
    return "tons" if unit == "ton" else unit


def against(value: Decimal, limit: Decimal, unit: str) -> str:
    """ "23.4 of 25 tons"."""
    return f"{formatting.beside(value, limit)} of {limit:,f} {unit_words(unit)}"


class Standing(NamedTuple):
    cap: Cap
    url: str
    used: Decimal  # what is known, in the cap's unit
    substance: str
    notes: tuple[Note, ...]

    @property
    def label(self) -> str:
        return self.cap.name

    @property
    def share(self) -> Decimal:
        return self.used / Decimal(self.cap.limit)

    @property
    def complete(self) -> bool:
        return not any(note.blocking for note in self.notes)

    @property
    def state(self) -> str:
        if not within(self.used, self.cap.limit):
            return "over"
        return "near" if self.share >= NEAR else "within" if self.complete else "incomplete"

    @property
    def words(self) -> str:
        return _WORDS[self.state]

    @property
    def text(self) -> str:
        when = "this month" if self.cap.period == "month" else "in the twelve months to date"
        amount = against(self.used, self.cap.limit, self.cap.limit_unit)
        return f"{amount} {when}" + ("" if self.complete else ", with records missing")


def standings(ledger: Ledger, caps: list[Cap]) -> list[Standing]:
    """Those in force this month, fullest first."""
    month = ledger.open_month
    windows = {cap: months_ending(month, cap.terms.months) for cap in caps if cap.covers(month)}
    ledger.load(each for window in windows.values() for each in window)
    found = [
        Standing(
            cap,
            url("caps-detail", ledger.facility, cap.pk),
            *judge(cap.terms, ledger.months(window, cap.scope))[1:],
        )
        for cap, window in windows.items()
    ]
    return sorted(found, key=lambda each: -each.share)
