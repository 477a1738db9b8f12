"""Stock on hand, and the balance between two counts. Both are worked out when asked for."""

import datetime
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from django.db.models import Max, Min, Q

from facilities import formatting
from facilities.recordkeeping.context import Context
from records.inventory.amounts import convert, density_kg_l, is_mass, loose_unit
from records.inventory.models import Allocation, Purchase, StockCount, WasteShipment
from records.models import Material, Usage
from vocrules.arithmetic import ONE, ZERO, settle
from vocrules.periods import DAY, Period, month_start

TOLERANCE = Decimal("0.05")  # of the use by the books


class Move(NamedTuple):
    material_id: int
    date: date
    through: datetime.date | None
    batch: str
    quantity: Decimal
    unit: str


@dataclass
class Account:
    """One material over some days, in one unit."""

    material: Material
    period: Period
    unit: str
    counted_on: date | None  # of the opening; None if it was never counted, and starts from 0
    sums: dict[str, Decimal] = field(default_factory=lambda: defaultdict(Decimal))
    unknown: set[str] = field(default_factory=set)  # sums that lack a density
    prorated: bool = False  # a total for several days reaches past a count, and was split by days

    def add(self, column: str, move: Move, context: Context) -> None:
        quantity = move.quantity
        if column not in ("opening", "closing"):
            last = move.through or move.date
            inside = (min(last, self.period.end) - max(move.date, self.period.start)).days + 1
            if inside <= 0:
                return
            if inside < (whole := (last - move.date).days + 1):
                quantity, self.prorated = quantity * inside / whole, True
        density = None
        if is_mass(move.unit) != is_mass(self.unit):
            density = density_kg_l(self.material.code, move.date, move.batch, context)
        amount = convert(quantity, move.unit, self.unit, density)
        if amount is not None:
            self.sums[column] += amount
        elif quantity:
            self.unknown.add(column)

    def _net(self, *columns: str) -> Decimal | None:
        """The sum of these columns; "-waste" is taken away. None if any is unknown."""
        if self.unknown & {name.lstrip("-") for name in columns}:
            return None
        # Settled first, so that the noise of converting units does not show as a remainder.
        terms = [(name[0] == "-", settle(self.sums[name.lstrip("-")])) for name in columns]
        return sum((-amount if taken else amount for taken, amount in terms), ZERO)

    @property
    def opening(self) -> Decimal | None:
        return self._net("opening")

    @property
    def purchased(self) -> Decimal | None:
        return self._net("purchased")

    @property
    def waste(self) -> Decimal | None:
        return self._net("waste")

    @property
    def logged(self) -> Decimal | None:
        return self._net("logged")

    @property
    def closing(self) -> Decimal | None:
        return self._net("closing")

    @property
    def on_hand(self) -> Decimal | None:
        return self._net("opening", "purchased", "-waste", "-logged")

    @property
    def by_the_books(self) -> Decimal | None:
        return self._net("opening", "purchased", "-waste", "-closing")

    @property
    def unlogged(self) -> Decimal | None:
        """Negative where more was logged than left the store."""
        return self._net("opening", "purchased", "-waste", "-closing", "-logged")

    @property
    def status(self) -> str:
        """No count is finer than a litre or a kilogram, so less than that is never flagged."""
        unlogged, books = self.unlogged, self.by_the_books
        if unlogged is None or books is None:
            return "unknown"
        least = convert(ONE, "kg" if is_mass(self.unit) else "L", self.unit, None) or ZERO
        if abs(unlogged) <= max(TOLERANCE * books, least):
            return "balanced"
        return "unlogged" if unlogged > 0 else "overlogged"


def stock_on_hand(context: Context, day: date) -> list[Account]:
    """As the day ended. A material that was neither counted nor bought has no account."""
    counted = _last_counted(context, day)
    openings = _counts(context, counted)
    accounts = {
        id: _opened(context, openings[id], day, _unit_of(openings[id], context)) for id in counted
    }
    bought = _live(Purchase, context).filter(date__lte=day).exclude(material__in=counted)
    for id, first in bought.exclude(material=None).values_list("material").annotate(Min("date")):
        material = context.by_id(Material)[id]
        unit = loose_unit(material, context.facility)
        accounts[id] = Account(material, Period(first, day), unit, None)
    return _with_moves(accounts, day, context)


def balances(context: Context, day: date) -> list[Account]:
    """For each material counted on this day, since its count before that."""
    on_the_day = _live(StockCount, context).filter(date=day).values_list("material", flat=True)
    closings = _counts(context, dict.fromkeys(on_the_day, day))
    earlier = {id: on for id, on in _last_counted(context, day - DAY).items() if id in closings}
    accounts = {}
    for id, opening in _counts(context, earlier).items():
        accounts[id] = _opened(context, opening, day, _unit_of(closings[id], context))
        for move in closings[id]:
            accounts[id].add("closing", move, context)
    return _with_moves(accounts, day, context)


def count_days(context: Context) -> list[date]:
    """Newest first."""
    return list(_live(StockCount, context).dates("date", "day", "DESC"))


def unmatched_within(accounts: Iterable[Account], context: Context) -> int:
    """How many purchases in these accounts' days are missing from them for want of a material."""
    periods = [account.period for account in accounts]
    if not periods:
        return 0
    days = min(each.start for each in periods), max(each.end for each in periods)
    return int(_live(Purchase, context).filter(material=None, date__range=days).count())


def _live(model: Any, context: Context) -> Any:
    return model.objects.filter(facility=context.facility, voided=False)


def _last_counted(context: Context, day: date) -> dict[int, date]:
    found = _live(StockCount, context).filter(date__lte=day)
    return dict(found.values_list("material").annotate(Max("date")))


def _counts(context: Context, days: Mapping[int, date]) -> dict[int, list[Move]]:
    counts = defaultdict(list)
    for move in _stock_moves(_live(StockCount, context).filter(date__in=set(days.values()))):
        if days.get(move.material_id) == move.date:
            counts[move.material_id].append(move)
    return counts


def _unit_of(count: list[Move], context: Context) -> str:
    """The facility's own unit, of volume or of mass as the material was counted."""
    by_mass = all(is_mass(move.unit) for move in count)
    return (formatting.mass_unit if by_mass else formatting.volume_unit)(context.facility)


def _opened(context: Context, count: list[Move], through: date, unit: str) -> Account:
    material, day = context.by_id(Material)[count[0].material_id], count[0].date
    account = Account(material, Period(day + DAY, through), unit, day)
    for move in count:
        account.add("opening", move, context)
    return account


def _stock_moves(found: Any) -> Iterator[Move]:
    for each in found:
        yield Move(each.material_id, each.date, None, getattr(each, "batch", ""), *each.amount)


def _with_moves(accounts: dict[int, Account], day: date, context: Context) -> list[Account]:
    # A total for several days stays within its month, so whole months hold all that reach in.
    by_month = defaultdict(list)
    for id, account in accounts.items():
        by_month[month_start(account.period.start)].append(id)
    wanted = Q(pk=None)
    for month, ids in by_month.items():
        wanted |= Q(material__in=ids, date__range=(month, day))

    def rows(model: Any, quantity: str) -> Iterator[Move]:
        found = _live(model, context).filter(wanted)
        columns = found.values_list("material", "date", "through", "batch", quantity, "unit")
        return map(Move._make, columns.iterator())

    for column, moves in (
        ("purchased", _stock_moves(_live(Purchase, context).filter(wanted))),
        ("waste", _stock_moves(_live(WasteShipment, context).filter(wanted))),
        ("logged", rows(Usage, "quantity")),
        ("logged", rows(Allocation, "quantity_outside")),
    ):
        for move in moves:
            if move.quantity:
                accounts[move.material_id].add(column, move, context)
    return [accounts[id] for id in context.by_id(Material) if id in accounts]
