from datetime import datetime
from typing import Any

import django_filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from compliance.causes.words import ExplanationSerializer
from compliance.equipment import explanations
from compliance.equipment.queries import current_events
from compliance.monitoring.models import KINDS, Event
from facilities.access import STAFF
from facilities.api.base import FacilityListView, FacilityView, body_object
from facilities.api.errors import ERRORS
from facilities.models import ControlDevice
from facilities.recordkeeping.fields import ByCode, Number
from facilities.recordkeeping.filters import CodeFilter, FacilityFilters, day_filters


class EventFilters(FacilityFilters):
    """`from` and `to` keep the events that touch those days."""

    device = CodeFilter(ControlDevice, label="Device")
    kind = django_filters.ChoiceFilter(choices=list(KINDS.items()), label="Kind", empty_label="All")


EventFilters.base_filters |= day_filters("last_day", "first_day")


class LocalTime(serializers.DateTimeField):
    def to_representation(self, value: datetime) -> str:
        return value.astimezone(self.context["records"].facility.zone).isoformat()


class ExcursionSerializer(serializers.ModelSerializer[Event]):
    device = ByCode(ControlDevice)
    start = LocalTime()
    end = LocalTime()
    longer_than_three_hours = serializers.BooleanField(
        help_text="Subpart TT counts only these excursions."
    )
    lowest_average_c = Number(
        source="lowest_c", allow_null=True, help_text="Of the temperature or the rise, in °C."
    )
    threshold_c = Number(allow_null=True, help_text="The least average that would have passed.")
    cause = serializers.CharField(allow_blank=True)
    corrective_action = serializers.CharField(allow_blank=True)

    class Meta:
        model = Event
        fields = [
            "id",
            "device",
            "kind",
            "start",
            "end",
            "longer_than_three_hours",
            "lowest_average_c",
            "threshold_c",
            "cause",
            "corrective_action",
        ]


class EventView(FacilityView):
    queryset = Event.objects.none()
    serializer_class = ExcursionSerializer
    writers = STAFF

    def get_queryset(self) -> Any:
        return current_events(self.facility)


@extend_schema(tags=["excursions"], responses={200: ExcursionSerializer(many=True), **ERRORS})
class Excursions(EventView, FacilityListView):
    """Temperature excursions and monitor downtime in the readings so far, oldest first."""

    filterset_class = EventFilters
    ordering = ("start", "id")

    def paginate_queryset(self, queryset: Any) -> Any:
        page = super().paginate_queryset(queryset)
        explanations.attach(page or [])
        return page


@extend_schema(tags=["excursions"], responses={200: ExcursionSerializer, **ERRORS})
class Excursion(EventView):
    def get(self, request: Request, **route: Any) -> Response:
        """One event. It keeps its id when later readings move its start or end."""
        event = self.stored(route["id"])
        explanations.attach([event])
        return Response(self.get_serializer(event).data)

    @extend_schema(request=ExplanationSerializer)
    def patch(self, request: Request, **route: Any) -> Response:
        """Give its cause and corrective action."""
        event = self.stored(route["id"])
        explanations.explain(event, self.actor, body_object(request))
        return Response(self.get_serializer(event).data)
