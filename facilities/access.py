"""Who may do what. Every page and route reaches its facility through `facility_for`."""

from collections.abc import Callable, Collection
from functools import wraps
from typing import Any, cast

from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponseBase
from django.utils import timezone

from facilities.models import Facility, Membership, Role

Roles = Collection[str]

MANAGERS: Roles = (Role.MANAGER,)
STAFF: Roles = (*MANAGERS, Role.OPERATOR)
READERS: Roles = (*STAFF, Role.INSPECTOR)
SENDERS: Roles = (*STAFF, Role.INTEGRATION)
EVERYONE: Roles = (*READERS, Role.INTEGRATION)

ROLE_DESCRIPTIONS = {
    Role.INTEGRATION: "Integration: sends purchases, usage and readings",
    Role.OPERATOR: "Operator: reads, and enters daily records",
    Role.INSPECTOR: "Inspector: only reads",
    Role.MANAGER: "Manager: does everything",
}


class PageRequest(HttpRequest):
    """A request that `facility_page` has let in."""

    user: User
    facility: Facility
    role: str


def facilities_of(user: Any, roles: Roles = EVERYONE) -> QuerySet[Facility]:
    if user.is_superuser:
        return Facility.objects.all()
    memberships = Membership.objects.filter(user=user, role__in=roles).select_related("facility")
    return Facility.objects.filter(pk__in=[m.facility_id for m in memberships if m.is_current])


def facility_for(user: Any, code: str) -> tuple[Facility, str]:
    """The facility and the user's role there. To anyone else it does not exist."""
    if code.isprintable():
        if user.is_superuser:
            if facility := Facility.objects.filter(code=code).first():
                return facility, Role.MANAGER
        else:
            found = Membership.objects.filter(user=user, facility__code=code)
            membership = found.select_related("facility").first()
            if membership and membership.is_current:
                return membership.facility, membership.role
    raise Http404("There is no such facility, or you are not a member of it.")


def require(role: str, roles: Roles) -> None:
    if role not in roles:
        raise PermissionDenied(f"The {role} role may not do this.")


def require_administrator(user: Any, to: str) -> None:
    if not user.is_superuser:
        raise PermissionDenied(f"Only an administrator may {to}.")


View = Callable[..., HttpResponseBase]


def facility_page(roles: Roles, post: Roles | None = None) -> Callable[[View], View]:
    """Let these roles in (`post` for a POST), and pass the view the facility for its code."""

    def decorate(view: View) -> View:
        @login_required
        @wraps(view)
        def page(request: HttpRequest, facility: str, **route: Any) -> HttpResponseBase:
            admitted = cast(PageRequest, request)
            admitted.facility, admitted.role = facility_for(request.user, facility)
            require(admitted.role, roles)
            if post is not None and request.method not in ("GET", "HEAD"):
                require(admitted.role, post)
            with timezone.override(admitted.facility.zone):
                return view(admitted, admitted.facility, **route)

        return page

    return decorate
