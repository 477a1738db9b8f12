"""Who hears of what."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from typing import NamedTuple

from django.contrib.auth.models import User

from compliance.alerts.alert import TOPICS
from compliance.alerts.models import Subscription
from facilities.access import READERS, facilities_of
from facilities.models import Facility, Membership, Role
from facilities.services.members import managers, people

_BY_ROLE: dict[str, Collection[str]] = {
    Role.MANAGER: tuple(TOPICS),
    Role.OPERATOR: ("limits", "entry", "excursions"),
}


class Interest(NamedTuple):
    facility: Facility
    topics: Collection[str]


def recipients() -> Iterable[User]:
    return people().exclude(email="").order_by("id")


def interests(user: User) -> list[Interest]:
    """For each facility that the user may read today: their choice, or else their role's.

    An administrator who is no member stands in for the manager of a facility that has none.
    """
    chosen = dict(Subscription.objects.filter(user=user).values_list("facility", "topics"))
    roles: dict[int, str] = defaultdict(str)
    if user.is_superuser:
        every = set(Facility.objects.values_list("id", flat=True))
        roles.update(dict.fromkeys(every - {each.facility_id for each in managers()}, Role.MANAGER))
    roles.update(Membership.objects.filter(user=user).values_list("facility", "role"))
    found = []
    for facility in facilities_of(user, READERS):
        topics = chosen.get(facility.pk)
        by_role = _BY_ROLE.get(roles[facility.pk], ())
        found.append(Interest(facility, by_role if topics is None else topics))
    return found


def choose(user: User, facilities: Iterable[Facility], topics: list[str]) -> None:
    Subscription.objects.bulk_create(
        [Subscription(user=user, facility=facility, topics=topics) for facility in facilities],
        update_conflicts=True,
        unique_fields=["user", "facility"],
        update_fields=["topics"],
    )
