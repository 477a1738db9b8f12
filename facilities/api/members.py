from typing import Any

from django.urls import reverse
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from facilities.access import MANAGERS
from facilities.api.base import FacilityListView, FacilityView, body_object
from facilities.api.errors import ERRORS
from facilities.models import Membership
from facilities.routes import site_url
from facilities.services import members
from facilities.services.members import InvitationSerializer, MemberSerializer


class MemberView(FacilityView):
    serializer_class = MemberSerializer
    queryset = Membership.objects.none()

    def get_queryset(self) -> Any:
        return self.facility.memberships.select_related("user")


@extend_schema(tags=["members"], responses={200: MemberSerializer(many=True), **ERRORS})
class Members(MemberView, FacilityListView):
    """People and API tokens with a role here. People join by an invitation."""


@extend_schema(tags=["members"], responses={200: MemberSerializer, **ERRORS})
class Member(MemberView):
    def get(self, request: Request, **route: Any) -> Response:
        return Response(self.get_serializer(self.stored(route["id"])).data)

    def patch(self, request: Request, **route: Any) -> Response:
        changes = body_object(request)
        changes.pop("reason", None)
        members.change_member(self.stored(route["id"]), self.actor, changes)
        return self.get(request, **route)


class MemberRemoval(MemberView):
    @extend_schema(tags=["members"], request=None, responses={200: MemberSerializer, **ERRORS})
    def post(self, request: Request, **route: Any) -> Response:
        """End this member's access."""
        member = self.stored(route["id"])
        members.remove_member(self.facility, self.actor, member.user)
        return Response(self.get_serializer(member).data)


class InvitationLinkSerializer(InvitationSerializer):
    link = serializers.CharField(read_only=True, help_text="Shown this once. It works one time.")

    class Meta(InvitationSerializer.Meta):
        fields = [*InvitationSerializer.Meta.fields, "link"]


class Invitations(FacilityView):
    serializer_class = InvitationSerializer
    readers = MANAGERS

    @extend_schema(tags=["members"], responses={201: InvitationLinkSerializer, **ERRORS})
    def post(self, request: Request, **route: Any) -> Response:
        """Make a link by which one person joins."""
        invitation, secret = members.invite(self.facility, self.actor, request.data)
        link = site_url(request) + reverse("join", args=[secret])
        return Response({**self.get_serializer(invitation).data, "link": link}, 201)
