"""Matters of keeping the records themselves up to date."""

from collections.abc import Iterator

from django.db.models import Count, Max

from compliance.closing.health import is_overdue
from compliance.dashboard.attention.matter import Matter
from compliance.dashboard.overview import Overview
from facilities.formatting import counted
from facilities.routes import url
from records.inventory.models import Purchase


def late_close(overview: Overview) -> Iterator[Matter]:
    if overview.closed_through != overview.yesterday and is_overdue(overview.facility):
        yield Matter(
            topic="close",
            key="close",
            severity="danger",
            title="The nightly close has not run",
            detail="Results are missing for the latest days. Tell whoever runs this site.",
            url=url("results", overview.facility),
            action="See results",
        )


def unmatched_purchases(overview: Overview) -> Iterator[Matter]:
    found = Purchase.objects.filter(facility=overview.facility, voided=False, material=None)
    count, latest = found.aggregate(count=Count("id"), latest=Max("date")).values()
    if count:
        yield Matter(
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
