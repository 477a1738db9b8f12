from typing import Any

from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from compliance.closing.run import revise
from compliance.models import PerformanceTest
from compliance.results.filters import ResultFilters
from facilities.api.base import FacilityListView, FacilityView
from facilities.api.errors import ERRORS
from facilities.api.journal import StoredJSON
from facilities.models import Operation
from facilities.recordkeeping.fields import ByCode, Choice, Number
from vocrules import codec
from vocrules.measures.average.workings.verdict import ROUTES

# A writable integer would take its range from the database in use, and the schema with it.
COUNTERS = ["revision", "engine_version", "sequence"]
DETAIL_FIELDS = ["inputs", "workings", "engine_version", "sequence", "previous_sha256"]


class FindingSerializer(serializers.Serializer[Any]):
    code = serializers.CharField()
    message = serializers.CharField()
    blocking = serializers.BooleanField()


class StepSerializer(serializers.Serializer[Any]):
    symbol = serializers.CharField(allow_blank=True)
    title = serializers.CharField()
    equation = serializers.CharField(allow_blank=True)
    numbers = serializers.CharField(allow_blank=True)
    result = serializers.CharField(allow_blank=True)
    citation = serializers.CharField()
    note = serializers.CharField(allow_blank=True)


class WorkedOut(serializers.Serializer[Any]):
    inputs = serializers.SerializerMethodField()
    workings = StepSerializer(many=True)

    @extend_schema_field({"type": "object", "additionalProperties": {}, "nullable": True})
    def get_inputs(self, result: Any) -> Any:
        return codec.named(result.inputs)


class PerformanceTestSerializer(serializers.ModelSerializer[PerformanceTest]):
    operation = ByCode(Operation)
    route = Choice(list(ROUTES), allow_null=True)
    value = Number(allow_null=True, help_text="N, in `unit`.")
    limit = Number(allow_null=True, help_text="The limit that applied, in `unit`.")
    symbols = StoredJSON(help_text="Always in kg and L.")
    findings = FindingSerializer(source="outcome.findings", many=True)
    closed_at = serializers.DateTimeField(source="created_at")

    class Meta:
        model = PerformanceTest
        fields = [
            "id",
            "operation",
            "standard",
            "period",
            "period_start",
            "period_end",
            "status",
            "route",
            "value",
            "limit",
            "unit",
            "symbols",
            "findings",
            "revision",
            "reason",
            "changed_by",
            "closed_at",
            "sha256",
        ]
        extra_kwargs = {"unit": {"allow_blank": True}}
        read_only_fields = COUNTERS


class PerformanceTestDetailSerializer(WorkedOut, PerformanceTestSerializer):
    class Meta(PerformanceTestSerializer.Meta):
        fields = [*PerformanceTestSerializer.Meta.fields, *DETAIL_FIELDS]


class ResultView(FacilityView):
    queryset = PerformanceTest.objects.none()

    def get_queryset(self) -> Any:
        revise(self.facility)
        return PerformanceTest.objects.filter(facility=self.facility)


@extend_schema(tags=["results"], responses={200: PerformanceTestSerializer(many=True), **ERRORS})
class PerformanceTests(ResultView, FacilityListView):
    """Each closed period's current result, oldest period first.

    A closed period whose records have changed is revised before the list is read.
    """

    serializer_class = PerformanceTestSerializer
    filterset_class = ResultFilters
    ordering = ("period_start", "id")

    def get_queryset(self) -> Any:
        return super().get_queryset().defer("snapshot")


@extend_schema(tags=["results"], responses={200: PerformanceTestDetailSerializer, **ERRORS})
class PerformanceTestDetail(ResultView):
    """One revision, current or not, with its inputs and workings."""

    serializer_class = PerformanceTestDetailSerializer

    def get(self, request: Request, **route: Any) -> Response:
        return Response(self.get_serializer(self.stored(route["id"])).data)
