"""How much of a small-user exemption is left, and its page."""

from decimal import ROUND_FLOOR, Context, Decimal
from typing import Any, NamedTuple

from django.http import HttpResponse
from django.shortcuts import render

import vocrules
from compliance.loading import Setup
from facilities import formatting
from facilities.access import READERS, PageRequest, facility_page
from facilities.models import Facility, Operation
from vocrules.arithmetic import ZERO
from vocrules.catalogue import SmallUser
from vocrules.measures.average.exemptions import objections, year_of_use
from vocrules.measures.average.snapshot import YearOfUse
from vocrules.units import KILOGRAMS, LITRES

NEAR = Decimal("0.9")  # of the threshold


class Allowance(NamedTuple):
    """A claimed exemption in the twelve months that end today."""

    line: Operation
    rule: vocrules.Standard
    small_user: SmallUser
    year: YearOfUse

    @property
    def left(self) -> Decimal:
        return max(ZERO, self.small_user.threshold - self.year.total)

    @property
    def state(self) -> str:
        against = {finding.code for finding in objections(self.year, self.small_user)}
        if against:
            return "over" if "exemption_lost" in against else "incomplete"
        return "near" if self.year.total >= NEAR * self.small_user.threshold else "within"


def allowances(setup: Setup) -> list[Allowance]:
    today, due = setup.facility.today(), setup.facility.yesterday()
    claims = [
        (line, requirement, small_user)
        for line in setup.operations.values()
        for requirement in setup.in_force(line, today)
        if requirement.exemption
        and (small_user := vocrules.STANDARDS[requirement.standard].small_user)
    ]
    if not claims:
        return []
    plant = setup.plant({line for line, _, _ in claims}, vocrules.Period(today, today))
    return [
        Allowance(line, vocrules.STANDARDS[r.standard], small, year_of_use(plant, r, today, due))
        for line, r, small in claims
    ]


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
