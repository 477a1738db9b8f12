from typing import Any

from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from facilities import access
from facilities.api.base import FacilityView, body_object, one_or_list, one_or_list_of
from facilities.api.errors import ERRORS
from facilities.models import Facility
from facilities.services.facilities import FacilitySerializer, add_facilities, change_facility

_ONE_OR_LIST = one_or_list_of(FacilitySerializer, "Facility")


@extend_schema(tags=["facilities"])
@extend_schema_view(get=extend_schema(responses={200: FacilitySerializer(many=True), **ERRORS}))
class Facilities(ListAPIView[Facility]):
    """The facilities that the token may reach. Only an administrator adds one."""

    serializer_class = FacilitySerializer
    queryset = Facility.objects.none()

    def get_queryset(self) -> Any:
        return access.facilities_of(self.request.user)

    @extend_schema(request=_ONE_OR_LIST, responses={201: _ONE_OR_LIST, **ERRORS})
    def post(self, request: Request) -> Response:
        access.require_administrator(request.user, "add a facility")
        actor: Any = request.user

        def add(items: list[Any]) -> tuple[list[Any], int]:
            return [FacilitySerializer(each).data for each in add_facilities(actor, items)], 201

        return one_or_list(request, add)


@extend_schema(tags=["facilities"], responses={200: FacilitySerializer, **ERRORS})
class FacilityDetail(FacilityView):
    serializer_class = FacilitySerializer
    readers = access.EVERYONE

    def get(self, request: Request, **route: Any) -> Response:
        return Response(FacilitySerializer(self.facility).data)

    def patch(self, request: Request, **route: Any) -> Response:
        changes = body_object(request)
        reason = changes.pop("reason", "")
        change_facility(self.facility, self.actor, changes, reason)
        return self.get(request)
