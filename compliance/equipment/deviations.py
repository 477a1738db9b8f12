"""What went wrong with operating limits and checks, for the list of deviations.

Each source gives those that touch `days`. Something counts as missing only on a closed day.
"""

from collections.abc import Iterator
from datetime import date

from compliance.deviation import Deviation
from compliance.equipment import checks, queries
from compliance.equipment.coverage import with_tests
from compliance.equipment.use import use_served_by
from compliance.loading import Setup
from facilities import formatting
from facilities.routes import url
from records.checks.models import Check, CheckRecord
from records.control.models import OperatingLimit
from vocrules import Period
from vocrules.arithmetic import within
from vocrules.plant import operating_limits


def _of(
    record: OperatingLimit | Check,
    kind: str,
    days: Period,
    what: str,
    place: object,
    address: str,
    part: str = "",
    note: str = "",
) -> Deviation:
    condition = record.permit_condition
    return Deviation(
        kind, record.code, days, what, str(place), address, record, condition, part, note
    )


def of_operating_limits(setup: Setup, days: Period, closed_through: date) -> Iterator[Deviation]:
    """All but the runs under a minimum, which are events."""
    for limit in queries.operating_limits_of(setup):
        if in_force := days.overlap(limit.for_engine().dates):
            yield from _in_use(setup, limit, in_force, closed_through)
            yield from _in_tests(setup, limit, in_force)


def _in_use(
    setup: Setup, limit: OperatingLimit, days: Period, closed_through: date
) -> Iterator[Deviation]:
    facility, device, is_watched = setup.facility, limit.device, limit.for_engine().sets_temperature
    used = use_served_by(setup, device, days) if is_watched or limit.no_bypass else set()
    if is_watched:
        controlled = {use.day for use in used if use.earns_credit and use.day <= closed_through}
        what = f"{device} had controlled use, and no temperature reading while coating."
        for day in queries.unread_days(device, controlled):
            address = url("control-devices-detail", facility, device.pk, month=f"{day:%Y-%m}")
            yield _of(limit, "not_monitored", Period(day, day), what, device, address)
    if limit.no_bypass:
        what = f"Coating or thinner bypassed {device}."
        for line, day in {(use.line, use.day) for use in used if use.is_bypass}:
            address = url("entry", facility, operation=line.code, date=day)
            yield _of(limit, "bypass", Period(day, day), what, line, address, line.code)


def _in_tests(setup: Setup, limit: OperatingLimit, days: Period) -> Iterator[Deviation]:
    """One that has not ended runs to today."""
    if (limit.least_destruction, limit.least_capture, limit.retest_years) == (None, None, None):
        return
    rule, device = limit.for_engine(), with_tests(limit.device)
    so_far = Period(date.min, setup.facility.today())
    address = url("control-devices-detail", setup.facility, limit.device_id)
    lines = {line.code: line for line in setup.operations.values()}
    for low in operating_limits.low_efficiency(rule, device):
        if (dates := low.dates.overlap(so_far)) and dates.overlap(days):
            what, line = _falls_short(limit, low), lines[low.operation]
            yield _of(limit, "low_efficiency", dates, what, line, address, line.code)
    for overdue in operating_limits.retest_overdue(rule, device):
        if (dates := overdue.dates.overlap(so_far)) and dates.overlap(days):
            tested = formatting.day(overdue.tested_on)
            age = formatting.counted(rule.retest_years or 0, "year")
            what = f"The latest stack test, of {tested}, was more than {age} old."
            yield _of(limit, "retest_overdue", dates, what, limit.device, address)


def _falls_short(limit: OperatingLimit, low: operating_limits.LowEfficiency) -> str:
    if low.shown is None:
        return f"No valid stack test of {limit.device} shows its efficiency for this line."
    figures = {
        "destruction": (low.shown.destruction, limit.least_destruction),
        "capture": (low.shown.capture, limit.least_capture),
    }
    said = [
        f"{formatting.beside(shown * 100, least * 100)}% {what} against a minimum of"
        f" {formatting.percent(least, 12)}"
        for what, (shown, least) in figures.items()
        if shown is not None and least is not None and not within(least, shown)
    ]
    return f"The stack test of {formatting.day(low.shown.tested_on)} shows {', and '.join(said)}."


def of_checks(setup: Setup, days: Period, closed_through: date) -> Iterator[Deviation]:
    facility = setup.facility
    for check in checks.live_checks(setup):
        if not (in_force := days.overlap(check.for_engine().dates)):
            continue
        place = check.operation or check.device or "Whole facility"
        for missed in checks.missed(setup, check, in_force, closed_through):
            address = url("check-records-new", facility, check=check.code, date=missed.end)
            yield _of(
                check, "check_missed", missed, f"“{check.name}” has no record.", place, address
            )
        records = CheckRecord.objects.filter(for_check=check, voided=False, date__range=in_force)
        for record in records.exclude(passed=True):
            record.for_check = check
            if not record.is_good:
                what = f"“{check.name}” failed."
                if record.value is not None:
                    reading = f"{formatting.as_entered(record.value)} {check.unit}"
                    what = f"“{check.name}” read {reading}, and must be {check.allowed}."
                address = url("check-records-detail", facility, record.pk)
                day = Period(record.date, record.date)
                yield _of(
                    check, "check_failed", day, what, place, address, str(record.pk), record.note
                )
