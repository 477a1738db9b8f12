from records.control.kinds.calibrations import CALIBRATIONS
from records.control.kinds.operating_limits import DEVIATION_SHARES, OPERATING_LIMITS
from records.control.kinds.recoveries import RECOVERIES
from records.control.kinds.retest_orders import RETEST_ORDERS
from records.control.kinds.stack_tests import STACK_TESTS
from records.control.kinds.temperatures import TEMPERATURES

__all__ = [
    "CALIBRATIONS",
    "DEVIATION_SHARES",
    "OPERATING_LIMITS",
    "RECOVERIES",
    "RETEST_ORDERS",
    "STACK_TESTS",
    "TEMPERATURES",
]
