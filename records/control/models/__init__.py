from records.control.models.recovery import Recovery
from records.control.models.stack_test import StackTest

__all__ = ["Recovery", "StackTest"]
