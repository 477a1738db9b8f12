"""`results/` for every kind of limit, and the two lists that each hold one table."""

from datetime import date
from typing import Any

from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param

from compliance.closing.run import revise
from compliance.models import CapResult, PerformanceTest
from compliance.results.filters import CapResultFilters, PerformanceTestFilters, ResultFilters
from compliance.results.reader import Position, Reader, position_of
from compliance.statuses import STATUSES
from compliance.totals.models import Cap
from facilities.api.base import FacilityListView, FacilityView
from facilities.api.errors import ERRORS
from facilities.api.journal import StoredJSON
from facilities.api.requests import Pages
from facilities.models import Operation
from facilities.recordkeeping.fields import ByCode, Choice, Number
from vocrules import codec
from vocrules.measures.average.workings.verdict import ROUTES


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
    engine_version = serializers.IntegerField()
    sequence = serializers.IntegerField()
    previous_sha256 = serializers.CharField(allow_blank=True)

    @extend_schema_field({"type": "object", "additionalProperties": {}, "nullable": True})
    def get_inputs(self, result: Any) -> Any:
        return codec.named(result.inputs)


class Judged(serializers.Serializer[Any]):
    """What every result has. A subclass's own fields follow `id`."""

    id = serializers.IntegerField()
    period_start = serializers.DateField()
    period_end = serializers.DateField()
    status = Choice(list(STATUSES))
    value = Number(allow_null=True, help_text="In `unit`; of an incomplete result, what is known.")
    limit = Number(allow_null=True, help_text="The limit that applied, in `unit`.")
    unit = serializers.CharField(allow_blank=True)
    findings = FindingSerializer(source="outcome.findings", many=True)
    revision = serializers.IntegerField()
    reason = serializers.CharField(allow_blank=True)
    changed_by = serializers.CharField(allow_blank=True)
    closed_at = serializers.DateTimeField(source="created_at")
    sha256 = serializers.CharField()

    ORDER: tuple[str, ...] = ()  # the fields that come first, as the columns of an export

    def get_fields(self) -> dict[str, Any]:
        fields = super().get_fields()
        return {name: fields[name] for name in ("id", *self.ORDER)} | fields


_FIGURES = ("route", "value", "limit", "unit", "symbols")
_VERDICT = ("period_start", "period_end", "status")


class ResultSerializer(Judged):
    ORDER = ("source", "code", "operation", *_VERDICT, "value", "limit", "unit", "subject")

    source = Choice(["requirement", "cap", "limit"], source="of.source")  # type: ignore[assignment]
    code = serializers.CharField(source="of.code", help_text="A requirement's is its standard.")
    operation = serializers.CharField(source="of.operation.code", allow_null=True)
    subject = serializers.CharField(
        source="outcome.subject", allow_blank=True, help_text="The substance or part that decided."
    )


class PerformanceTestSerializer(Judged):
    ORDER = ("operation", "standard", "period", *_VERDICT, *_FIGURES)

    operation = ByCode(Operation)
    standard = serializers.CharField()
    period = serializers.CharField()
    route = Choice(list(ROUTES), allow_null=True)
    symbols = StoredJSON(help_text="Always in kg and L.")


class CapResultSerializer(Judged):
    ORDER = ("cap", *_VERDICT, "value", "limit", "unit", "substance", "complete")

    cap = ByCode(Cap)
    substance = serializers.CharField(
        allow_blank=True,
        help_text="`voc`, `all_haps`, a CAS number, or `each_hap` where none was used.",
    )
    complete = serializers.BooleanField()


class PerformanceTestDetailSerializer(PerformanceTestSerializer, WorkedOut):
    pass


class CapResultDetailSerializer(CapResultSerializer, WorkedOut):
    pass


class ResultListSerializer(serializers.Serializer[Any]):
    next = serializers.URLField(allow_null=True)
    results = ResultSerializer(many=True)


class AllResults(FacilityView):
    serializer_class = ResultSerializer

    @extend_schema(
        tags=["results"],
        operation_id="results_list",
        parameters=[
            *(OpenApiParameter(name, date) for name in ("from", "to")),
            *(OpenApiParameter(name, str) for name in ("code", "operation", "cursor")),
            OpenApiParameter("status", str, enum=list(STATUSES)),
            OpenApiParameter("period", str, enum=["day", "month"]),
            OpenApiParameter("revisions", str, enum=["current", "all", "revised"]),
            OpenApiParameter("page_size", int),
        ],
        responses={200: ResultListSerializer, **ERRORS},
    )
    def get(self, request: Request, **route: Any) -> Response:
        """The current results of requirements, caps and limits, oldest first.

        `from` and `to` go by `period_end`. An `id` is unique within requirements, and within
        caps and limits together.
        """
        filters = ResultFilters(request.query_params, Reader(self.facility))
        if not filters.is_valid():
            raise ValidationError(filters.errors)
        found, size = filters.results(), Pages().get_page_size(request) or Pages.page_size
        if cursor := request.query_params.get("cursor"):
            found = found.after(_position(cursor))
        rows, following = found.first(size + 1), None
        if len(rows) > size:
            cursor = ".".join(map(str, position_of(rows[size - 1])))
            following = replace_query_param(request.build_absolute_uri(), "cursor", cursor)
        return Response(ResultListSerializer({"next": following, "results": rows[:size]}).data)


def _position(cursor: str) -> Position:
    try:
        day, table, id = cursor.split(".")
        return date.fromisoformat(day), int(table), int(id[:18])
    except ValueError:
        raise ValidationError({"cursor": ["Follow the `next` address as it is."]}) from None


class TableView(FacilityView):
    def get_queryset(self) -> Any:
        revise(self.facility)
        return self.queryset.model.objects.filter(facility=self.facility)  # type: ignore[union-attr]


class TableList(TableView, FacilityListView):
    def get_queryset(self) -> Any:
        return super().get_queryset().defer("snapshot")


class TableDetail(TableView):
    def get(self, request: Request, **route: Any) -> Response:
        """One revision, current or not, with its inputs and workings."""
        return Response(self.get_serializer(self.stored(route["id"])).data)


@extend_schema(tags=["results"], responses={200: PerformanceTestSerializer(many=True), **ERRORS})
class PerformanceTests(TableList):
    """Each requirement's current result for each closed period, oldest first."""

    queryset, serializer_class = PerformanceTest.objects.none(), PerformanceTestSerializer
    filterset_class, ordering = PerformanceTestFilters, ("period_start", "id")


@extend_schema(tags=["results"], responses={200: PerformanceTestDetailSerializer, **ERRORS})
class PerformanceTestDetail(TableDetail):
    queryset, serializer_class = PerformanceTest.objects.none(), PerformanceTestDetailSerializer


@extend_schema(tags=["totals"], responses={200: CapResultSerializer(many=True), **ERRORS})
class CapResults(TableList):
    """Each cap's current result for each closed month, oldest first."""

    queryset, serializer_class = CapResult.objects.none(), CapResultSerializer
    filterset_class, ordering = CapResultFilters, ("period_end", "id")


@extend_schema(tags=["totals"], responses={200: CapResultDetailSerializer, **ERRORS})
class CapResultDetail(TableDetail):
    queryset, serializer_class = CapResult.objects.none(), CapResultDetailSerializer
