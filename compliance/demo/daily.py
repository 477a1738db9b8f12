"""The demo plants' ordinary days, and their few instructive failures."""

from datetime import date, timedelta
from random import Random

from django.contrib.auth.models import User

from compliance.demo.plants import DemoPlant, Item
from facilities.models import Facility
from facilities.recordkeeping.correcting import correct
from facilities.recordkeeping.storing import store
from records.control.kinds import RECOVERIES
from records.kinds import USAGE
from records.models import Usage
from vocrules import Period
from vocrules.periods import days, month_start

# Gallons of toluene that the adsorber gives back for a gallon of each material.
_RECOVERED = {"label-adhesive": 0.61, "toluene": 0.92}


def enter(
    plant: DemoPlant, facility: Facility, operator: User, period: Period, is_new: bool
) -> None:
    usage = [item for day in days(*period) for item in _usage(plant, day)]
    if is_new:
        usage = spoil(facility.code, usage, period.end)
    store(USAGE, facility, operator, usage)
    if plant.device and plant.device["kind"] == "recovery":
        store(RECOVERIES, facility, operator, _recoveries(plant.device["code"], usage))


def _usage(plant: DemoPlant, day: date) -> list[Item]:
    running = {o["code"] for o in plant.operations if day.isoweekday() not in o["idle_weekdays"]}
    return [
        {
            "operation": habit.operation,
            "date": str(day),
            "material": habit.material,
            "quantity": f"{amount:.{0 if amount > 100 else 1}f}",
            "unit": habit.unit,
            "method": habit.method,
        }
        for habit in plant.habits
        if habit.operation in running
        for amount in [habit.amount * Random(f"{day} {habit}").uniform(0.8, 1.2)]
    ]


def _recoveries(device: str, usage: list[Item]) -> list[Item]:
    gallons: dict[str, float] = {}
    for item in usage:
        recovered = float(item["quantity"]) * _RECOVERED[item["material"]]
        gallons[item["date"]] = gallons.get(item["date"], 0) + recovered
    solvent = {"unit": "gal", "density": "7.24", "density_unit": "lb/gal"}
    return [
        {"device": device, "date": day, **solvent}
        | {"quantity": f"{total * Random(day).uniform(0.97, 1.03):.0f}"}
        for day, total in gallons.items()
    ]


_SLIP = "Typed in a hurry"


def spoil(plant: str, usage: list[Item], last: date) -> list[Item]:
    def on(days_ago: int, operation: str, material: str = "") -> list[Item]:
        """The entries of that line's last working day up to then."""
        own = [each for each in usage if each["operation"] == operation]
        day = max(e["date"] for e in own if e["date"] <= str(last - timedelta(days=days_ago)))
        return [e for e in own if e["date"] == day and material in ("", e["material"])]

    if plant == "furniture":
        for days_ago in (9, 130):
            on(days_ago, "booth-1", "xylene")[0] |= {"quantity": "6.5", "note": "Cold morning"}
        on(36, "booth-2", "xylene")[0] |= {"quantity": "4", "note": _SLIP}
        forgotten = on(4, "booth-2")
        return [each for each in usage if each not in forgotten]
    if plant == "wire":
        for each in on(45, "enameler"):
            each |= {"controlled": False, "note": "Oxidizer tripped; ran on the bypass stack"}
    if plant == "coil":
        # Waterborne paint on the bypass: subpart TT's intermittent control, and a limit between.
        for days_ago in range(0, 8, 2):
            first = on((last - month_start(last)).days + 6 + days_ago, "finish-coat")[0]
            usage.append(first | {"material": "water-acrylic", "controlled": False})
    return usage


def mend_a_slip(facility: Facility, operator: User) -> None:
    """A correction after the close, so that a result has an earlier revision."""
    for entry in Usage.objects.filter(facility=facility, note=_SLIP):
        reason = "Typed 4 for 0.4; the mix room's sheet shows 0.4 gal"
        correct(USAGE, facility, operator, entry.pk, {"quantity": "0.4", "note": ""}, reason)
