from records.kinds.formulations import FORMULATIONS
from records.kinds.idle_days import IDLE_DAYS
from records.kinds.materials import MATERIALS
from records.kinds.operating_hours import OPERATING_HOURS
from records.kinds.reclaims import RECLAIMS
from records.kinds.usage import USAGE

__all__ = ["FORMULATIONS", "IDLE_DAYS", "MATERIALS", "OPERATING_HOURS", "RECLAIMS", "USAGE"]
