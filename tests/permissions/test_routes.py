"""Every route, by every method, for each role, a stranger and nobody."""

from copy import deepcopy

import pytest
from django.core.cache import caches
from django.core.management import call_command
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from tests.permissions.table import PUBLIC, SIGNED_IN, all_cases
from tests.plant import ROLES, Plant

CASES = all_cases()


def url_map(resolver=None, prefix=""):
    for each in (resolver or get_resolver()).url_patterns:
        if isinstance(each, URLResolver):
            yield from url_map(each, prefix + str(each.pattern))
        else:
            yield each.name, prefix + str(each.pattern), each.callback


ROUTES = {name: (pattern, view) for name, pattern, view in url_map()}


def address_of(name, facility, arguments):
    in_facility = "facility>" in ROUTES[name][0]
    return reverse(name, args=[facility.code] * in_facility + arguments) + CASES[name].query


def test_every_route_has_a_case():
    assert set(ROUTES) == set(CASES)


@pytest.mark.parametrize("name", sorted(name for name in CASES if name.startswith("api-")))
def test_every_method_of_an_api_route_has_a_case(name):
    view = ROUTES[name][1].view_class
    offered = {
        method for method in ("get", "post", "patch", "put", "delete") if hasattr(view, method)
    }
    assert offered == {
        method for method in offered if getattr(CASES[name], method, None) is not None
    }


@pytest.fixture(scope="module")
def cast(django_db_setup, django_db_blocker):
    """A closed plant, another facility, and their clients. Each case's changes are rolled back."""
    with django_db_blocker.unblock():
        plant, stranger = Plant().load("metal-furniture"), Plant("other")
        plant.close("2025-03-31")
        clients = {
            connect: {role: connect(plant, role) for role in (*ROLES, "admin")}
            | {"outsider": connect(stranger), "nobody": Client()}
            for connect in (Plant.api, Plant.client)
        }
    yield plant, stranger, clients
    with django_db_blocker.unblock():
        call_command("flush", interactive=False)


def status(client, method, address):
    cookies = deepcopy(client.cookies)
    with transaction.atomic():
        response = getattr(client, method)(address)
        transaction.set_rollback(True)
    client.cookies = cookies
    is_login = response.status_code == 302 and response.url.startswith("/accounts/login/?next=")
    return 401 if is_login else response.status_code


@pytest.mark.parametrize("name", sorted(CASES))
def test_a_route_admits_only_its_roles(name, cast, db):
    case, (pattern, _) = CASES[name], ROUTES[name]
    caches["process"].clear()  # the tokens' request counts
    furniture, stranger = deepcopy(cast[:2])
    clients = dict(cast[2][Plant.api if pattern.startswith("api/") else Plant.client])
    outsider, anonymous = clients.pop("outsider"), clients.pop("nobody")
    arguments = case.args(furniture)
    address = address_of(name, furniture.facility, arguments)

    for method in ("get", "post", "patch"):
        if (allowed := getattr(case, method)) is None:
            continue
        nobody = status(anonymous, method, address)
        assert (nobody != 401 and nobody < 500) if allowed == PUBLIC else nobody == 401
        for role, client in clients.items():
            answer = status(client, method, address)
            if allowed in (PUBLIC, SIGNED_IN) or role in {*allowed, "admin"}:
                assert answer in (200, 201, 302, 400, 415), (method, role)
            else:
                assert answer == 403, (method, role)
        if "facility>" in pattern:
            assert status(outsider, method, address) == 404, method
        if case.owned:
            assert status(outsider, method, address_of(name, stranger.facility, arguments)) == 404
    if pattern.startswith("api/") and "facility>" in pattern:
        assert status(clients["manager"], "delete", address) == 405
