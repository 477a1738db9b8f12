"""The furniture plant's paint store: deliveries, month-end counts, a mix, and two loose ends."""

from datetime import date
from math import ceil
from typing import Any

from django.contrib.auth.models import User

from facilities.models import Facility
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.correcting import correct
from facilities.recordkeeping.storing import store
from records.inventory import kinds
from records.inventory.ledger import stock_on_hand
from records.kinds import MATERIALS, USAGE
from vocrules import Period
from vocrules.periods import DAY, days, month_end, month_start

SUPPLIER = "Example Coatings Supply"
# Each material's part number, container, its gallons, and the gallons that the store tops up to.
_STORE = {
    "grey-enamel": ("ECS-4410", "drum", 55, 500),
    "black-enamel": ("ECS-4420", "drum", 55, 280),
    "water-primer": ("ECS-1150", "drum", 55, 330),
    "xylene": ("ECS-0020", "pail", 5, 50),
    "gun-wash": ("ECS-0090", "pail", 5, 20),
}
_UNLOGGED_XYLENE_GAL = 9


def before_close(facility: Facility, manager: User, period: Period) -> None:
    if facility.code != "furniture" or kinds.MIXES.records(facility).exists():
        return
    recipe = [{"material": "grey-enamel", "parts": 30}, {"material": "xylene", "parts": 1}]
    mix = {"code": "thinned-grey", "name": "Thinned Grey", "basis": "volume", "components": recipe}
    store(kinds.MIXES, facility, manager, [mix])
    day = USAGE.records(facility).filter(operation__code="booth-1").earliest("date").date
    mixed = {"operation": "booth-1", "mix": "thinned-grey", "quantity": "6.2", "unit": "gal"}
    store(kinds.MIX_USAGE, facility, manager, [{**mixed, "date": str(day)}])


def after_close(facility: Facility, manager: User, period: Period) -> None:
    if facility.code != "furniture":
        return
    is_new = not kinds.COUNTS.records(facility).exists()
    first = month_start(period.end, -3) if is_new else period.start
    if is_new:
        _open_store(facility, manager, first - DAY)
    for day in days(first, period.end):
        if day.isoweekday() == 1:
            _deliver(facility, manager, day)
        if day == month_end(day):
            _count(facility, manager, day, is_new and month_end(day + DAY) > period.end)
    if is_new:
        unknown = _purchase(period.end, "ECS-4410-LV", 2, "drums")
        store(kinds.PURCHASES, facility, manager, [unknown])


def _open_store(facility: Facility, manager: User, day: date) -> None:
    counts = []
    for material in MATERIALS.records(facility).filter(code__in=_STORE):
        part, container, holds, level = _STORE[material.code]
        size = {"name": container, "quantity": holds, "unit": "gal"}
        changes = {"aliases": [part], "containers": [size]}
        correct(MATERIALS, facility, manager, material.pk, changes)
        counts.append(_gallons(day, material.code, level))
    store(kinds.COUNTS, facility, manager, counts)
    waste = {"hauler": "Example Waste Services", "note": "Past its shelf life"}
    shipped = _gallons(day + 45 * DAY, "water-primer", 20) | waste
    store(kinds.WASTE_SHIPMENTS, facility, manager, [shipped])


def _on_hand(facility: Facility, day: date) -> dict[str, float]:
    accounts = stock_on_hand(Context(facility), day)
    return {a.material.code: float(a.on_hand or 0) for a in accounts if a.material.code in _STORE}


def _deliver(facility: Facility, manager: User, day: date) -> None:
    order = []
    for code, gallons in _on_hand(facility, day).items():
        part, container, holds, level = _STORE[code]
        if (wanted := ceil((level - gallons) / holds)) > 1:
            order.append(_purchase(day, part, wanted, f"{container}s"))
    store(kinds.PURCHASES, facility, manager, order)


def _count(facility: Facility, manager: User, day: date, with_a_gap: bool) -> None:
    found = _on_hand(facility, day)
    found["xylene"] -= _UNLOGGED_XYLENE_GAL * with_a_gap
    counts = [_gallons(day, code, max(0, round(gallons))) for code, gallons in found.items()]
    store(kinds.COUNTS, facility, manager, counts)


def _gallons(day: date, material: str, quantity: int) -> dict[str, Any]:
    return {"date": str(day), "material": material, "quantity": quantity, "unit": "gal"}


def _purchase(day: date, part: str, quantity: int, unit: str) -> dict[str, Any]:
    order = f"PO-{day:%y%m%d}"
    sent = {"supplier": SUPPLIER, "document": order, "external_id": f"{order}/{part}"}
    return {**_gallons(day, part, quantity), "unit": unit, **sent}
