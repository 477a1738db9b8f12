"""Whether a report is signed, and whether that signature still stands."""

from django.db.models import BooleanField, Exists, ExpressionWrapper, OuterRef, Q, QuerySet

from compliance.models import PerformanceTest
from compliance.reports.models import Signature
from compliance.totals.models import CapResult
from facilities.models import Facility, JournalEntry


def signatures_of(facility: Facility) -> QuerySet[Signature]:
    """Oldest first, each with `amended`: a figure of its period changed after the signing."""
    days = OuterRef("period_start"), OuterRef("period_end")
    revised = PerformanceTest.objects.filter(
        facility=facility, period_start__range=days, id__gt=OuterRef("last_result_id")
    )
    capped = CapResult.objects.filter(
        facility=facility, period_end__range=days, id__gt=OuterRef("last_cap_result_id")
    )
    # Cleanup solvent and monitor downtime are in no performance test, but they are in reports.
    used = JournalEntry.objects.filter(
        facility=facility,
        record_type__in=["usage", "temperatures"],
        affects_from__lte=days[1],
        affects_through__gte=days[0],
        sequence__gt=OuterRef("journal_length"),
    )
    found = Signature.objects.filter(facility=facility).order_by("sequence")
    changed = Q(Exists(revised)) | Q(Exists(capped)) | Q(Exists(used))
    return found.annotate(amended=ExpressionWrapper(changed, BooleanField()))


def latest_signatures(facility: Facility) -> dict[str, Signature]:
    """By the report's name."""
    return {each.report_name: each for each in signatures_of(facility).defer("heads", "statement")}


def stands(signature: Signature | None) -> bool:
    """For one that `signatures_of` gave."""
    return signature is not None and not signature.amended  # type: ignore[attr-defined]
