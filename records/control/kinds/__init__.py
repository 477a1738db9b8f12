from records.control.kinds.calibrations import CALIBRATIONS
from records.control.kinds.recoveries import RECOVERIES
from records.control.kinds.retest_orders import RETEST_ORDERS
from records.control.kinds.stack_tests import STACK_TESTS
from records.control.kinds.temperatures import TEMPERATURES

__all__ = ["CALIBRATIONS", "RECOVERIES", "RETEST_ORDERS", "STACK_TESTS", "TEMPERATURES"]
