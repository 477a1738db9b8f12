"""Whether the nightly close is keeping up."""

from datetime import timedelta

from django.db.models import OuterRef, Subquery
from django.utils import timezone

from facilities.models import Facility, JournalEntry

# The schedule runs hourly, so by this long after a facility's midnight it has had three tries.
GRACE = timedelta(hours=3)


def is_overdue(facility: Facility) -> bool:
    return facility in overdue_facilities(pk=facility.pk)


def overdue_facilities(**only: object) -> list[Facility]:
    """Those whose last finished day is not closed. A new facility gets the same grace."""
    lately = timezone.now() - GRACE
    first_entry = JournalEntry.objects.filter(facility=OuterRef("pk"), sequence=1)
    facilities = Facility.objects.filter(**only).select_related("close_state")
    overdue: list[Facility] = []
    for facility in facilities.annotate(added_at=Subquery(first_entry.values("created_at"))):
        state = getattr(facility, "close_state", None)
        due = lately.astimezone(facility.zone).date() - timedelta(days=1)
        behind = not state or not state.closed_through or state.closed_through < due
        if behind and facility.added_at and facility.added_at < lately:
            overdue.append(facility)
    return overdue
