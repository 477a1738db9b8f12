"""The permit page: its conditions in order, what proves each, and how each stands."""

import re
from datetime import date
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from compliance.conditions.kinds import CONDITIONS, PERMITS
from compliance.conditions.models import Permit, conditions_of, permits_of
from compliance.conditions.proofs import Proof, proofs_of
from compliance.deviations.listing import deviations
from compliance.limits import Books
from compliance.permit.views import sentence_of
from compliance.reports.certification import STATUSES, Assessment, ConditionStatus
from compliance.reports.naming import Report, page_of_report, report_on
from compliance.reports.signatures import attested_in, latest_signatures
from compliance.results.reader import Reader
from facilities import journal
from facilities.access import MANAGERS, READERS, PageRequest, facility_page
from facilities.api.base import FacilityView
from facilities.api.errors import ERRORS
from facilities.formatting import counted
from facilities.models import Document, Facility
from facilities.recordkeeping.correcting import correct
from facilities.recordkeeping.errors import Refused
from facilities.recordkeeping.errors import messages as error_messages
from facilities.recordkeeping.storing import store_one
from facilities.routes import url


def _assess(reader: Reader, report: Report) -> Assessment:
    found = [each for each in deviations(reader, report.period) if each.belongs_to(report.period)]
    attested = attested_in(latest_signatures(reader.facility).get(report.name))
    return Assessment(reader, report.period, found, attested)


@facility_page(READERS)
def permit_page(request: PageRequest, facility: Facility) -> HttpResponse:
    reader, permits = Reader(facility), permits_of(facility)
    today = reader.context.today
    years = range(
        min([today.year, *(each.effective_from.year for each in permits)]), today.year + 1
    )
    year = next((each for each in years if str(each) == request.GET.get("year")), today.year)
    report = report_on("certification", date(year, 1, 1))
    assessment = _assess(reader, report)
    files = Document.objects.filter(facility=facility, record_type=PERMITS.slug, voided=False)
    in_year = [each for each in permits if each.days.overlap(report.period)]
    shown = {
        "today": today,
        "year": str(year),
        "closed_through": reader.closed_through,
        "is_open": (reader.closed_through or date.min) < report.period.end,
        "years": [str(each) for each in reversed(years)],
        "has_permit": bool(permits),
        "has_others": len(in_year) < len(permits),
        "permits": [
            {
                "permit": permit,
                "files": [each for each in files if each.record_id == permit.pk],
                "rows": [
                    e for e in assessment.conditions if e.condition and e.condition.permit == permit
                ],
                "to_fill": len(_typed_conditions(reader, permit)) if permit == in_year[-1] else 0,
            }
            for permit in in_year
        ],
        "unnamed": assessment.unnamed,
        "certification_url": page_of_report(facility, report),
    }
    return render(request, "permit/permit.html", shown)


def _typed_conditions(books: Books, permit: Permit) -> dict[str, list[Proof]]:
    """The limits and checks that no condition names, by the condition typed on each."""
    named = {
        key
        for each in conditions_of(books.facility)
        if each.permit == permit
        for key in each.proved_by
    }
    found: dict[str, list[Proof]] = {}
    for proof in proofs_of(books).values():
        number = re.sub(r"(?i)^(permit\s+)?cond(ition|\.)\s+", "", proof.permit_condition)
        if number and proof.key not in named and proof.days_in(permit.days):
            same = (each for each in found if each.casefold() == number.casefold())
            found.setdefault(next(same, number), []).append(proof)
    return found


def _required(proof: Proof, reader: Reader) -> str:
    """Words to start from, until someone types the permit's own."""
    record = proof.record
    if proof.group == "Limit":
        return sentence_of(record, record.record, reader)
    if proof.group == "Check":
        allowed = f": {record.allowed}" if record.allowed else ""
        return f"{proof.name}, {record.get_every_display().lower()}{allowed}."
    return f"{record.device}: {'; '.join(record.terms)}."


@facility_page(MANAGERS)
@require_POST
def fill_conditions(request: PageRequest, facility: Facility, id: int) -> HttpResponse:
    permit = get_object_or_404(PERMITS.records(facility), pk=id, voided=False)
    try:
        with journal.locked(facility):
            listed = {e.number.casefold(): e for e in conditions_of(facility) if e.permit == permit}
            reader = Reader(facility)
            typed = _typed_conditions(reader, permit)
            for number, proofs in typed.items():
                keys = [each.key for each in proofs]
                if condition := listed.get(number.casefold()):
                    live = proofs_of(reader)
                    tied = {"proved_by": [*(k for k in condition.proved_by if k in live), *keys]}
                    correct(CONDITIONS, facility, request.user, condition.pk, tied)
                else:
                    text = " ".join(_required(each, reader) for each in proofs)[:2000]
                    item = {
                        "permit": permit.code,
                        "number": number,
                        "text": text,
                        "proved_by": keys,
                    }
                    store_one(CONDITIONS, facility, request.user, item)
    except Refused as refused:
        said = [text for each in refused.first.values() for text in error_messages(each)]
        messages.error(request, f"Nothing was added. {' '.join(said)}")
    else:
        messages.success(
            request,
            f"Filled in {counted(len(typed), 'condition')}. Now add the rest of the permit.",
        )
    return redirect(url("permit", facility))


class ConditionStatusSerializer(serializers.Serializer[ConditionStatus]):
    condition = serializers.IntegerField(source="condition.pk", allow_null=True)
    number = serializers.CharField(allow_blank=True)
    text = serializers.CharField()
    proved_by = serializers.SerializerMethodField()
    compliance = serializers.ChoiceField(list(STATUSES), source="status")
    deviations = serializers.SerializerMethodField(help_text="Their ids in `deviations/`.")
    notes = serializers.ListField(child=serializers.CharField())

    def get_proved_by(self, row: ConditionStatus) -> list[str]:
        return [each.key for each in row.proofs]

    def get_deviations(self, row: ConditionStatus) -> list[str]:
        return [each.id for each in row.deviations]


class PermitStatusSerializer(serializers.Serializer[Assessment]):
    conditions = ConditionStatusSerializer(many=True)
    unnamed = ConditionStatusSerializer(many=True, help_text="Limits and checks that none names.")


class YearSerializer(serializers.Serializer[Any]):
    year = serializers.IntegerField(min_value=1990, max_value=2199, required=False)


class PermitStatus(FacilityView):
    serializer_class = PermitStatusSerializer

    @extend_schema(
        tags=["permits"],
        operation_id="permit_status",
        parameters=[YearSerializer],
        responses={200: PermitStatusSerializer, **ERRORS},
    )
    def get(self, request: Request, **route: Any) -> Response:
        """How each condition stands in a calendar year, by default this one."""
        asked, reader = YearSerializer(data=request.query_params), Reader(self.facility)
        asked.is_valid(raise_exception=True)
        year = asked.validated_data.get("year", reader.context.today.year)
        report = report_on("certification", date(year, 1, 1))
        return Response(PermitStatusSerializer(_assess(reader, report)).data)
