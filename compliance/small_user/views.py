from decimal import ROUND_FLOOR, Context
from typing import Any

from django.http import HttpResponse
from django.shortcuts import render

from compliance.loading import Setup
from compliance.small_user.allowance import Allowance, allowances
from facilities import formatting
from facilities.access import READERS, PageRequest, facility_page
from facilities.models import Facility
from vocrules.units import KILOGRAMS, LITRES


def _in_own_unit(allowance: Allowance, facility: Facility) -> dict[str, Any]:
    by_mass = allowance.small_user.unit == "kg"
    unit = (formatting.mass_unit if by_mass else formatting.volume_unit)(facility)
    size = (KILOGRAMS | LITRES)[unit]
    return {
        "allowance": allowance,
        "unit": unit,
        "left": Context(4, ROUND_FLOOR).divide(allowance.left, size),  # never more than there is
        "used": allowance.year.total / size,
        "threshold": allowance.small_user.threshold / size,
        "months": [(month, month.amount / size) for month in reversed(allowance.year.months)],
    }


@facility_page(READERS)
def small_user(request: PageRequest, facility: Facility) -> HttpResponse:
    claims = [_in_own_unit(each, facility) for each in allowances(Setup(facility))]
    return render(request, "small_user/claims.html", {"claims": claims})
