"""The rest of each plant's permit, in force for the last few months, and hours run."""

from random import Random
from typing import Any

from django.contrib.auth.models import User

from compliance.permit.kinds import LIMITS
from facilities.models import Facility
from facilities.recordkeeping.storing import store
from records.kinds import OPERATING_HOURS
from records.models import Usage
from vocrules import Period
from vocrules.periods import month_start


def _limit(
    condition: str, name: str, measure: str, bound: str, period: str, **terms: Any
) -> dict[str, Any]:
    limit, unit = bound.split()
    named = {"code": name.lower().replace(" ", "-"), "name": name}
    named["permit_condition"] = f"Condition {condition}"
    return {
        **named,
        "measure": measure,
        "limit": limit,
        "limit_unit": unit,
        "period": period,
        **terms,
    }


# fmt: off
_LIMITS = {
    "furniture": [
        _limit("2.4", "VOC in each coating", "content", "3.5 lb/gal", "day",
               operation="booth-2", per="less_water", judged="each_coating"),
        _limit("2.5", "Gallons a month", "volume", "2500 gal", "month"),
        _limit("2.6", "Butyl acetate a month", "mass", "3000 lb", "month",
               substance="named", cas="123-86-4"),
    ],
    "wire": [
        _limit("2.1", "VOC an hour", "mass_per_hour", "6 lb/h", "month", operation="enameler"),
    ],
    "coil": [
        _limit("2.5", "Overall reduction", "reduction", "80 %", "month", operation="finish-coat"),
    ],
    "auto": [
        _limit("2.1", "VOC by category", "content", "0.90 kg/L", "month", operation="topcoat",
               per="solids", judged="each_category",
               category_limits=[{"category": "Clear coat", "limit": "1.05"}]),
        _limit("2.2", "Organic HAP on solids", "content", "0.10 kg/L", "month",
               substance="organic_haps", per="solids"),
    ],
}
# fmt: on


def before_close(facility: Facility, manager: User, days: Period) -> None:
    since = max(days.start, month_start(days.end, -3))
    if not LIMITS.records(facility).exists():
        items = [each | {"effective_from": str(since)} for each in _LIMITS.get(facility.code, ())]
        store(LIMITS, facility, manager, items)
    if facility.code == "wire":
        used = Usage.objects.filter(facility=facility, date__range=days, voided=False)
        hours = [
            {"operation": "enameler", "date": str(day), "hours": Random(str(day)).randint(14, 16)}
            for day in used.dates("date", "day")
        ]
        store(OPERATING_HOURS, facility, manager, hours)
