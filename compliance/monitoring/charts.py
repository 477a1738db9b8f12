"""A device's readings, thinned to what a chart can show."""

from collections.abc import Iterator, Sequence
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from typing import Any

from compliance.monitoring.finding import live_readings, thresholds_by_device
from compliance.monitoring.models import Event
from facilities import formatting
from facilities.models import ControlDevice, Facility
from records.control.degrees import degree_unit, from_celsius
from vocrules.periods import DAY, Period, days
from vocrules.temperatures import LONGEST_GAP
from vocrules.units import KILOGRAMS, celsius

MOST_POINTS = 750


def _ms(at: datetime) -> int:
    return int(at.timestamp() * 1000)


def midnight(day: date, facility: Facility) -> datetime:
    return datetime.combine(day, time(), facility.zone).astimezone(UTC)


class _Trace:
    """Each slice of time's lowest, mean and highest, so that a short dip still shows."""

    def __init__(self, width: timedelta) -> None:
        self.width = width
        self.points: list[list[Any]] = []
        self._slice: list[Decimal] = []
        self._first = self._last = datetime.min.replace(tzinfo=UTC)

    def add(self, at: datetime, value: Decimal) -> None:
        if at - self._last > LONGEST_GAP:
            self.lift()
        elif at - self._first >= self.width:
            self._flush()
        if not self._slice:
            self._first = at
        self._slice.append(value)
        self._last = at

    def lift(self) -> None:
        """Break the line, as over a gap or while nothing was coated."""
        if self._slice:
            self._flush()
            self.points.append([self.points[-1][0], None, None, None])

    def _flush(self) -> None:
        if values := self._slice:
            figures = min(values), sum(values) / Decimal(len(values)), max(values)
            middle = self._first + (self._last - self._first) / 2
            self.points.append([_ms(middle), *(round(float(each), 1) for each in figures)])
        self._slice = []


def temperature_charts(
    facility: Facility, device: ControlDevice, start: datetime, end: datetime
) -> list[dict[str, Any]]:
    """For `static/js/temperatures.js`: the temperature, and a catalyst's rise."""
    unit, catalytic = degree_unit(facility), device.kind == "catalytic"
    heat, rise = _Trace((end - start) / MOST_POINTS), _Trace((end - start) / MOST_POINTS)
    readings = live_readings(device).filter(at__range=(start, end))
    rows = readings.values_list("at", "temperature", "temperature_after", "unit", "operating")
    shown: dict[tuple[Decimal, str], Decimal] = {}  # a logger repeats its values

    def converted(value: Decimal, sent_in: str) -> Decimal:
        if (value, sent_in) not in shown:
            shown[value, sent_in] = from_celsius(celsius(value, sent_in), unit)
        return shown[value, sent_in]

    for at, before, after, sent_in, operating in rows.iterator(chunk_size=10_000):
        if not operating:
            heat.lift()
            rise.lift()
            continue
        heat.add(at, converted(before, sent_in))
        if after is not None:
            rise.add(at, converted(after, sent_in) - converted(before, sent_in))
    heat.lift()
    rise.lift()
    if not heat.points:
        return []

    limits = thresholds_by_device(facility).get(device.pk, [])
    events = list(Event.objects.filter(device=device, start__lt=end, end__gt=start))

    def chart(title: str, trace: _Trace, kind: str, leasts: Sequence[Any]) -> dict[str, Any]:
        steps = [
            [_ms(each.since), float(from_celsius(least / 9, unit, kind == "low_rise"))]
            for each, least in zip(limits, leasts, strict=True)
            if least is not None and each.since < end
        ]
        steps = [
            *[s for s in steps if s[0] <= _ms(start)][-1:],
            *(s for s in steps if s[0] > _ms(start)),
        ]
        return {
            "title": title,
            "unit": f"°{unit}",
            "zone": facility.timezone,
            "span": [_ms(start), _ms(end)],
            "ticks": list(_ticks(facility, start, end)),
            "points": trace.points,
            "threshold": [*steps, [_ms(end), steps[-1][1]]] if steps else [],
            "events": [
                [_ms(each.start), _ms(each.end), each.kind == "downtime"]
                for each in events
                if each.kind in (kind, "downtime")
            ],
        }

    title = "Before the catalyst" if catalytic else "Firebox"
    charts = [chart(title, heat, "low_temperature", [each.temperature for each in limits])]
    if catalytic:
        rises = [each.rise for each in limits]
        charts.append(chart("Rise across the catalyst", rise, "low_rise", rises))
    return charts


def _ticks(facility: Facility, start: datetime, end: datetime) -> Iterator[tuple[int, str]]:
    first, last = (at.astimezone(facility.zone).date() for at in (start, end))
    hours = range(0, 24, 2) if end - start <= 2 * DAY else [0]
    every = (last - first).days // 40 + 1
    for day in days(first, last)[::every]:
        for hour in hours:
            at = datetime.combine(day, time(hour), facility.zone).astimezone(UTC)
            if start <= at <= end:
                yield _ms(at), f"{hour:02}:00" if hour else f"{day:%b} {day.day}"


def recovery_chart(
    facility: Facility, period: Period, used: dict[date, Decimal], recovered: dict[date, Decimal]
) -> dict[str, Any]:
    """For `static/js/charts.js`."""
    unit = formatting.mass_unit(facility)

    def masses(kilograms: dict[date, Decimal]) -> list[float | None]:
        return [
            round(float(kilograms[day] / KILOGRAMS[unit]), 2) if day in kilograms else None
            for day in days(*period)
        ]

    return {
        "unit": unit,
        "labels": [f"{day:%b} {day.day}" for day in days(*period)],
        "series": [
            {"label": "VOC used", "style": "other", "data": masses(used)},
            {"label": "Recovered", "style": "good", "data": masses(recovered)},
        ],
    }
