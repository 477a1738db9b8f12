"""A finding in the facility's own names, with the page that mends it."""

import re
from typing import NamedTuple

from compliance.models import PerformanceTest
from facilities import formatting
from facilities.models import CodedRecord, ControlDevice, Operation
from facilities.recordkeeping.context import Context
from facilities.routes import url
from records.models import Material
from vocrules import Finding, Period
from vocrules.limits.findings import NO_METHOD

_DAY = re.compile(r"\d{4}-\d\d-\d\d")

# What a finding's subject is, the page that mends it, and the link's words.
_REMEDIES: dict[str, tuple[type[CodedRecord] | None, str, str]] = {
    "missing_days": (Operation, "entry", "Enter the first missing day"),
    "shared_device_incomplete": (Operation, "entry", "Open that line's day"),
    "no_daily_figures": (Material, "usage", "See the entry"),
    "change_within_span": (Material, "usage", "See the entry"),
    "no_coating": (None, "usage", "See the entries"),
    "no_formulation": (Material, "subject", "Open the material"),
    "missing_property": (Material, "subject", "Open the material"),
    "method24_not_applied": (Material, "subject", "Open the material"),
    "method24_conflicts": (Material, "subject", "Open the material"),
    "no_transfer_efficiency": (Material, "requirements", "Open the requirement"),
    "exemption_unproven": (None, "requirements", "Open the requirement"),
    "exemption_contradicted": (Operation, "requirements", "Open the requirement"),
    "exemption_lost": (None, "requirements", "Open the requirement"),
    "recovery_exceeds_use": (ControlDevice, "recoveries", "See the readings"),
    "no_recovery_reading": (ControlDevice, "recoveries", "See the readings"),
    "recovery_not_daily": (ControlDevice, "recoveries", "See the readings"),
    "recovery_outside_service": (ControlDevice, "recoveries", "See the readings"),
    "no_valid_stack_test": (ControlDevice, "subject", "Open the device"),
    "stack_test_ignored": (ControlDevice, "subject", "Open the device"),
    "temperature_excursion": (ControlDevice, "subject", "Open the device"),
}


class Advice(NamedTuple):
    finding: Finding
    message: str
    url: str
    action: str


def advise(finding: Finding, operation: str, period: Period, context: Context) -> Advice:
    model, page, action = _REMEDIES[finding.code]
    if finding.detail == NO_METHOD:
        page, action = "usage", "See the entries"
    subject = context.find(model, finding.subject) if model else None
    worded = finding._replace(
        subject=str(subject or finding.subject), detail=formatting.dates_in_words(finding.detail)
    )
    facility, first = context.facility, _DAY.search(finding.detail)
    day = first[0] if first else period.start
    days = {"from": day, "to": period.end}
    if page == "entry":
        address = url("entry", facility, operation=finding.subject, date=day)
    elif page == "usage":
        address = url("usage-list", facility, operation=operation, material=finding.subject, **days)
    elif page == "recoveries":
        address = url("recoveries-list", facility, device=finding.subject, **days)
    elif page == "subject" and subject:
        slug = "materials" if model is Material else "control-devices"
        address = url(f"{slug}-detail", facility, subject.pk)
    else:
        address = url("requirements-list", facility, operation=operation)
    return Advice(finding, worded.message, address, action)


def advice_on(result: PerformanceTest, context: Context) -> list[Advice]:
    if not result.outcome.findings:
        return []
    operation = context.by_id(Operation)[result.operation_id].code
    period = Period(result.period_start, result.period_end)
    return [advise(finding, operation, period, context) for finding in result.outcome.findings]
