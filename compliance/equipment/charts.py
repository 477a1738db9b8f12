"""A device's readings, thinned to what a chart can show."""

from bisect import bisect_left
from collections.abc import Iterator
from datetime import UTC, date, datetime, time
from decimal import Decimal
from itertools import pairwise
from typing import Any

from django.db.models import FloatField, Func
from django.db.models.functions import Cast

from compliance.monitoring.finding import Floor, floors_by_device, live_readings
from compliance.monitoring.models import Event
from facilities import formatting
from facilities.formatting import degree_unit
from facilities.models import ControlDevice, Facility
from vocrules.periods import DAY, Period, days
from vocrules.plant.temperatures import LONGEST_GAP, Steps
from vocrules.units import KILOGRAMS, TEMPERATURE_UNITS, celsius, from_celsius

MOST_POINTS = 750


def _ms(at: datetime) -> int:
    return int(at.timestamp() * 1000)


class _Seconds(Func):
    """Since 1970. Making a datetime of each reading would be most of the chart's time."""

    template = "EXTRACT(EPOCH FROM %(expressions)s)::float8"
    output_field = FloatField()

    def as_sqlite(self, compiler: Any, connection: Any, **extra: Any) -> Any:
        template = "ROUND((JULIANDAY(%(expressions)s) - 2440587.5) * 86400)"
        return self.as_sql(compiler, connection, template=template, **extra)


def _thinned(points: list[tuple[float, float]], stops: list[float], width: float) -> list[Any]:
    """Each slice of time's lowest, mean and highest, so that a short dip still shows.

    The line breaks over a gap and wherever coating stopped.
    """
    times, values = [at for at, _ in points], [value for _, value in points]
    longest = LONGEST_GAP.total_seconds()
    breaks = {n for n, (a, b) in enumerate(pairwise(times), 1) if b - a > longest}
    breaks |= {bisect_left(times, stop) for stop in stops}
    thinned: list[Any] = []
    for first, end in pairwise(sorted({0, *breaks, len(times)})):
        while first < end:
            after = bisect_left(times, times[first] + width, first + 1, end)
            part, middle = values[first:after], round((times[first] + times[after - 1]) * 500)
            figures = min(part), sum(part) / len(part), max(part)
            thinned.append([middle, *(round(each, 1) for each in figures)])
            first = after
        thinned.append([middle, None, None, None])
    return thinned


def _traces(device: ControlDevice, start: datetime, end: datetime, unit: str) -> list[list[Any]]:
    """Of the temperature and of the rise. These are only drawn, so floats will do."""
    lines = {}  # the slope and intercept from each unit to the chart's
    for sent_in in TEMPERATURE_UNITS:
        at_0, at_1 = (from_celsius(celsius(Decimal(n), sent_in), unit) for n in (0, 1))
        lines[sent_in] = float(at_1 - at_0), float(at_0)
    figures = (Cast(name, FloatField()) for name in ("temperature", "temperature_after"))
    readings = live_readings(device).filter(at__range=(start, end))
    heat, rise, stops = [], [], []
    for seconds, unit_sent, operating, before, after in readings.values_list(
        _Seconds("at"), "unit", "operating", *figures
    ).iterator(chunk_size=50_000):
        slope, intercept = lines[unit_sent]
        if not operating:
            stops.append(seconds)
            continue
        heat.append((seconds, before * slope + intercept))
        if after is not None:
            rise.append((seconds, (after - before) * slope))
    width = (end - start).total_seconds() / MOST_POINTS
    return [_thinned(points, stops, width) for points in (heat, rise)]


def temperature_charts(
    facility: Facility, device: ControlDevice, start: datetime, end: datetime
) -> list[dict[str, Any]]:
    """For `static/js/temperatures.js`: the temperature, and a catalyst's rise."""
    unit, catalytic = degree_unit(facility), device.kind == "catalytic"
    heat, rise = _traces(device, start, end, unit)
    if not heat:
        return []

    floors = floors_by_device(facility)[device.pk]
    events = list(Event.objects.filter(device=device, start__lt=end, end__gt=start))

    def line(floor: Floor, kind: str) -> list[tuple[int, float | None]]:
        """Its steps from one end of the chart to the other; empty if it sets nothing there."""
        steps, is_rise = Steps(kind, floor.steps), kind == "low_rise"
        times = [start, *(at for at in steps.sinces if start < at < end), end]
        leasts = [steps.at(at) for at in times[:-1]]
        values = [n if n is None else float(from_celsius(n / 9, unit, is_rise)) for n in leasts]
        points = [
            (_ms(at), value)
            for span, value in zip(pairwise(times), values, strict=True)
            for at in span
        ]
        return points if any(value is not None for value in values) else []

    def chart(title: str, points: list[Any], kind: str) -> dict[str, Any]:
        return {
            "title": title,
            "unit": f"°{unit}",
            "zone": facility.timezone,
            "span": [_ms(start), _ms(end)],
            "ticks": list(_ticks(facility, start, end)),
            "points": points,
            "threshold": line(floors[0], kind),
            "limits": [
                [f"Operating limit: {floor.limit}", steps]
                for floor in floors[1:]
                if (steps := line(floor, kind))
            ],
            "events": [
                [_ms(e.start), _ms(e.end), 2 if e.operating_limit_id else int(e.kind == "downtime")]
                for e in events
                if e.kind in (kind, "downtime")
            ],
        }

    charts = [chart("Before the catalyst" if catalytic else "Firebox", heat, "low_temperature")]
    if catalytic:
        charts.append(chart("Rise across the catalyst", rise, "low_rise"))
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
