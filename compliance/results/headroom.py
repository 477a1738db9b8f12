from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

import vocrules
from compliance.results.reader import Reader
from compliance.totals.models import Cap
from facilities.api.base import FacilityView
from facilities.api.errors import ERRORS
from facilities.models import Operation
from facilities.recordkeeping.errors import refusal
from facilities.recordkeeping.fields import ByCode, Choice, Day, Number
from facilities.recordkeeping.serializers import Strict
from records.models import Material


class HeadroomQuerySerializer(Strict):
    operation = ByCode(Operation)
    standard = Choice(list(vocrules.STANDARDS), required=False, help_text="A requirement's.")
    limit = ByCode(Cap, required=False, help_text="In place of `standard`: a cap or a limit.")
    material = ByCode(Material)
    date = Day(required=False, help_text="By default, today.")


class HeadroomSerializer(serializers.Serializer[Any]):
    at_least_l = Number(allow_null=True, help_text="0 if it passes now; null if no amount helps.")
    at_most_l = Number(allow_null=True, help_text="Null if unbounded, or if no amount helps.")


class Headroom(FacilityView):
    serializer_class = HeadroomQuerySerializer

    @extend_schema(
        tags=["results"],
        parameters=[HeadroomQuerySerializer],
        responses={200: HeadroomSerializer, **ERRORS},
    )
    def get(self, request: Request, **route: Any) -> Response:
        """The litres of a material that may be added on a date for its period to pass.

        It takes the entries so far, and the line's default method and control.
        """
        asked = self.get_serializer().run_validation(request.query_params.dict())
        line, day = asked["operation"], asked.get("date") or self.facility.today()
        if ("standard" in asked) == ("limit" in asked):
            raise refusal("standard", "Give either a requirement's standard or a limit's code.")
        reader, is_standard = Reader(self.facility), "standard" in asked
        limit = reader.limit((line.pk, asked["standard"]) if is_standard else (asked["limit"].pk,))
        terms = limit.on(day)
        if terms is None or not limit.holds(line):
            field, noun = ("standard", "requirement") if is_standard else ("limit", "limit")
            raise refusal(field, f"No such {noun} covers {line.code} on {day}.")
        records, material = reader.records(limit, terms.period_on(day)), asked["material"].code
        room = vocrules.headroom(
            records, terms, day, material, line.default_method, operation=line.code
        )
        return Response(HeadroomSerializer(room).data)
