"""Where ordered retests and sensors' calibrations stand."""

from facilities.models import Facility
from records.control.models import Calibration, RetestOrder, StackTest


def answering_test(order: RetestOrder) -> StackTest | None:
    """The first test that counts, made on or after the day of the order."""
    later = StackTest.objects.filter(
        device=order.device_id, tested_on__gte=order.ordered_on, voided=False
    )
    return next((each for each in later.order_by("tested_on") if each.for_engine().counts), None)


def open_orders(facility: Facility) -> list[RetestOrder]:
    orders = RetestOrder.objects.filter(facility=facility, voided=False).select_related("device")
    return [order for order in orders if not answering_test(order)]


def latest_calibrations(facility: Facility) -> list[Calibration]:
    """One for each sensor."""
    found = Calibration.objects.filter(facility=facility, voided=False).select_related("device")
    ordered = found.order_by("calibrated_on", "id")
    return list({(each.device_id, each.sensor.casefold()): each for each in ordered}.values())
