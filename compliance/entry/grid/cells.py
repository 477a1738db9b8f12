"""The grid's rows and cells: what is stored, what its user saw, and what they typed."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from decimal import Decimal
from typing import Any

from django.core import signing
from django.db.models import Q
from django.http import QueryDict
from rest_framework.exceptions import ValidationError

from compliance.entry import rows
from compliance.entry.day import device_on, needs_added_to, needs_hours
from compliance.limits import Books
from facilities import formatting
from facilities.models import Operation
from facilities.models.fields import unit_label
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.fields import read_number
from facilities.recordkeeping.kind import RecordKind, all_kinds
from facilities.recordkeeping.widgets import row_numbers
from records.control.kinds import RECOVERIES
from records.control.models import Recovery
from records.inventory.kinds import MIX_USAGE
from records.inventory.models import MixUsage
from records.kinds import IDLE_DAYS, OPERATING_HOURS, USAGE
from records.models import IdleDay, Material, OperatingHours, Usage
from vocrules import Period
from vocrules.periods import days, month_start

TICKED = "x"  # the text of a "Did not run" cell


def week_of(day: date) -> Period:
    monday = day - timedelta(days=day.weekday())
    return Period(monday, monday + timedelta(days=6))


def number(text: str) -> Decimal | None:
    with suppress(ValidationError):
        return read_number(text)
    return None


@dataclass(eq=False)
class Cell:
    row: "GridRow"
    day: date
    stored: list[Any] = field(default_factory=list)
    typed: str | None = None  # None unless it differs from what its user was shown
    errors: list[str] = field(default_factory=list)

    @property
    def name(self) -> str:
        return f"{self.row.prefix}-{self.day}"

    @property
    def sent_name(self) -> str:
        """Its name on the page that was sent."""
        return f"{self.row.sent_prefix or self.row.prefix}-{self.day}"

    @property
    def title(self) -> str:
        return f"{self.row.name}, {self.day:%a %b} {self.day.day}"

    @property
    def key(self) -> str:
        return f"{self.row.key}|{self.day}"

    @property
    def lock(self) -> str:
        """Why what it holds cannot be changed in place, if so."""
        if len(self.stored) > 1:
            return f"{len(self.stored)} entries"
        for record in self.stored:
            if getattr(record, "origin", ""):
                return f"From {all_kinds()[record.origin_slug].noun} {record.origin_id}"
            if getattr(record, "through", None) not in (None, record.date):
                return f"For {formatting.span(record.date, record.through)}"
            if isinstance(record, Recovery):
                return "A saved reading"
        return ""

    @property
    def saved(self) -> str:
        """What is stored, as it would be typed."""
        if self.row.is_idle:
            return TICKED if self.stored else ""
        amounts = [getattr(each, self.row.amount_field) for each in self.stored]
        return f"{sum(amounts[1:], amounts[0]):f}" if amounts else ""

    @property
    def summary(self) -> str:
        """What a locked cell shows. A total for several days is no one day's amount."""
        if self.row.is_idle:
            return "✓"
        if any(getattr(each, "through", None) not in (None, each.date) for each in self.stored):
            return "In a total"
        return formatting.as_entered(self.saved)

    @property
    def state(self) -> list[Any]:
        """The text that its box starts with, and all else that would tell of a change."""
        return ["" if self.lock else self.saved, self.saved, [each.pk for each in self.stored]]

    @property
    def text(self) -> str:
        return str(self.state[0]) if self.typed is None else self.typed

    @property
    def has_box(self) -> bool:
        is_offered = self.day in self.row.open_days or bool(self.stored)
        return self.typed is not None or (is_offered and not self.lock)

    @property
    def is_filled(self) -> bool:
        """Whether it will hold more than nothing once it is saved."""
        text = self.saved if self.typed is None else self.typed
        return bool(text) and number(text) != 0

    def means(self, text: str, other: str) -> bool:
        """Whether two texts say the same here. For an amount used, a zero is a blank."""
        blank = Decimal(0) if self.row.way else None
        a, b = (number(each) if each else blank for each in (text, other))
        return text == other or (a is not None and a == b)

    def type(self, text: str, shown: str | None = None) -> None:
        """`shown` is what its box started with, if that was on an earlier page."""
        now = self.state[0]
        is_same = self.means(text, now if shown is None else shown) or self.means(text, now)
        self.typed = None if is_same else text


@dataclass(eq=False)
class GridRow:
    kind: RecordKind[Any]
    prefix: str  # of its fields' names
    key: str  # what tells it from the other rows, from one request to the next
    name: str
    unit: str = ""
    about: str = ""
    way: rows.Row | None = None  # for a material or a mix
    fixed: dict[str, Any] = field(default_factory=dict)  # the rest of each other record
    open_days: list[date] = field(default_factory=list)
    cells: dict[date, Cell] = field(default_factory=dict)
    sent_prefix: str = ""  # rows are numbered afresh on each page
    twin: "GridRow | None" = None  # an earlier row for the very same thing

    @property
    def is_idle(self) -> bool:
        return self.kind is IDLE_DAYS

    @property
    def amount_field(self) -> str:
        return "hours" if self.kind is OPERATING_HOURS else "quantity"

    def item(self, line: Operation, day: date, text: str) -> dict[str, Any]:
        if self.way:
            return replace(self.way, quantity=text).item(line, day)
        return self.fixed | {"date": str(day)} | ({} if self.is_idle else {self.amount_field: text})


class Grid:
    """Without `typed`, it has the line's usual rows and all that is stored."""

    def __init__(
        self,
        books: Books,
        context: Context,
        line: Operation,
        period: Period,
        typed: QueryDict | None = None,
    ) -> None:
        self.books, self.context, self.line, self.period = books, context, line, period
        self.days = list(days(*period))
        self.past = [day for day in self.days if day <= context.today]
        self.limits = [each for each in books.limits if each.holds(line)]
        self.devices = {day: device_on(books.setup, line, day) for day in self.days}
        self.asks_whose_thinner = any(needs_added_to(self.limits, day) for day in self.days)
        self.amounts: list[GridRow] = []
        self.news: list[str] = []  # what others changed since the page was shown
        self._signer = signing.Signer(salt=f"grid {line.pk} {period.start} {period.end}")

        if typed is not None:
            self._add_sent_rows(typed)
        else:
            # The line's usual method may have changed between the two.
            for day in {min(each, context.today): None for each in period}:
                for way in rows.suggested_rows(line, day, context):
                    self._row_for(way)
        self._show_stored()
        self.others = list(self._other_rows(typed))
        if typed is not None:
            self._read(typed)

    @property
    def all_rows(self) -> list[GridRow]:
        return [*self.amounts, *self.others]

    @property
    def cells(self) -> list[Cell]:
        return [row.cells[day] for day in self.days for row in self.all_rows]

    @property
    def states(self) -> dict[str, Any]:
        return {cell.key: cell.state for cell in self.cells if cell.stored}

    @property
    def seen(self) -> str:
        """For the hidden field `seen`."""
        return self._signer.sign_object(self.states, compress=True)

    def sent_cell(self, name: str) -> Cell:
        """The one that had this name on the page that was sent, or else the first."""
        return next((cell for cell in self.cells if cell.sent_name == name), self.cells[0])

    def add_row(self, way: rows.Row) -> GridRow:
        key, kind = self._key(way), MIX_USAGE if way.is_mix else USAGE
        row = GridRow(kind, f"row-{len(self.amounts)}", key, "Another material", way=way)
        row.name = way.record.name if way.record else row.name
        row.unit, row.about, row.open_days = unit_label(way.unit), self._about(way), self.past
        row.twin = next((each for each in self.amounts if way.record and each.key == key), None)
        self.amounts.append(self._with_cells(row))
        return row

    def _add_sent_rows(self, typed: QueryDict) -> None:
        """Those chosen by hand come last, so that what is stored stays in the row it was in."""
        sent = {n: rows.typed_row(typed, n, self.context) for n in row_numbers(typed, "row")}
        for n, way in sorted(sent.items(), key=lambda each: not each[1].listed):
            is_typed_in = any(typed.get(f"row-{n}-{day}", "").strip() for day in self.days)
            is_pasted_in = typed.get("paste_at", "").startswith(f"row-{n}-")
            if way.material or is_typed_in or is_pasted_in:
                self.add_row(way).sent_prefix = f"row-{n}"

    def _with_cells(self, row: GridRow, records: Any = ()) -> GridRow:
        row.cells = {day: Cell(row, day) for day in self.days}
        for record in records:
            self._place(record, row)
        return row

    def _place(self, record: Any, row: GridRow) -> None:
        for day, cell in row.cells.items():
            if record.date <= day <= (getattr(record, "through", None) or record.date):
                cell.stored.append(record)

    def _key(self, way: rows.Row) -> str:
        record = way.record
        kind = record.kind if isinstance(record, Material) else "coating"
        usual = record.usually_controlled if isinstance(record, Material) else True
        method = (way.method or self.line.default_method) if kind == "coating" else ""
        controlled = way.controlled or str(usual).lower()
        added_to = way.added_to if way.is_thinner else ""
        return "|".join((way.material, way.unit, method, controlled, added_to))

    def _about(self, way: rows.Row) -> str:
        record, words = way.record, []
        if isinstance(record, Material) and record.kind != "coating":
            words.append(record.get_kind_display())
        else:
            words += ["Mix" if way.is_mix else "", way.method_name]
        if way.is_thinner and (coating := self.context.find(Material, way.added_to)):
            words.append(f"added to {coating.name}")
        if any(self.devices.values()) and way.controlled:
            usual = record.usually_controlled if isinstance(record, Material) else True
            if (way.controlled == "true") != usual:
                words.append("bypass" if usual else "controlled")
        return ", ".join(filter(None, words))

    def _row_for(self, way: rows.Row) -> GridRow:
        key = self._key(way)
        return next((row for row in self.amounts if row.key == key), None) or self.add_row(way)

    def _touching(self, model: Any) -> Any:
        first, last = self.period
        found = model.objects.filter(operation=self.line, voided=False, date__lte=last)
        return found.filter(Q(date__gte=first) | Q(through__gte=first)).order_by("id")

    def _show_stored(self) -> None:
        """A mix's cell stands for the usage of its materials."""
        since = {"date__gte": month_start(self.period.start)}
        mixed = self._touching(MixUsage).filter(**since).select_related("mix")
        usage = self._touching(Usage).filter(**since).select_related("material", "added_to")
        for each in (*mixed, *usage.exclude(origin__startswith=f"{MIX_USAGE.slug}:")):
            record = each.mix if isinstance(each, MixUsage) else each.material
            way = rows.listed_row(record, each.unit, each.method, str(each.controlled).lower())
            way.added_to = each.added_to.code if getattr(each, "added_to", None) else ""
            row = self._row_for(way)
            assert row.way
            row.way.listed = "1"  # its material can no longer be chosen
            self._place(each, row)

    def _other_rows(self, typed: QueryDict | None) -> Iterator[GridRow]:
        own = {"operation": self.line.code}
        in_period = {"date__range": self.period, "voided": False}
        hours = list(OperatingHours.objects.filter(operation=self.line, **in_period))
        was_offered = any(name.startswith("hours-") for name in typed or ())
        if hours or was_offered or any(needs_hours(self.limits, day) for day in self.days):
            row = GridRow(OPERATING_HOURS, "hours", "hours", "Hours run", "h", fixed=own)
            row.open_days = self.past
            yield self._with_cells(row, hours)
        served = defaultdict(list)
        for day, device in self.devices.items():
            if device and device.kind == "recovery":
                served[device].append(day)
        for device, on_days in served.items():
            last, prefix = rows.recovery_row(device, None, self.context), f"recovery-{device.pk}"
            row = GridRow(RECOVERIES, prefix, prefix, "Solvent recovered", unit_label(last.unit))
            row.about = f"{device.name}: enter its first reading under Day"
            readings = list(Recovery.objects.filter(device=device, **in_period))
            if last.density:
                row.about = f"{device.name}, at {last.density} {unit_label(last.density_unit)}"
                row.fixed = last.item(self.period.start)
                row.open_days = [day for day in on_days if day in self.past]
            yield self._with_cells(row, readings)
        row = GridRow(IDLE_DAYS, "idle", "idle", "Did not run", fixed=own, open_days=self.days)
        yield self._with_cells(row, self._touching(IdleDay))

    def _read(self, typed: QueryDict) -> None:
        """Only what its user changed counts as typed. Every other cell shows what is stored now."""
        seen: dict[str, Any] = {}
        with suppress(signing.BadSignature):
            seen = self._signer.unsign_object(typed.get("seen", ""))
        for cell in self.cells:
            was = ["", "", []] if cell.row.twin else seen.get(cell.key, ["", "", []])
            text = typed.get(cell.sent_name)
            if text is not None and (cell.row.sent_prefix or not cell.row.way):
                cell.type(text.strip(), str(was[0]))
            if was != cell.state:
                self.news.append(self._changed(cell))

    def _changed(self, cell: Cell) -> str:
        if cell.row.is_idle:
            now = "ticked" if cell.stored else "not ticked"
        elif cell.lock:
            now = f"{cell.summary.lower()} ({cell.lock[0].lower()}{cell.lock[1:]})"
        else:
            now = f"{cell.saved} {cell.row.unit}" if cell.stored else "blank"
        yours = "" if cell.typed is None else " What you typed there is kept, and would replace it."
        return f"{cell.title} is now {now}.{'' if cell.lock else yours}"
