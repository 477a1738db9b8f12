"""The demo plants' ordinary days."""

from datetime import date
from random import Random

from django.contrib.auth.models import User

from compliance.demo import mishaps
from compliance.demo.plants import DemoPlant, Item
from facilities.models import Facility
from facilities.recordkeeping.storing import store
from records.control.kinds import RECOVERIES
from records.kinds import USAGE
from vocrules import Period
from vocrules.periods import days

# Gallons of toluene that the adsorber gives back for a gallon of each material.
_RECOVERED = {"label-adhesive": 0.61, "toluene": 0.92}


def enter(
    plant: DemoPlant, facility: Facility, operator: User, period: Period, is_new: bool
) -> None:
    usage = [item for day in days(*period) for item in _usage(plant, day)]
    if is_new:
        usage = mishaps.spoil(facility.code, usage, period.end)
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
