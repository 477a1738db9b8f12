from records.control.models.calibration import Calibration, latest_calibrations
from records.control.models.operating_limit import DeviationShare, OperatingLimit
from records.control.models.reading import TemperatureReading
from records.control.models.recovery import Recovery
from records.control.models.retest_order import RetestOrder, answering_test, open_orders
from records.control.models.stack_test import StackTest

__all__ = [
    "Calibration",
    "DeviationShare",
    "OperatingLimit",
    "Recovery",
    "RetestOrder",
    "StackTest",
    "TemperatureReading",
    "answering_test",
    "latest_calibrations",
    "open_orders",
]
