"""Making and revoking tokens.

A token made in a facility's pages acts as a service user of its own, with no password, so the
journal names the system that sent a record and the token outlives the manager who made it.
"""

import secrets
from datetime import date, timedelta

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from knox.models import AuthToken

from facilities import journal
from facilities.models import Facility, Membership
from facilities.services.members import SERVICE_USER_PREFIX, remove_member, set_member

DEFAULT_DAYS = 365
MAX_DAYS = 3653


def issue(user: User, lifetime: timedelta) -> str:
    """The token itself is returned once and never stored."""
    return AuthToken.objects.create(user, expiry=lifetime)[1]


def facility_tokens(facility: Facility) -> QuerySet[Membership]:
    return (
        facility.memberships.filter(user__username__startswith=SERVICE_USER_PREFIX)
        .select_related("user")
        .order_by("-pk")
    )


def create_facility_token(
    facility: Facility, actor: User, name: str, role: str, last_day: date
) -> str:
    ends = facility.midnight(last_day + timedelta(days=1))
    with journal.locked(facility):
        user = User.objects.create_user(SERVICE_USER_PREFIX + secrets.token_hex(5), first_name=name)
        set_member(facility, actor, user, role, expires_on=last_day)
        terms = {"role": role, "valid_until": last_day}
        journal.note(facility, actor, "tokens", f"the API token {name}", "created", terms)
        return issue(user, ends - timezone.now())


def revoke_facility_token(membership: Membership, actor: User) -> None:
    """The service user stays, since records and the journal refer to it."""
    facility, user = membership.facility, membership.user
    with journal.locked(facility):
        AuthToken.objects.filter(user=user).delete()
        journal.note(facility, actor, "tokens", f"the API token {user.first_name}", "revoked")
        remove_member(facility, actor, user)


@transaction.atomic
def create_user_token(
    username: str, days: int, admin: bool, facilities: list[Facility], role: str
) -> str:
    user = User.objects.filter(username=username).first() or User.objects.create_user(username)
    if admin:
        user.is_superuser = True
        user.save(update_fields=["is_superuser"])
    for facility in facilities:
        set_member(facility, None, user, role)
    _note_in_each_facility(user, "created")
    return issue(user, timedelta(days=days))


@transaction.atomic
def revoke_user_tokens(user: User) -> int:
    count = AuthToken.objects.filter(user=user).delete()[0]
    if count:
        _note_in_each_facility(user, "revoked")
    return count


def _note_in_each_facility(user: User, action: str) -> None:
    for facility in Facility.objects.filter(memberships__user=user).order_by("pk"):
        journal.note(facility, None, "tokens", f"an API token of {user.username}", action)
