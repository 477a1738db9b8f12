"""The part of a failed result's page that says which materials drove it."""

from typing import Any

from django import template

from compliance.models import PerformanceTest
from compliance.planning.drivers import drivers
from facilities.models import Facility
from facilities.recordkeeping.context import Context
from facilities.routes import url
from records.models import Material
from vocrules.catalogue import METHODS

register = template.Library()


@register.inclusion_tag("planning/drivers.html")
def drivers_of(result: PerformanceTest, facility: Facility, is_staff: bool) -> dict[str, Any]:
    found = drivers(result.inputs, result.outcome) if result.inputs else []
    context, month = Context(facility), f"{result.period_start:%Y-%m}"
    question = {"line": result.operation.code, "first": month, "last": month}
    rows = [
        {
            "driver": each,
            "name": context.find(Material, each.material) or each.material,
            "method": METHODS.get(each.method, ""),
            "by_kg": abs(each.excess_kg),
            "url": url("what-if", facility, material=each.material, **question),
        }
        for each in found
    ]
    return {
        "facility": facility,
        "is_staff": is_staff,
        "rows": rows,
        "any_controlled": any(each.controlled for each in found),
        "excess_kg": sum(each.excess_kg for each in found),
    }
