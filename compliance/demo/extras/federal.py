"""The coil and paper plants are major sources of HAPs, and adopt their rules."""

from django.contrib.auth.models import User

from compliance.permit.kinds import ADOPTED_RULES
from facilities.models import Facility
from facilities.recordkeeping.storing import store
from vocrules import Period

_RULES = {"coil": ("neshap-ssss", "rate"), "paper": ("neshap-jjjj", "rate_solids")}


def before_close(facility: Facility, manager: User, days: Period) -> None:
    if facility.code in _RULES and not ADOPTED_RULES.records(facility).exists():
        rule, option = _RULES[facility.code]
        item = {"rule": rule, "option": option, "source": "existing"}
        store(ADOPTED_RULES, facility, manager, [item | {"effective_from": str(days.start)}])
