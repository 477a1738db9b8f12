from records.control.models.calibration import Calibration
from records.control.models.reading import TemperatureReading
from records.control.models.recovery import Recovery
from records.control.models.retest_order import RetestOrder
from records.control.models.stack_test import StackTest

__all__ = ["Calibration", "Recovery", "RetestOrder", "StackTest", "TemperatureReading"]
