from datetime import date
from typing import Any

from django import forms
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.exceptions import ValidationError
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param

from compliance.causes.words import ExplanationSerializer
from compliance.deviation import KINDS, Deviation
from compliance.deviations.listing import deviation_at, deviations, explain
from compliance.results.reader import Reader
from facilities.access import STAFF
from facilities.api.base import FacilityView, body_object
from facilities.api.errors import ERRORS
from facilities.api.requests import Pages
from facilities.models import Facility
from facilities.recordkeeping.filters import day_filters
from vocrules import Period


class DeviationFilters(forms.Form):
    """The same for the page, its export and the API."""

    kind = forms.ChoiceField(choices=[("", "All"), *KINDS.items()], required=False)
    cause = forms.ChoiceField(choices=[("", "All"), ("missing", "Not given")], required=False)

    def __init__(self, query: Any) -> None:
        super().__init__(query, label_suffix="")
        self.fields = {name: e.field for name, e in day_filters("", "").items()} | self.fields

    def found(self, facility: Facility) -> list[Deviation]:
        asked = self.cleaned_data
        days = Period(asked["from"] or date.min, asked["to"] or date.max)
        return [
            each
            for each in deviations(Reader(facility), days)
            if asked["kind"] in ("", each.kind) and not (asked["cause"] and each.cause)
        ]


class DeviationSerializer(serializers.Serializer[Any]):
    id = serializers.CharField(help_text="It changes when a correction moves the start.")
    kind = serializers.ChoiceField(list(KINDS))
    start = serializers.DateField(source="days.start")
    end = serializers.DateField(source="days.end")
    code = serializers.CharField(
        allow_blank=True,
        help_text="Of the limit, operating limit, check or device. A requirement's is its standard,"
        " and a reported deviation's is its line.",
    )
    place = serializers.CharField(help_text="The name of the line, device or scope.")
    description = serializers.CharField(source="what")
    permit_condition = serializers.CharField(allow_blank=True)
    cause = serializers.CharField(allow_blank=True)
    corrective_action = serializers.CharField(allow_blank=True)


class DeviationListSerializer(serializers.Serializer[Any]):
    next = serializers.URLField(allow_null=True)
    results = DeviationSerializer(many=True)


class DeviationView(FacilityView):
    serializer_class = DeviationSerializer
    writers = STAFF


class Deviations(DeviationView):
    @extend_schema(
        tags=["deviations"],
        operation_id="deviations_list",
        parameters=[
            *(OpenApiParameter(name, date) for name in ("from", "to")),
            OpenApiParameter("kind", str, enum=list(KINDS)),
            OpenApiParameter("cause", str, enum=["missing"]),
            OpenApiParameter("cursor", str),
            OpenApiParameter("page_size", int),
        ],
        responses={200: DeviationListSerializer, **ERRORS},
    )
    def get(self, request: Request, **route: Any) -> Response:
        """All that went wrong, oldest first. `from` and `to` keep those that touch those days."""
        filters = DeviationFilters(request.query_params)
        if not filters.is_valid():
            raise ValidationError(dict(filters.errors))
        size = Pages().get_page_size(request) or Pages.page_size
        cursor = request.query_params.get("cursor", "")
        rows = sorted(filters.found(self.facility), key=lambda each: each.id)
        rows, following = [each for each in rows if each.id > cursor], None
        if len(rows) > size:
            address = request.build_absolute_uri()
            following = replace_query_param(address, "cursor", rows[size - 1].id)
        return Response(DeviationListSerializer({"next": following, "results": rows[:size]}).data)


@extend_schema(tags=["deviations"], responses={200: DeviationSerializer, **ERRORS})
class DeviationDetail(DeviationView):
    def get(self, request: Request, **route: Any) -> Response:
        return Response(DeviationSerializer(deviation_at(self.facility, route["key"])).data)

    @extend_schema(request=ExplanationSerializer)
    def patch(self, request: Request, **route: Any) -> Response:
        """Give its cause and corrective action. An exceedance needs both."""
        deviation = deviation_at(self.facility, route["key"])
        explain(self.facility, self.actor, deviation, body_object(request))
        return self.get(request, **route)
