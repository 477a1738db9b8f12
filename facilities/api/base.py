"""What every route under a facility shares: 401, then 404, then 403."""

from collections.abc import Callable
from typing import Any

from django.http import Http404
from django_filters.rest_framework import DjangoFilterBackend
from drf_spectacular.utils import PolymorphicProxySerializer
from rest_framework.generics import GenericAPIView, ListAPIView
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.response import Response

from facilities import access
from facilities.journal import Actor
from facilities.models import Facility
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.errors import GENERAL, Refused, refusal

MOST_ITEMS = 5000


def body_object(request: Request) -> dict[str, Any]:
    if not isinstance(request.data, dict):
        raise refusal(GENERAL, "Expected an object.")
    return dict(request.data.items())


def one_or_list(request: Request, add: Callable[[list[Any]], tuple[list[Any], int]]) -> Response:
    """Answer a POST of one object with one, and of a list with a list; errors likewise."""
    body: Any = request.data
    if not isinstance(body, list):
        (data,), status = add([body])
        return Response(data, status)
    if len(body) > MOST_ITEMS:
        raise refusal(GENERAL, f"A list takes up to {MOST_ITEMS} items, not {len(body)}.")
    try:
        return Response(*add(body))
    except Refused as refused:
        by_position = {str(position): errors for position, errors in refused.items.items()}
        raise type(refused)({0: by_position}) from None


def one_or_list_of(serializer: Any, name: str) -> PolymorphicProxySerializer:
    """The schema of such a body."""
    either = [serializer, serializer(many=True)]
    return PolymorphicProxySerializer(f"{name}OrList", either, None, many=False)


class FacilityView(GenericAPIView[Any]):
    facility: Facility
    actor: Actor
    role: str
    readers = access.READERS
    writers = access.MANAGERS

    @property
    def is_reading(self) -> bool:
        return self.request.method in SAFE_METHODS

    def roles(self) -> access.Roles:
        return self.readers if self.is_reading else self.writers

    def initial(self, request: Request, *args: Any, **route: Any) -> None:
        super().initial(request, *args, **route)
        self.actor = request.user  # type: ignore[assignment]
        self.facility, self.role = access.facility_for(request.user, route["facility"])
        if request.method in self.allowed_methods:
            access.require(self.role, self.roles())

    def get_serializer_context(self) -> dict[str, Any]:
        facility = getattr(self, "facility", None)  # there is none while the schema is made
        return {**super().get_serializer_context(), "records": facility and Context(facility)}

    def stored(self, id: int) -> Any:
        record = self.get_queryset().filter(pk=id).first()
        if record is None:
            raise Http404("This facility has no such record.")
        return record


class FacilityFilterBackend(DjangoFilterBackend):
    def get_filterset_kwargs(self, request: Request, queryset: Any, view: Any) -> dict[str, Any]:
        options = super().get_filterset_kwargs(request, queryset, view)
        return {**options, "context": Context(view.facility)}


class FacilityListView(FacilityView, ListAPIView[Any]):
    filter_backends = [FacilityFilterBackend]
