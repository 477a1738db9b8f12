from typing import Any

import django_filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from compliance.api.results import COUNTERS, DETAIL_FIELDS, FindingSerializer, WorkedOut
from compliance.results.filters import RevisionsFilter
from compliance.totals.models import Cap, CapResult
from compliance.totals.models.results import CAP_STATUSES
from compliance.totals.queries import revise_caps
from facilities.api.base import FacilityListView, FacilityView
from facilities.api.errors import ERRORS
from facilities.recordkeeping.fields import ByCode, Number
from facilities.recordkeeping.filters import CodeFilter, FacilityFilters, day_filters


class CapResultFilters(FacilityFilters):
    """`from` and `to` keep the results whose last day lies between them."""

    cap = CodeFilter(Cap, label="Cap")
    status = django_filters.ChoiceFilter(choices=list(CAP_STATUSES.items()), label="Status")
    revisions = RevisionsFilter(choices=[("current", "Current"), ("all", "All")], label="Revisions")


CapResultFilters.base_filters |= day_filters("period_end", "period_end")


class CapResultSerializer(serializers.ModelSerializer[CapResult]):
    cap = ByCode(Cap)
    status = serializers.CharField(help_text=f"One of {', '.join(CAP_STATUSES)}.")
    value = Number(allow_null=True, help_text="The mass emitted, in `unit`: what is known of it.")
    limit = Number(allow_null=True)
    substance = serializers.CharField(
        allow_blank=True,
        help_text="`voc`, `all_haps`, a CAS number, or `each_hap` where none was used.",
    )
    complete = serializers.BooleanField()
    findings = FindingSerializer(source="notes", many=True)
    closed_at = serializers.DateTimeField(source="created_at")

    class Meta:
        model = CapResult
        fields = [
            "id",
            "cap",
            "period_start",
            "period_end",
            "status",
            "value",
            "limit",
            "unit",
            "substance",
            "complete",
            "findings",
            "revision",
            "reason",
            "changed_by",
            "closed_at",
            "sha256",
        ]
        read_only_fields = COUNTERS


class CapResultDetailSerializer(WorkedOut, CapResultSerializer):
    class Meta(CapResultSerializer.Meta):
        fields = [*CapResultSerializer.Meta.fields, *DETAIL_FIELDS]


class CapResultView(FacilityView):
    queryset = CapResult.objects.none()

    def get_queryset(self) -> Any:
        revise_caps(self.facility)
        return CapResult.objects.filter(facility=self.facility)


@extend_schema(tags=["totals"], responses={200: CapResultSerializer(many=True), **ERRORS})
class CapResults(CapResultView, FacilityListView):
    """Each cap's current result for each closed month, oldest first."""

    serializer_class = CapResultSerializer
    filterset_class = CapResultFilters
    ordering = ("period_end", "id")

    def get_queryset(self) -> Any:
        return super().get_queryset().defer("snapshot")


@extend_schema(tags=["totals"], responses={200: CapResultDetailSerializer, **ERRORS})
class CapResultDetail(CapResultView):
    """One revision, current or not, with its inputs and workings."""

    serializer_class = CapResultDetailSerializer

    def get(self, request: Request, **route: Any) -> Response:
        return Response(self.get_serializer(self.stored(route["id"])).data)
