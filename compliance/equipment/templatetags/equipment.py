"""The device's page belongs to `facilities`, which cannot import what monitoring knows."""

from collections.abc import Sequence
from datetime import date
from itertools import groupby
from typing import Any

from django import template

from compliance.equipment.device_page import device_page
from facilities import formatting
from facilities.models import ControlDevice

register = template.Library()


@register.simple_tag(takes_context=True)
def monitoring_of(context: template.Context, device: ControlDevice) -> dict[str, Any]:
    request = context["request"]
    return device_page(request.facility, device, request.GET.get("month", ""))


@register.filter
def day_runs(ordered: Sequence[date]) -> str:
    """ "Mar 3–7, 2025; Mar 10, 2025"."""
    grouped = groupby(enumerate(ordered), lambda each: each[1].toordinal() - each[0])
    runs = [[day for _, day in run] for _, run in grouped]
    return "; ".join(formatting.span(run[0], run[-1]) for run in runs)
