"""Whether a report is signed, and whether that signature still stands."""

from django.db.models import Exists, OuterRef, QuerySet

from compliance.models import PerformanceTest
from compliance.reports.models import Signature
from facilities.models import Facility, JournalEntry


def signatures_of(facility: Facility) -> QuerySet[Signature]:
    """Oldest first, each with `amended`: a figure of its period changed after the signing."""
    days = OuterRef("period_start"), OuterRef("period_end")
    revised = PerformanceTest.objects.filter(
        facility=facility, period_start__range=days, id__gt=OuterRef("last_result_id")
    )
    # Cleanup solvent is in no performance test, but it is in the report's mass totals.
    used = JournalEntry.objects.filter(
        facility=facility,
        record_type="usage",
        affects_from__range=days,
        sequence__gt=OuterRef("journal_length"),
    )
    found = Signature.objects.filter(facility=facility).order_by("sequence")
    return found.annotate(amended=Exists(revised) | Exists(used))


def latest_signatures(facility: Facility) -> dict[str, Signature]:
    """By the report's name."""
    return {each.report_name: each for each in signatures_of(facility).defer("heads", "statement")}


def stands(signature: Signature | None) -> bool:
    """For one that `signatures_of` gave."""
    return signature is not None and not signature.amended  # type: ignore[attr-defined]
