from typing import Any

from drf_spectacular.utils import extend_schema, inline_serializer
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from facilities.api.errors import ERRORS
from vocrules import STANDARDS


class StandardSerializer(serializers.Serializer[Any]):
    id = serializers.CharField()
    name = serializers.CharField()
    rule = serializers.CharField()
    industry = serializers.CharField(allow_null=True)
    period = serializers.CharField()
    basis = serializers.CharField()
    limit = serializers.CharField(
        source="fixed_limit", allow_null=True, help_text="In kg/L, where the rule fixes one."
    )
    limit_formula = serializers.CharField(allow_null=True)
    transfer_table = serializers.CharField(allow_null=True)
    note = serializers.CharField(allow_blank=True)


_CATALOGUE = inline_serializer(
    "Catalogue",
    {"results": StandardSerializer(many=True), "next": serializers.CharField(allow_null=True)},
)


class Standards(APIView):
    @extend_schema(tags=["standards"], responses={200: _CATALOGUE, **ERRORS})
    def get(self, request: Request) -> Response:
        """Every standard that a requirement can name, on one page."""
        catalogue = StandardSerializer(list(STANDARDS.values()), many=True)
        return Response({"results": catalogue.data, "next": None})
