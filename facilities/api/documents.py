from typing import Any

import django_filters
from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema, extend_schema_field, extend_schema_view
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from facilities import access
from facilities.api.base import FacilityListView, FacilityView, body_object
from facilities.api.errors import ERRORS
from facilities.models import Document
from facilities.recordkeeping.correcting import ReasonSerializer, read_reason
from facilities.recordkeeping.filters import FacilityFilters, voided_filter
from facilities.services import documents

_LARGEST_ID = 10**18


class DocumentSerializer(serializers.ModelSerializer[Document]):
    class Meta:
        model = Document
        fields = read_only_fields = [
            "id",
            "record_type",
            "record_id",
            "name",
            "size",
            "sha256",
            "voided",
        ]


@extend_schema_field(OpenApiTypes.BINARY)
class UploadField(serializers.FileField):
    pass


class UploadSerializer(serializers.Serializer[Any]):
    record_type = serializers.CharField(help_text="The record's collection, as `formulations`.")
    record_id = serializers.IntegerField(min_value=1, max_value=_LARGEST_ID)
    file = UploadField(help_text=f"Up to {documents.MOST_MEGABYTES} MB.")


class DocumentFilters(FacilityFilters):
    record_type = django_filters.CharFilter()
    record_id = django_filters.NumberFilter(min_value=1, max_value=_LARGEST_ID, decimal_places=0)
    voided = voided_filter()


@extend_schema(tags=["documents"])
class DocumentView(FacilityView):
    serializer_class = DocumentSerializer
    queryset = Document.objects.none()
    writers = access.STAFF

    def get_queryset(self) -> Any:
        return Document.objects.filter(facility=self.facility)


@extend_schema_view(get=extend_schema(responses={200: DocumentSerializer(many=True), **ERRORS}))
class Documents(DocumentView, FacilityListView):
    """Data sheets, reports and permits attached to records."""

    parser_classes = [MultiPartParser]
    filterset_class = DocumentFilters

    @extend_schema(request=UploadSerializer, responses={201: DocumentSerializer, **ERRORS})
    def post(self, request: Request, **route: Any) -> Response:
        given = UploadSerializer().run_validation(request.data)
        kind = documents.kind_with_attachments(given["record_type"])
        access.require(self.role, kind.correctors)
        stored = documents.attach(
            kind, self.facility, self.actor, given["record_id"], given["file"]
        )
        return Response(DocumentSerializer(stored).data, 201)


class DocumentFile(DocumentView):
    @extend_schema(responses={(200, "application/octet-stream"): OpenApiTypes.BINARY, **ERRORS})
    def get(self, request: Request, **route: Any) -> FileResponse:
        return documents.download(self.stored(route["id"]))


class DocumentVoid(DocumentView):
    @extend_schema(request=ReasonSerializer, responses={200: DocumentSerializer, **ERRORS})
    def post(self, request: Request, **route: Any) -> Response:
        document = self.stored(route["id"])
        access.require(self.role, documents.kind_with_attachments(document.record_type).correctors)
        documents.detach(document, self.actor, read_reason(body_object(request).get("reason")))
        return Response(DocumentSerializer(document).data)
