from records.control.kinds.recoveries import RECOVERIES
from records.control.kinds.stack_tests import STACK_TESTS
from records.control.kinds.temperatures import TEMPERATURES

__all__ = ["RECOVERIES", "STACK_TESTS", "TEMPERATURES"]
