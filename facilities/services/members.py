"""Who belongs to a facility, and the links that invite them."""

import secrets
from datetime import date, timedelta
from hashlib import sha256
from typing import Any

from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.http import Http404
from django.utils import timezone
from rest_framework import serializers

from facilities import journal
from facilities.journal import Actor
from facilities.models import Facility, Invitation, Membership, Role
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.correcting import read_changes
from facilities.recordkeeping.errors import GENERAL, as_refusal, refusal
from facilities.recordkeeping.serializers import RecordSerializer

INVITATION_DAYS = 14
SERVICE_USER_PREFIX = "token-"
_EXPIRY = {"help_text": "The last day of access. Leave it blank for access with no end."}


class MemberSerializer(RecordSerializer):
    username = serializers.CharField(source="user.username", read_only=True)
    name = serializers.CharField(source="user.get_full_name", read_only=True)

    class Meta:
        model = Membership
        fields = ["username", "name", "role", "expires_on"]
        extra_kwargs = {"expires_on": _EXPIRY}


class InvitationSerializer(RecordSerializer):
    class Meta:
        model = Invitation
        fields = ["name", "role", "expires_on", "valid_until"]
        extra_kwargs = {"valid_until": {"read_only": True}, "expires_on": _EXPIRY}


def people() -> QuerySet[User]:
    """Active users, without the service users that stand behind API tokens."""
    return User.objects.filter(is_active=True).exclude(username__startswith=SERVICE_USER_PREFIX)


def people_at(facility: Facility) -> QuerySet[Membership]:
    found = facility.memberships.exclude(user__username__startswith=SERVICE_USER_PREFIX)
    return found.select_related("user").order_by("user__username")


def managers(**only: Any) -> list[Membership]:
    """The people who can manage a facility today."""
    found = Membership.objects.filter(role=Role.MANAGER, user__in=people(), **only)
    return [each for each in found.select_related("facility") if each.is_current]


def _terms(membership: Membership | Invitation) -> dict[str, Any]:
    return {"role": str(membership.role), "access_until": membership.expires_on}


def set_member(
    facility: Facility, actor: Actor, user: User, role: str, expires_on: date | None = None
) -> Membership:
    with journal.locked(facility):
        old = Membership.objects.filter(facility=facility, user=user).first()
        if old and (old.role, old.expires_on) == (role, expires_on):
            return old
        membership, _ = Membership.objects.update_or_create(
            facility=facility, user=user, defaults={"role": role, "expires_on": expires_on}
        )
        if old:
            _keep_a_manager(old, actor)
        label, action = f"{journal.actor_name(user)} as {role}", "changed" if old else "added"
        before = _terms(old) if old else None
        journal.note(facility, actor, "members", label, action, _terms(membership), before=before)
        return membership


def change_member(membership: Membership, actor: Actor, changes: Any) -> Membership:
    facility = membership.facility
    with as_refusal():
        values = read_changes(MemberSerializer(context={"records": Context(facility)}), changes)
    with journal.locked(facility):
        now = as_it_is_now(membership)
        terms = {"role": now.role, "expires_on": now.expires_on, **values}
        return set_member(facility, actor, membership.user, **terms)


def as_it_is_now(membership: Membership) -> Membership:
    found = Membership.objects.filter(pk=membership.pk).select_related("user").first()
    if found is None:
        raise Http404("This member has been removed.")
    return found


def remove_member(facility: Facility, actor: Actor, user: User) -> None:
    with journal.locked(facility):
        for membership in Membership.objects.filter(facility=facility, user=user):
            membership.delete()
            _keep_a_manager(membership, actor)
            label = f"{journal.actor_name(user)} as {membership.role}"
            journal.note(facility, actor, "members", label, "removed", before=_terms(membership))


def _keep_a_manager(changed: Membership, actor: Actor) -> None:
    """`changed` is the membership as it was."""
    if actor is None or actor.is_superuser or changed.role != Role.MANAGER:
        return
    if not managers(facility=changed.facility_id):
        raise refusal(GENERAL, "That would leave the facility with no manager. Add another first.")


def _hashed(secret: str) -> str:
    return sha256(secret.encode()).hexdigest()


def invite(facility: Facility, actor: Actor, item: Any) -> tuple[Invitation, str]:
    """The invitation and the secret of its link, which is not kept."""
    with as_refusal():
        values = InvitationSerializer(context={"records": Context(facility)}).run_validation(item)
    if (values.get("expires_on") or date.max) < facility.today():
        raise refusal("expires_on", "That day has passed.")
    secret = secrets.token_urlsafe(24)
    valid_until = timezone.now() + timedelta(days=INVITATION_DAYS)
    with journal.locked(facility):
        invitation = facility.invitations.create(
            secret_sha256=_hashed(secret), valid_until=valid_until, **values
        )
        label = f"{invitation.name} as {invitation.role}"
        journal.note(facility, actor, "members", label, "invited", _terms(invitation))
    return invitation, secret


def open_invitation(secret: str) -> Invitation | None:
    found = Invitation.objects.filter(secret_sha256=_hashed(secret), valid_until__gt=timezone.now())
    return found.select_related("facility").first()


def withdraw_invitation(invitation: Invitation, actor: Actor) -> None:
    with journal.locked(invitation.facility):
        label = f"the invitation for {invitation.name}"
        journal.note(invitation.facility, actor, "members", label, "withdrew")
        invitation.delete()


def accept_invitation(invitation: Invitation, user: User) -> None:
    """Saves `user` if new. A member opening someone else's link keeps their own role."""
    facility = invitation.facility
    with journal.locked(facility):
        member = facility.memberships.filter(user=user.pk).first()
        if user.is_superuser or (member and member.is_current):
            raise refusal(GENERAL, "You already have access. Pass this link on, unused.")
        if not Invitation.objects.filter(pk=invitation.pk).delete()[0]:
            raise refusal(GENERAL, "This link has just been used. Ask for a new one.")
        user.save()
        membership, _ = Membership.objects.update_or_create(
            facility=facility,
            user=user,
            defaults={"role": invitation.role, "expires_on": invitation.expires_on},
        )
        label = f"the invitation for {invitation.name}, as {invitation.role}"
        journal.note(facility, user, "members", label, "accepted", _terms(membership))
