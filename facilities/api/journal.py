import json
from typing import Any

from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers

from facilities.api.base import FacilityListView
from facilities.api.errors import ERRORS
from facilities.models import JournalEntry
from facilities.recordkeeping.history import JournalFilters


@extend_schema_field({"type": "object", "additionalProperties": {}})
class StoredJSON(serializers.ReadOnlyField):
    def to_representation(self, value: str) -> Any:
        return json.loads(value) if value else None


class JournalEntrySerializer(serializers.ModelSerializer[JournalEntry]):
    at = serializers.DateTimeField(source="created_at")
    actor = serializers.CharField(source="actor_name")
    before = StoredJSON(allow_null=True)
    after = StoredJSON(allow_null=True)

    class Meta:
        model = JournalEntry
        fields = read_only_fields = [
            "id",
            "sequence",
            "at",
            "actor",
            "action",
            "record_type",
            "record_id",
            "label",
            "before",
            "after",
            "reason",
            "affects_from",
            "affects_through",
            "sha256",
        ]


@extend_schema(tags=["audit trail"], responses={200: JournalEntrySerializer(many=True), **ERRORS})
class Journal(FacilityListView):
    """Every change at the facility, oldest first."""

    serializer_class = JournalEntrySerializer
    filterset_class = JournalFilters
    queryset = JournalEntry.objects.none()
    ordering = ("sequence",)

    def get_queryset(self) -> Any:
        return JournalEntry.objects.filter(facility=self.facility)
