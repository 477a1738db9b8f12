"""Totals by month, and the calendar year's summary."""

from datetime import date
from decimal import Decimal
from typing import Any

from django.core.exceptions import BadRequest
from django.http import Http404, HttpResponse
from django.shortcuts import render

from compliance.advice import Advice, advice_on, namer
from compliance.emissions.summary import (
    Figures,
    by_material,
    figures,
    figures_by_group,
    figures_by_line,
    months_of,
    year_asked,
)
from compliance.emissions.thresholds import nearing
from compliance.federal.models import adopted_by
from compliance.results.reader import Reader
from compliance.totals.models import OperationGroup, Scope
from facilities import formatting
from facilities.access import READERS, PageRequest, facility_page
from facilities.models import Facility, Operation
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.fields import quoted, read_month
from vocrules.measures.totals import Total, total_of
from vocrules.periods import Period, month_end, month_start, months_between, months_ending
from vocrules.plant.substances import VOC
from vocrules.units import KILOGRAMS, TON_KG


def _scopes(context: Context) -> dict[str, Scope]:
    return {
        "": None,
        **{f"group:{each.code}": each for each in context.live(OperationGroup)},
        **{f"line:{each.code}": each for each in context.live(Operation)},
    }


def _tons(facility: Facility, kg: Decimal) -> str:
    """Permits and inventories in the US count in tons."""
    return f"{formatting.figure(kg / TON_KG)} tons" if facility.units == "us" else ""


def _substances(found: Figures, context: Context) -> list[dict[str, Any]]:
    rows = [found.row(each, namer(context)("substance", each)) for each in found.substances]
    return [
        {**row._asdict(), "tons": _tons(context.facility, row.emitted_12_months_kg)} for row in rows
    ]


def _advice(found: Figures, window: list[date], context: Context) -> list[Advice]:
    """The headline itself says that the month has not ended."""
    findings = [each for each in found.twelve.notes if each.code != "month_open"]
    return advice_on(findings, "", Period(window[0], month_end(window[-1])), context)


def _chart(facility: Facility, months: list[tuple[date, Total]]) -> dict[str, Any] | None:
    unit = formatting.mass_unit(facility)

    def emitted(complete: bool) -> list[float | None]:
        return [
            round(float(total.voc.emitted_kg / KILOGRAMS[unit]), 2)
            if total.complete == complete and not total.unknown
            else None
            for _, total in months
        ]

    if not any(total.amounts for _, total in months):
        return None
    return {
        "unit": f"{unit} of VOC emitted",
        "labels": [f"{month:%b %Y}" for month, _ in months],
        "series": [
            {"label": "Whole month", "style": "good", "data": emitted(True)},
            {"label": "Part of the month", "style": "unsure", "data": emitted(False)},
        ],
    }


@facility_page(READERS)
def totals(request: PageRequest, facility: Facility) -> HttpResponse:
    reader = Reader(facility)
    ledger, context = reader.ledger, reader.context
    scopes, chosen, asked = _scopes(context), request.GET.get("of", ""), request.GET.get("month")
    if chosen not in scopes:
        raise Http404("There is no such line or group.")
    month = read_month(asked) if asked else ledger.open_month
    if month is None or month > ledger.open_month:
        raise BadRequest(f"{quoted(asked)} is not a month, written YYYY-MM, that has begun.")
    scope, window = scopes[chosen], months_ending(month)
    two_years = ledger.months(months_ending(month, 23), scope)
    rows: list[dict[str, Any]] = [
        {
            "month": each.month,
            "total": total_of([each], VOC, ledger.open_month),
            "twelve": total_of(two_years[at : at + 12], VOC, ledger.open_month),
            "opened": each.opening or any(part.opening for part in each.parts),
        }
        for at, each in enumerate(two_years[11:])
    ]
    found = figures(ledger, window, scope)
    parts = [] if isinstance(scope, Operation) else figures_by_line(ledger, window, scope)
    parts += [] if scope else figures_by_group(ledger, window)
    keys = {value: key for key, value in scopes.items()}
    earliest = min((s.month for s in ledger.starts.values() if s.month), default=month)
    shown = {
        "month": month,
        "open_month": ledger.open_month,
        "choices": months_between(min(month_start(earliest, -11), month), ledger.open_month)[::-1],
        "scopes": scopes,
        "chosen": chosen,
        "found": found,
        "tons": _tons(facility, found.twelve.voc.emitted_kg),
        "advice": _advice(found, window, context),
        "nearing": (near := [] if scope else nearing(reader, month)),
        "has_adopted": bool(near and adopted_by(facility)),
        "chart": _chart(facility, [(row["month"], row["total"]) for row in rows]),
        "rows": rows[::-1],
        "parts": [(keys[each.scope], each) for each in parts],
        "substances": _substances(found, context)[1:],
    }
    return render(request, "totals/months.html", shown)


@facility_page(READERS)
def annual(request: PageRequest, facility: Facility) -> HttpResponse:
    reader = Reader(facility)
    ledger, context = reader.ledger, reader.context
    year = year_asked(request.GET.get("year"), facility.today())
    window = months_of(ledger, year)
    found = figures(ledger, window)
    earliest = min((s.month.year - 1 for s in ledger.starts.values() if s.month), default=year)
    shown = {
        "year": year,
        "years": range(ledger.open_month.year, min(earliest, year) - 1, -1),
        "found": found,
        "advice": _advice(found, window, context),
        "substances": _substances(found, context),
        "lines": figures_by_line(ledger, window),
        "months": [(each, figures(ledger, [each])) for each in window],
        "materials": by_material(ledger, window, context),
    }
    return render(request, "totals/annual.html", shown)
