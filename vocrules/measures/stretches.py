"""One line's use over a day or a month, with like entries added together.

Mass totals, caps and limits all start from this, so the entries are read once for them all. It is
derived from the records, and its shape may change.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple, cast

from vocrules.arithmetic import ONE, ZERO, exact, tidy, within
from vocrules.limits.credit import BY_DAY, BY_MONTH, OF_VOLATILES, Control, Credits
from vocrules.measures.average.reduction import recovered_share_kg
from vocrules.periods import Period, days, month_end
from vocrules.plant.formulations import overfills
from vocrules.plant.materials import Source
from vocrules.plant.records import Entry, Operation, Plant, Reclaim
from vocrules.units import KILOGRAMS, LITRES


class Alike(NamedTuple):
    """All that entries must share to be added together."""

    source: Source
    method: str = ""
    mix: str = ""
    mix_coating: str = ""
    added_to: str = ""
    beside: tuple[Source, ...] = ()  # a thinner's: the unmixed coatings used on its dates
    lacks: str = ""  # the finding that leaves its formulation or its dates unknown
    served: bool = False  # it went to a control device, with credit or without
    in_deviation: Decimal = ZERO


class Row(NamedTuple):
    alike: Alike
    device: str  # blank with no credit
    removed: Decimal
    retest_overdue: bool
    typed_l: Decimal  # the entries typed as volumes
    typed_kg: Decimal  # and those typed as masses


class Remark(NamedTuple):
    """A finding, for the limits that depend on its topic."""

    topic: str  # "days", "hours", "formulation", "lab" or "credit"
    code: str
    subject: str
    material: str = ""  # where it bears on that material's entries alone
    detail: str = ""  # where that is not its days
    days: tuple[date, ...] = ()


class Stretch(NamedTuple):
    rows: tuple[Row, ...] = ()
    remarks: tuple[Remark, ...] = ()
    hours: Decimal = ZERO
    coating_hours: Decimal = ZERO  # of the days with an entry other than cleanup
    reclaims: tuple[Reclaim, ...] = ()


_NOTHING = Stretch()


@exact
def month_stretch(
    plant: Plant, operation: str, month: date, way: str = BY_MONTH, as_of: date = date.max
) -> Stretch:
    """The month that begins on `month`. Days after `as_of` are not due."""
    key, period = (operation, month, way, as_of), Period(month, month_end(month))
    if key not in plant.memo:
        if way == BY_DAY:
            each_day = [day_stretch(plant, operation, day, as_of) for day in days(*period)]
            plant.memo[key] = _joined([*each_day, spans_stretch(plant, operation, period, as_of)])
        else:
            plant.memo[key] = part_stretch(plant, operation, period, way, as_of)
    return cast(Stretch, plant.memo[key])


@exact
def part_stretch(plant: Plant, operation: str, period: Period, way: str, as_of: date) -> Stretch:
    """Part of a month, counted as a whole month would be."""
    count = _Count(plant, operation, period, way, as_of)
    return count.with_its_days(count.line.entries(period))


def day_stretch(plant: Plant, operation: str, day: date, as_of: date) -> Stretch:
    """Without the totals for several days, which count only in a window that holds them whole."""
    key = (operation, day, as_of)
    if key not in plant.memo:
        count = _Count(plant, operation, Period(day, day), BY_DAY, as_of)
        entries = [entry for entry in count.line.by_day.get(day, ()) if not entry.is_span]
        plant.memo[key] = count.with_its_days(entries)
    return cast(Stretch, plant.memo[key])


def spans_stretch(plant: Plant, operation: str, period: Period, as_of: date) -> Stretch:
    """The totals for several days that touch a period within one month."""
    spans = plant.operations[operation].spans(period)
    return _Count(plant, operation, period, BY_DAY, as_of).of(spans) if spans else _NOTHING


def _joined(stretches: Sequence[Stretch]) -> Stretch:
    rows: dict[object, Row] = {}
    remarks: dict[Remark, tuple[date, ...]] = defaultdict(tuple)
    for stretch in stretches:
        for row in stretch.rows:
            if same := rows.get(row[:4]):
                row = Row(*row[:4], same.typed_l + row.typed_l, same.typed_kg + row.typed_kg)
            rows[row[:4]] = row
        for remark in stretch.remarks:
            remarks[remark._replace(days=())] += remark.days
    return Stretch(
        tuple(sorted(rows.values())),
        tuple(remark._replace(days=dates) for remark, dates in sorted(remarks.items())),
        sum((each.hours for each in stretches), ZERO),
        sum((each.coating_hours for each in stretches), ZERO),
    )


class _Count:
    def __init__(self, plant: Plant, code: str, period: Period, way: str, as_of: date) -> None:
        self.plant = plant
        self.line: Operation = plant.operations[code]
        self.period = period
        self.way = way
        self.as_of = as_of
        self.remarks: dict[Remark, set[date]] = defaultdict(set)
        self.weigh = plant.volatiles_kg if way == OF_VOLATILES else plant.voc_kg
        self.credits = Credits(plant, self.line, None, period, self._on_credit, way == BY_DAY)
        self.credits.weigh = self.weigh
        self.recovering_kg: dict[int, Decimal] = defaultdict(Decimal)  # by control

    def _note(self, remark: Remark, dates: Iterable[date]) -> None:
        awaited = remark.code in ("shared_device_incomplete", "missing_days")
        if due := [day for day in dates if day <= self.as_of or not awaited]:
            self.remarks[remark].update(due)

    def _on_credit(self, code: str, subject: str, dates: Iterable[date]) -> None:
        material = subject if code == "change_within_span" else ""
        self._note(Remark("credit", code, subject, material), dates)

    def with_its_days(self, entries: Iterable[Entry]) -> Stretch:
        """These entries, with the period's missing days, hours and reclaims."""
        line, hours, coating_hours, missing, no_hours = self.line, ZERO, ZERO, [], []
        for day in days(*self.period):
            used = line.by_day.get(day, ())
            coated = [e for e in used if self.plant.materials[e.material].kind != "cleanup"]
            if not coated and not line.is_idle(day):
                missing.append(day)
            if day in line.hours:
                hours += line.hours[day]
                coating_hours += line.hours[day] if coated else ZERO
            elif any(not each.is_span or day in line.working_days(each) for each in coated):
                no_hours.append(day)
        self._note(Remark("days", "missing_days", line.code), missing)
        self._note(Remark("hours", "no_hours", line.code), no_hours)
        first, last = self.period
        reclaims = tuple(each for each in line.reclaims if first <= each.date <= last)
        return Stretch(*self.of(entries)[:2], hours, coating_hours, reclaims)

    def of(self, entries: Iterable[Entry]) -> Stretch:
        typed: dict[tuple[Alike, int | None, bool], list[Decimal]] = {}
        for entry in entries:
            amounts = typed.setdefault(self._key(entry), [ZERO, ZERO])
            if entry.unit in LITRES:
                amounts[0] += entry.quantity * LITRES[entry.unit]
            else:
                amounts[1] += entry.quantity * KILOGRAMS[entry.unit]
        credit = [self._credit(index, each) for index, each in enumerate(self.credits.controls)]
        rows = [
            Row(alike, *(("", ZERO) if index is None else credit[index]), overdue, *amounts)
            for (alike, index, overdue), amounts in typed.items()
        ]
        remarks = (each._replace(days=tuple(sorted(on))) for each, on in self.remarks.items())
        return Stretch(tuple(sorted(rows)), tuple(sorted(remarks)))

    def _key(self, entry: Entry) -> tuple[Alike, int | None, bool]:
        plant, material = self.plant, self.plant.materials[entry.material]
        source, lacks = material.source(entry.date, entry.batch), self._lacks(entry)
        beside = self._beside(entry) if material.kind == "diluent" and not entry.mix else ()
        usual = source, entry.method, entry.mix, entry.mix_coating, entry.added_to, beside, lacks
        if not (entry.controlled and material.kind != "powder" and self._is_served(entry)):
            return Alike(*usual), None, False
        index = None if lacks else self.credits.control_for(entry)
        device = plant.device_on(self.line.code, entry.date)
        if device and device.kind == "recovery":
            if (kg := self.weigh(entry)) is None and lacks != "no_daily_figures":
                # It is missing from what the recovery is shared over, so R is too high.
                code, detail = (lacks, "") if lacks else ("missing_property", "water content")
                dates = days(entry.date, entry.last) if lacks == "change_within_span" else None
                self._note(Remark("credit", code, material.code, "", detail), dates or [entry.date])
            elif kg and index is not None:
                self.recovering_kg[index] += kg
        if index is None or device is None:
            return Alike(*usual, True), None, False
        test = self.credits.controls[index].efficiency
        overdue = bool(
            test
            and device.retests
            and any(device.is_too_old(test.tested_on, day) for day in days(entry.date, entry.last))
        )
        return Alike(*usual, True, plant.deviation_share(self.line, entry)), index, overdue

    def _is_served(self, entry: Entry) -> bool:
        return self.plant.is_ever_served(self.line.code) and any(
            self.plant.device_on(self.line.code, day) for day in days(entry.date, entry.last)
        )

    def _lacks(self, entry: Entry) -> str:
        material = self.plant.materials[entry.material]
        sheet, code = material.sheet(entry.date, entry.batch), material.code
        if entry.through and (entry.date < self.period.start or entry.through > self.period.end):
            lacks, last = "no_daily_figures", entry.last
        elif entry.through and self.plant.formulation_changes_within(entry):
            lacks, last = "change_within_span", entry.last
        elif sheet is None:
            lacks, last = "no_formulation", entry.date
        else:
            if material.lab_results:
                if material.has_unapplied_lab_result(sheet, entry.last, entry.batch):
                    self._note(Remark("lab", "method24_not_applied", code, code), [entry.date])
                if overfills(sheet, material.kind):
                    self._note(Remark("lab", "method24_conflicts", code, code), [entry.date])
            return ""
        self._note(Remark("formulation", lacks, code, code), days(entry.date, last))
        return lacks

    def _beside(self, thinner: Entry) -> tuple[Source, ...]:
        found = {
            material.source(entry.date, entry.batch)
            for entry in self.line.entries(Period(thinner.date, thinner.last))
            if (material := self.plant.materials[entry.material]).kind == "coating"
            and not entry.mix
        }
        return tuple(sorted(found))

    def _credit(self, index: int, control: Control) -> tuple[str, Decimal]:
        if control.efficiency:
            return control.device, tidy(control.efficiency.reduction or ZERO)
        kg = self.recovering_kg[index]
        if not kg or any(each.code == "shared_device_incomplete" for each in self.remarks):
            return control.device, ZERO
        removed = recovered_share_kg(control, kg) / kg
        if within(removed, ONE):
            return control.device, tidy(min(removed, ONE))
        month = "" if self.way == BY_DAY else str(self.period.start)[:7]
        remark = Remark("credit", "recovery_exceeds_use", control.device, "", month)
        self._note(remark, [self.period.start])
        return control.device, ZERO
