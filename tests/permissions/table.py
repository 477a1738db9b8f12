"""How a route's permission case is written. The cases are in `cases/`, one module an app."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from pkgutil import iter_modules

from tests.permissions import cases

# Spelt out here, apart from the product's own names, so that a slip in those is caught.
MANAGER = {"manager"}
STAFF = {"manager", "operator"}
READERS = {"manager", "operator", "inspector"}
SENDERS = {"manager", "operator", "integration"}
MEMBERS = {"manager", "operator", "inspector", "integration"}
ADMIN = set()
SIGNED_IN = "anyone signed in"
PUBLIC = "anyone"


@dataclass
class Route:
    """Who may use each method. `args` makes the address's arguments after the facility's code."""

    get: set | str | None = None
    post: set | str | None = None
    patch: set | str | None = None
    args: Callable = lambda plant: []
    query: str = ""
    owned: bool = False  # the arguments name a record, which no other facility may reach


def kind(slug, record, read=READERS, add=MANAGER, correct=MANAGER):
    """The eight routes of a kind of record. `record(plant)` gives one of them."""

    def one(**methods):
        return Route(**methods, args=lambda plant: [record(plant).pk], owned=True)

    return {
        f"api-{slug}-list": Route(get=read, post=add),
        f"api-{slug}-detail": one(get=read, patch=correct),
        f"api-{slug}-void": one(post=correct),
        f"{slug}-list": Route(get=READERS),
        f"{slug}-new": Route(get=add & READERS, post=add & READERS),
        f"{slug}-detail": one(get=READERS),
        f"{slug}-edit": one(get=correct, post=correct),
        f"{slug}-void": one(get=correct, post=correct),
    }


def first(slug):
    return lambda plant: plant.records(slug).first()


def all_cases():
    modules = [import_module(f"{cases.__name__}.{m.name}") for m in iter_modules(cases.__path__)]
    return {name: route for module in modules for name, route in module.ROUTES.items()}
