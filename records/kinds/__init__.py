from records.kinds.formulations import FORMULATIONS
from records.kinds.idle_days import IDLE_DAYS
from records.kinds.materials import MATERIALS
from records.kinds.usage import USAGE

__all__ = ["FORMULATIONS", "IDLE_DAYS", "MATERIALS", "USAGE"]
