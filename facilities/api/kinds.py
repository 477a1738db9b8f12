"""A kind's REST collection: list, add, read, correct, void."""

from typing import Any

from django.urls import URLPattern
from drf_spectacular.utils import (
    extend_schema,
    extend_schema_view,
    inline_serializer,
)
from rest_framework.request import Request
from rest_framework.response import Response

from facilities.access import Roles
from facilities.api.base import (
    MOST_ITEMS,
    FacilityListView,
    FacilityView,
    body_object,
    one_or_list,
    one_or_list_of,
)
from facilities.api.errors import ERRORS
from facilities.recordkeeping.correcting import ReasonSerializer, correct, void
from facilities.recordkeeping.errors import as_refusal
from facilities.recordkeeping.filters import filters_for
from facilities.recordkeeping.kind import RecordKind
from facilities.recordkeeping.storing import store
from facilities.routes import api_route


class KindView(FacilityView):
    kind: RecordKind[Any]

    def get_queryset(self) -> Any:
        return self.kind.records(self.facility)

    def roles(self) -> Roles:
        return self.kind.readers if self.is_reading else self.kind.correctors

    def answer(self, record: Any) -> Response:
        return Response(self.get_serializer(record).data)


class Collection(KindView, FacilityListView):
    def roles(self) -> Roles:
        return self.kind.readers if self.is_reading else self.kind.writers

    def post(self, request: Request, **route: Any) -> Response:
        def add(items: list[Any]) -> tuple[list[Any], int]:
            stored = store(self.kind, self.facility, self.actor, items)
            return [each.data for each in stored], 201 if any(s.created for s in stored) else 200

        return one_or_list(request, add)


class Item(KindView):
    def get(self, request: Request, **route: Any) -> Response:
        return self.answer(self.stored(route["id"]))

    def patch(self, request: Request, **route: Any) -> Response:
        self.stored(route["id"])
        changes = body_object(request)
        reason = changes.pop("reason", "")
        record = correct(self.kind, self.facility, self.actor, route["id"], changes, reason)
        return self.answer(record)


class Void(KindView):
    def post(self, request: Request, **route: Any) -> Response:
        self.stored(route["id"])
        with as_refusal():
            reason = ReasonSerializer().run_validation(body_object(request)).get("reason")
        return self.answer(void(self.kind, self.facility, self.actor, [route["id"]], reason)[0])


def _described(base: type[KindView], kind: RecordKind[Any], **methods: dict[str, Any]) -> Any:
    options = {
        "kind": kind,
        "serializer_class": kind.serializer,
        "queryset": kind.model.objects.none(),
        "filterset_class": filters_for(kind),
    }
    view = type(f"{kind.model.__name__}{base.__name__}", (base,), options)
    schemas = {}
    for method, described in methods.items():
        name = f"{kind.slug.replace('-', '_')}_{described.pop('action')}"
        described["responses"] = {**described["responses"], **ERRORS}
        schemas[method] = extend_schema(operation_id=name, tags=[kind.slug], **described)
    return extend_schema_view(**schemas)(view).as_view()  # type: ignore[attr-defined]


def api_routes(kind: RecordKind[Any]) -> list[URLPattern]:
    one, name = kind.serializer, kind.model.__name__
    either = one_or_list_of(one, name)
    writable = {key: field for key, field in one().get_fields().items() if not field.read_only}
    correction = inline_serializer(f"{name}Correction", writable | ReasonSerializer().get_fields())
    adding = (
        f"One object, or a list of up to {MOST_ITEMS} stored all or not at all. A list's errors are"
        " keyed by position, from 0."
    )
    collection = _described(
        Collection,
        kind,
        get={"action": "list", "description": kind.about, "responses": {200: one(many=True)}},
        post={
            "action": "create",
            "description": adding,
            "request": either,
            "responses": {200: either, 201: either, 409: ERRORS[400]},
        },
    )
    item = _described(
        Item,
        kind,
        get={"action": "retrieve", "responses": {200: one}},
        patch={"action": "correct", "request": correction, "responses": {200: one}},
    )
    voiding = _described(
        Void, kind, post={"action": "void", "request": ReasonSerializer, "responses": {200: one}}
    )
    return [
        api_route(f"{kind.slug}/", collection, f"{kind.slug}-list"),
        api_route(f"{kind.slug}/<id:id>/", item, f"{kind.slug}-detail"),
        api_route(f"{kind.slug}/<id:id>/void/", voiding, f"{kind.slug}-void"),
    ]
