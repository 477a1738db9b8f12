import django_filters

from compliance.monitoring.models import KINDS
from facilities.models import ControlDevice
from facilities.recordkeeping.filters import CodeFilter, FacilityFilters, day_filters


class EventFilters(FacilityFilters):
    """`from` and `to` keep the events that touch those days."""

    device = CodeFilter(ControlDevice, label="Device")
    kind = django_filters.ChoiceFilter(choices=list(KINDS.items()), label="Kind", empty_label="All")


EventFilters.base_filters |= day_filters("last_day", "first_day")
