"""What the close asks of monitoring."""

import vocrules
from facilities.models import Facility


def find_events(facility: Facility) -> None:
    """Bring the stored excursions and downtime up to date with the readings."""


def excursion_days(facility: Facility) -> dict[int, list[vocrules.ExcursionDays]]:
    """By the device's id."""
    return {}
