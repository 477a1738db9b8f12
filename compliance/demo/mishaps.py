"""The demo's few instructive failures."""

from datetime import date, timedelta

from django.contrib.auth.models import User

from compliance.demo.plants import Item
from facilities.models import Facility
from facilities.recordkeeping.correcting import correct
from records.kinds import USAGE
from records.models import Usage
from vocrules.periods import month_start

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
