from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

import vocrules
from compliance.loading import Setup
from facilities.api.base import FacilityView
from facilities.api.errors import ERRORS
from facilities.models import Operation
from facilities.recordkeeping.errors import refusal
from facilities.recordkeeping.fields import ByCode, Choice, Day, Number
from facilities.recordkeeping.serializers import Strict
from records.models import Material


class HeadroomQuerySerializer(Strict):
    operation = ByCode(Operation)
    standard = Choice(list(vocrules.STANDARDS))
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
        setup = Setup(self.facility)
        for requirement in setup.in_force(line, day):
            if requirement.standard == asked["standard"]:
                plant = setup.plant([line], vocrules.Period(day, day))
                material = asked["material"].code
                room = vocrules.headroom(plant, requirement, day, material, line.default_method)
                return Response(HeadroomSerializer(room).data)
        raise refusal("standard", f"No such requirement covers {line.code} on {day}.")
