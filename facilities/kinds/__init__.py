from facilities.kinds.devices import DEVICES
from facilities.kinds.operations import OPERATIONS
from facilities.kinds.requirements import REQUIREMENTS

__all__ = ["DEVICES", "OPERATIONS", "REQUIREMENTS"]
