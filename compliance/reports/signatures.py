"""Whether a report is signed, and whether that signature still stands."""

import json
from typing import Any

from django.db.models import BooleanField, Exists, ExpressionWrapper, F, Max, OuterRef, Q, QuerySet

from compliance.models import PerformanceTest
from compliance.reports.models import Signature, SignatureWatch
from compliance.totals.models import CapResult
from facilities import journal
from facilities.models import Facility, JournalEntry
from records.models import Material
from vocrules.plant.formulations import COUNTED_KINDS


def signatures_of(facility: Facility) -> QuerySet[Signature]:
    """Oldest first, each with `amended`: a figure of its period changed after the signing."""
    days = OuterRef("period_start"), OuterRef("period_end")
    revised = PerformanceTest.objects.filter(
        facility=facility, period_start__range=days, id__gt=OuterRef("last_result_id")
    )
    capped = CapResult.objects.filter(
        facility=facility, period_end__range=days, id__gt=OuterRef("last_cap_result_id")
    )
    _catch_up(facility)
    found = Signature.objects.filter(facility=facility).order_by("sequence")
    changed = Q(Exists(revised)) | Q(Exists(capped)) | Q(watch__records_changed=True)
    return found.annotate(amended=ExpressionWrapper(changed, BooleanField()))


def _catch_up(facility: Facility) -> None:
    """Cleanup solvent and monitor downtime revise no result, but they are in reports.

    Each journal row is read once, however old the signature.
    """
    behind = SignatureWatch.objects.filter(
        signature__facility=facility,
        records_changed=False,
        journal_seen__lt=F("signature__facility__journal_length"),
    )
    if not behind.exists():
        return
    with journal.locked(facility):
        watches = list(
            behind.values_list(
                "pk", "journal_seen", "signature__period_start", "signature__period_end"
            )
        )
        rows = JournalEntry.objects.filter(
            facility=facility,
            sequence__gt=min((each[1] for each in watches), default=facility.journal_length),
            affects_from__isnull=False,
        )
        days = ("affects_from", "affects_through")
        kinds = ["usage", "temperatures", "excursions", "opening-totals"]
        reaches = list(
            rows.filter(record_type__in=kinds).values_list(*days).annotate(Max("sequence"))
        )
        sheets = rows.filter(record_type="formulations")
        for first, last, number, before, after in sheets.values_list(
            *days, "sequence", "before", "after"
        ):
            if _only_totals_show(facility, json.loads(before or "{}"), json.loads(after)):
                reaches.append((first, last, number))
        changed = [
            id
            for id, seen, start, end in watches
            if any(
                n > seen and first <= end and (last or end) >= start for first, last, n in reaches
            )
        ]
        SignatureWatch.objects.filter(pk__in=changed).update(records_changed=True)
        behind.update(journal_seen=facility.journal_length)


def _only_totals_show(facility: Facility, before: dict[str, Any], after: dict[str, Any]) -> bool:
    """Whether a formulation's change can alter mass totals without revising a result."""
    if ([] if after["voided"] else after["haps"]) != before.get("haps", []):
        return True
    material = Material.objects.filter(facility=facility, code=after["material"])
    return material.exclude(kind__in=COUNTED_KINDS).exists()


def latest_signatures(facility: Facility) -> dict[str, Signature]:
    """By the report's name."""
    return {each.report_name: each for each in signatures_of(facility).defer("heads", "statement")}


def stands(signature: Signature | None) -> bool:
    """For one that `signatures_of` gave."""
    return signature is not None and not signature.amended  # type: ignore[attr-defined]
