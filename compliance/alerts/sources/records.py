"""Alerts on keeping the records themselves up to date."""

from collections.abc import Iterator

from django.conf import settings
from django.db.models import Count, Max
from django.utils.module_loading import import_string

from compliance.alerts.alert import Alert
from compliance.closing.run import overdue_facilities
from compliance.federal.models import adopted_by, lines_left_out
from compliance.results.overview import Overview
from facilities.formatting import counted, listed
from facilities.routes import url
from records.composition import unstated_haps
from records.inventory.models import Purchase
from vocrules.periods import Period, month_start
from vocrules.plant.substances import ASSUMED_NONE, STATED, VOC

MOST_DAYS_NAMED = 7
MOST_MATERIALS_NAMED = 12


def late_close(overview: Overview) -> Iterator[Alert]:
    if overview.closed_through != overview.yesterday and overdue_facilities(
        pk=overview.facility.pk
    ):
        yield Alert(
            topic="close",
            key="close",
            severity="danger",
            title="The nightly close has not run",
            detail="Results are missing for the latest days. Tell whoever runs this site.",
            url=url("results", overview.facility),
            action="See results",
        )


def days_not_entered(overview: Overview) -> Iterator[Alert]:
    """In yesterday's month. Those of earlier months show as incomplete results."""
    month = Period(month_start(overview.yesterday), overview.yesterday)
    # A line that proves its exemption by purchases keeps no usage log.
    unlogged = {
        each.so_far.terms
        for each in overview.statuses
        if each.so_far and each.so_far.state == "exempt"
        if each.so_far.terms.exemption == "purchases"
    }
    plant = overview.plant_in(month.start)
    for line in overview.lines:
        operation = plant.operations[line.code]
        if not (lacking := plant.missing_days(operation, month)):
            continue
        held = (terms for limit in overview.limits if limit.holds(line) for terms in limit.terms)
        logged = [terms for terms in held if terms not in unlogged]
        missing = [day for day in lacking if any(each.counts(day) for each in logged)]
        if missing:
            named = ", ".join(f"{day:%b} {day.day}" for day in missing[-MOST_DAYS_NAMED:])
            when = "yesterday" if missing == [month.end] else counted(len(missing), "day")
            # Cleanup solvent alone does not say whether the line ran.
            what = "no coating" if operation.by_day.keys() & missing else "nothing"
            yield Alert(
                topic="entry",
                key=f"not-entered {line.pk}",
                severity="warning",
                title=f"{line}: {what} entered for {when}",
                detail=f"{'… ' * (len(missing) > MOST_DAYS_NAMED)}{named}",
                url=url("entry", overview.facility, operation=line.code, date=missing[0]),
                action="Enter",
                subject=line.name,
                many="{} lines have days still to be entered",
                count=len(missing),
                latest=missing[-1],
            )


def failed_backup(overview: Overview) -> Iterator[Alert]:
    if import_string(settings.BACKUP_TROUBLE)():
        yield Alert(
            topic="close",
            key="backup",
            severity="danger",
            title="The records are not being backed up",
            detail="The last backup failed or is overdue. Tell whoever runs this site.",
            url=url("alerts", overview.facility),
            action="See alerts",
        )


def unmatched_purchases(overview: Overview) -> Iterator[Alert]:
    found = Purchase.objects.filter(facility=overview.facility, voided=False, material=None)
    count, latest = found.aggregate(count=Count("id"), latest=Max("date")).values()
    if count:
        yield Alert(
            topic="purchases",
            key="unmatched",
            severity="warning",
            title=f"{counted(count, 'purchase')} of an unknown material",
            detail="Until it is matched, a purchase is left out of the stock and its checks.",
            url=url("unmatched", overview.facility),
            action="Match",
            count=count,
            latest=latest,
        )


def outside_rules(overview: Overview) -> Iterator[Alert]:
    """A note only, since a line may coat something that the rule does not cover."""
    for line in lines_left_out(adopted_by(overview.facility), overview.context):
        yield Alert(
            topic="records",
            key=f"outside-rules {line.pk}",
            severity="info",
            title=f"{line}: no adopted option of a federal HAP rule covers it",
            detail="The rule applies to all the plant's lines of its kind.",
            url=url("adopted-rules-list", overview.facility),
            action="See the rules",
            subject=line.name,
            many="No adopted option of a federal HAP rule covers {} lines",
        )


def haps_not_stated(overview: Overview) -> Iterator[Alert]:
    """Only at a plant that follows HAPs: it has a limit on them, or some material lists them."""
    terms = (each for limit in overview.limits for each in limit.terms)
    is_limited = any(getattr(each, "substance", VOC) != VOC for each in terms)
    contents = [each for m in overview.setup.materials.values() for each in m.contents.values()]
    if all(each.status == STATED for each in contents):
        return
    if not is_limited and not any(each.haps or each.ingredients for each in contents):
        return
    found = unstated_haps(
        overview.facility, Period(month_start(overview.today, -24), overview.today)
    )
    if names := list(dict.fromkeys(each.material.name for each in found)):
        more = len(names) - MOST_MATERIALS_NAMED
        named = listed([*names[:MOST_MATERIALS_NAMED], f"{more} more"] if more > 0 else names)
        assumed = any(each.haps_status == ASSUMED_NONE for each in found)
        effect = (
            "Caps and totals on hazardous air pollutants may be too low."
            if assumed
            else "Whatever rests on their hazardous air pollutants is incomplete."
        )
        yield Alert(
            topic="records",
            key="haps-not-stated",
            severity="warning" if is_limited else "info",
            title=f"HAPs are not stated for {counted(len(names), 'material')} in use",
            detail=f"{named}. {effect} A manager can list them, or confirm there are none.",
            url=url("confirm-haps", overview.facility),
            action="Review",
            count=len(names),
        )
