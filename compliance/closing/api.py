from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from compliance.closing.run import close, closed_through
from facilities.api.base import FacilityView
from facilities.api.errors import ERRORS
from facilities.recordkeeping.errors import as_refusal
from facilities.recordkeeping.fields import Day
from facilities.recordkeeping.serializers import Strict


class CloseSerializer(Strict):
    through = Day(required=False, allow_null=True, help_text="By default, yesterday.")


class ClosedSerializer(serializers.Serializer[Any]):
    closed_through = serializers.DateField()
    closed = serializers.IntegerField(help_text="Periods closed for the first time.")
    revised = serializers.IntegerField()
    withdrawn = serializers.IntegerField()


class Close(FacilityView):
    serializer_class = CloseSerializer

    @extend_schema(tags=["results"], responses={200: ClosedSerializer, **ERRORS})
    def post(self, request: Request, **route: Any) -> Response:
        """Close every period that ends by `through`, and revise those whose inputs changed."""
        with as_refusal():
            through = self.get_serializer().run_validation(request.data).get("through")
            counts = close(self.facility, through, self.actor)
        done = {name: counts[name] for name in ("closed", "revised", "withdrawn")}
        return Response({"closed_through": closed_through(self.facility), **done})
