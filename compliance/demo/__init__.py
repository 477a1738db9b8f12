"""Made-up plants for the five industries, entered through the services and closed by the engine."""

from datetime import date
from importlib import import_module
from pkgutil import iter_modules

from django.contrib.auth.models import User
from django.db import transaction

from compliance.closing.run import close, closed_through
from compliance.demo import daily, extras
from compliance.demo.plants import PLANTS, DemoPlant
from facilities.models import Facility, Role
from facilities.recordkeeping.kind import all_kinds
from facilities.recordkeeping.storing import store
from facilities.services.facilities import add_facility
from facilities.services.members import set_member
from vocrules import Period
from vocrules.periods import DAY, month_start

PASSWORD = "made-up-plants"
_PEOPLE = {
    Role.MANAGER: "Dana Okafor",
    Role.OPERATOR: "Luis Ferrer",
    Role.INSPECTOR: "Pat Lindqvist",
}


def build() -> list[tuple[str, str, str]]:
    """Add the plants, or top them up to yesterday. Returns each role, username and password."""
    people = {role: _person(role, name) for role, name in _PEOPLE.items()}
    for plant in PLANTS:
        with transaction.atomic():
            _top_up(plant, people)
    return [(str(role), user.username, PASSWORD) for role, user in people.items()]


def _person(role: str, name: str) -> User:
    user = User.objects.filter(username=role).first()
    return user or User.objects.create_user(str(role), password=PASSWORD, first_name=name)


def _top_up(plant: DemoPlant, people: dict[Role, User]) -> None:
    manager = people[Role.MANAGER]
    facility = Facility.objects.filter(code=plant.details["code"]).first()
    is_new = facility is None
    if facility is None:
        facility = add_facility(manager, plant.details)
        first = month_start(facility.yesterday(), -14)
        for role, user in people.items():
            set_member(facility, None, user, role)
        for slug, items in plant.set_up(first).items():
            store(all_kinds()[slug], facility, manager, items)
    else:
        first = (closed_through(facility) or date.max - DAY) + DAY
    days = Period(first, facility.yesterday())
    if days.start > days.end:
        return
    daily.enter(plant, facility, people[Role.OPERATOR], days, is_new)
    _extras("before_close", facility, manager, days)
    close(facility)
    if is_new:
        daily.mend_a_slip(facility, people[Role.OPERATOR])
        close(facility)
    _extras("after_close", facility, manager, days)


def _extras(hook: str, facility: Facility, manager: User, days: Period) -> None:
    for module in iter_modules(extras.__path__):
        if add := getattr(import_module(f"{extras.__name__}.{module.name}"), hook, None):
            add(facility, manager, days)
