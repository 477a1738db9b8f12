"""Whether a report is signed, and whether that signature still stands."""

import json
from datetime import date
from hashlib import sha256
from typing import Any

from django.db.models import BooleanField, ExpressionWrapper, Q, QuerySet

from compliance.closing.changes import Changes
from compliance.closing.run import revise
from compliance.conditions.models import conditions_of
from compliance.deviation import OF_MONITORING
from compliance.deviations.listing import subject_of
from compliance.deviations.sources import beside_results
from compliance.loading import Setup
from compliance.reports.models import Signature, SignatureState
from compliance.reports.naming import Report
from compliance.results.reader import stored_after_signing
from facilities.journal import Effect
from facilities.models import Facility, JournalEntry
from records.models import Material
from vocrules import Period
from vocrules.plant.formulations import COUNTED_KINDS
from vocrules.plant.substances import UNSTATED


def signatures_of(facility: Facility) -> QuerySet[Signature]:
    """Oldest first, each with `amended`: a figure of its period changed after the signing.

    The caller has made a `Reader`, which takes in the latest changes.
    """
    changed = stored_after_signing(facility) | Q(state__records_changed=True)
    found = Signature.objects.filter(facility=facility).order_by("sequence")
    return found.annotate(amended=ExpressionWrapper(changed, BooleanField()))


def note_amendments(facility: Facility, changes: Changes) -> None:
    """Cleanup solvent and monitor downtime revise no result, but they are in reports."""
    standing = list(unchanged(facility))
    if not standing:
        return
    reaches = [each[2:] for each in changes.reached(Effect.REPORTS)]
    sheets = changes.rows.filter(record_type="formulations", affects_from__isnull=False)
    for first, last, number, before, after in sheets.values_list(
        "affects_from", "affects_through", "sequence", "before", "after"
    ):
        if first and _only_totals_show(facility, json.loads(before or "{}"), json.loads(after)):
            reaches.append((first, last, number))
    changed = [
        each
        for each in standing
        for signed_at in [each.chain_heads["journal"][0]]
        if any(
            number > signed_at
            and first <= each.period_end
            and each.period_start <= (last or date.max)
            for first, last, number in reaches
        )
    ]
    # Any record at all may make or end a deviation, whatever else it affects.
    reached = [Period(e.first, e.last or date.max) for e in changes.reached(~Effect(0))]
    touched = [
        each
        for each in standing
        if each not in changed and any(map(each.report.period.overlap, reached))
    ]
    amend([*changed, *_differing(facility, touched)])


def note_new_conditions(facility: Facility) -> None:
    """A certification lists the conditions. The close has no need to hear of those."""
    signed = list(unchanged(facility).filter(report_name__startswith="certification"))
    if signed:
        revise(facility)
        amend(_differing(facility, signed))


def unchanged(facility: Facility) -> QuerySet[Signature]:
    found = Signature.objects.filter(facility=facility, state__records_changed=False)
    return found.select_related("state")


def amend(signatures: list[Signature]) -> None:
    SignatureState.objects.filter(signature__in=signatures).update(records_changed=True)


def _differing(facility: Facility, signatures: list[Signature]) -> list[Signature]:
    if not signatures:
        return []
    setup = Setup(facility)
    return [each for each in signatures if digest_of(setup, each.report) != each.state.digest]


def digest_of(setup: Setup, report: Report) -> str:
    """Stands for a closed report's deviations, and a certification's conditions. Blank for none.

    Results and temperature events amend a report by themselves and are left out. So a report that
    was signed before the other kinds existed has a blank digest, and keeps it.
    """
    period = report.period
    parts: list[Any] = sorted(
        [each.kind, subject_of(each), *map(str, each.days.overlap(period) or ())]
        for each in beside_results(setup, period, period.end)
        if each.kind not in OF_MONITORING and each.belongs_to(period)
    )
    for each in conditions_of(setup.facility) if report.kind == "certification" else ():
        if days := each.days_in(period):
            said = each.number, each.text, sorted(each.proved_by), each.tracked_elsewhere
            parts.append([each.permit.name, *said, *map(str, days)])
    return sha256(json.dumps(parts).encode()).hexdigest() if parts else ""


def _substances(formulation: dict[str, Any]) -> tuple[Any, ...]:
    """Of a journal row, which may predate some of these fields."""
    is_unknown = formulation.get("haps_status") == UNSTATED
    return formulation.get("haps") or [], formulation.get("ingredients") or [], is_unknown


def _only_totals_show(facility: Facility, before: dict[str, Any], after: dict[str, Any]) -> bool:
    """Whether a formulation's change can alter mass totals without revising a result."""
    if _substances({} if after["voided"] else after) != _substances(before):
        return True
    material = Material.objects.filter(facility=facility, code=after["material"])
    return material.exclude(kind__in=COUNTED_KINDS).exists()


def latest_signatures(facility: Facility) -> dict[str, Signature]:
    """By the report's name."""
    return {each.report_name: each for each in signatures_of(facility).defer("heads", "statement")}


def stands(signature: Signature | None) -> bool:
    """For one that `signatures_of` gave."""
    return signature is not None and not signature.amended  # type: ignore[attr-defined]


def attested_in(signature: Signature | None) -> list[int]:
    """The ids of the conditions that its signer attested, for as long as it stands."""
    if not (signature and stands(signature)):
        return []
    note = JournalEntry.objects.filter(
        facility=signature.facility_id, record_type="signatures", record_id=signature.pk
    ).first()
    return list(json.loads(note.after).get("attested", ())) if note else []
