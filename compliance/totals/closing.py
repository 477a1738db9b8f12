"""What the close asks of totals."""

from datetime import date

from facilities.models import Facility


def close_caps(facility: Facility, through: date) -> None:
    """Judge each cap for every month that ends by `through`, and revise those that changed."""
