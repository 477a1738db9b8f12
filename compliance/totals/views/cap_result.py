from decimal import Decimal
from functools import partial
from typing import Any

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render

from compliance.totals.advice import advice_on
from compliance.totals.models import CapResult
from compliance.totals.names import Names
from compliance.totals.queries import cap_row, revise_caps
from compliance.totals.standing import against
from facilities.access import READERS, PageRequest, facility_page
from facilities.models import Facility, JournalEntry, Operation
from facilities.recordkeeping.history import history_rows
from records.models import Material
from vocrules.measures.caps import EACH_HAP, UNIT_KG
from vocrules.measures.emissions import Amount
from vocrules.measures.totals import month_total, part_total, total_of


@facility_page(READERS)
def cap_result(request: PageRequest, facility: Facility, id: int) -> HttpResponse:
    revise_caps(facility)
    result, names = get_object_or_404(CapResult, facility=facility, pk=id), Names(facility)
    revisions = result.cap.results.filter(period_end=result.period_end).order_by("-revision")
    causes = JournalEntry.objects.filter(facility=facility, sequence__in=result.causes.split())
    shown = {
        "result": result,
        "row": cap_row(result, names),
        "advice": advice_on(result.notes, names),
        "months": _months(result, names),
        "pollutants": _pollutants(result, names),
        "workings": result.workings(partial(names.of, Operation), partial(names.of, Material)),
        "revisions": [cap_row(each, names) for each in revisions.defer("snapshot")],
        "history": history_rows(causes.order_by("-sequence"), names.records),
    }
    return render(request, "totals/result.html", shown)


def _months(result: CapResult, names: Names) -> list[dict[str, Any]]:
    if result.inputs is None:
        return []
    capped, rows = result.inputs.terms.substance, []
    for month in result.inputs.months:
        parts: list[tuple[str, Decimal | None]] = []
        for part in month.parts:
            found = part_total(part, month.month, capped)
            label = names.of(Operation, part.operation) + (
                ", opening total" if part.opening else ""
            )
            parts.append((label, None if found.unknown else found.of(result.substance).emitted_kg))
        if stated := month.opening:
            amount = stated.amounts.get(result.substance, Amount())
            parts.append(("Opening total", amount.emitted_kg if stated.gives(capped) else None))
        total = month_total(month, capped)
        emitted_kg = None if total.unknown else total.of(result.substance).emitted_kg
        rows.append(
            {"month": month.month, "total": total, "parts": parts, "emitted_kg": emitted_kg}
        )
    return rows


def _pollutants(result: CapResult, names: Names) -> list[tuple[str, str]]:
    if result.inputs is None or result.inputs.terms.substance != EACH_HAP:
        return []
    terms = result.inputs.terms
    amounts = total_of(result.inputs.months, EACH_HAP).amounts
    return [
        (names.substance(cas), against(kg / UNIT_KG[terms.unit], terms.limit, terms.unit))
        for cas, (_, kg) in sorted(amounts.items(), key=lambda each: -each[1].emitted_kg)
    ]
