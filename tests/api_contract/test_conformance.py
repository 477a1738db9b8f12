"""Schemathesis on every operation, against the live test server: no 5xx, and every answer is as
the schema says. API_EXAMPLES=200 searches for longer.
"""

import os
import re
from functools import cache

import pytest
import requests
import schemathesis
from django.urls import resolve, reverse
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from knox.models import AuthToken
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi import checks

from tests.permissions.table import all_cases
from tests.plant import Plant
from tests.processes import ROOT

EXAMPLES = int(os.environ.get("API_EXAMPLES", 6))
CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_schema_conformance,
]
COMMITTED = ROOT / "docs/openapi.yaml"
TAGS = sorted(set(re.findall(r"^ +tags:\n +- (.+)$", COMMITTED.read_text("utf-8"), re.MULTILINE)))
# Only to find a path's route; the route's permission case then gives arguments that exist.
STAND_INS = {"facility": "acme", "id": 1, "month": "2025-03", "name": "2025-Q1", "key": "a"}


@cache
def operations():
    """In an order that voids a record last."""
    found = [each.ok() for each in schemathesis.openapi.from_path(COMMITTED).get_all_operations()]
    return sorted(found, key=lambda each: (each.path.endswith("void/"), each.method != "get"))


def tagged(tag):
    return [each for each in operations() if tag in each.tags]


def test_the_tags_leave_no_operation_out():
    labels = {each.label for tag in TAGS for each in tagged(tag)}
    assert len(labels) == COMMITTED.read_text("utf-8").count("operationId:")


def real_arguments(group, plant):
    """Each operation's path parameters. Routes to one record share it."""
    made, cases, found = {}, all_cases(), {}
    for operation in group:
        name = resolve(operation.path.format(**STAND_INS)).url_name
        stem = operation.path.rpartition("}")[0]
        if stem not in made:
            made[stem] = [plant.facility.code, *cases[name].args(plant)] if stem else []
        found[operation.label] = resolve(reverse(name, args=made[stem])).kwargs
    return found


def as_sent(record):
    """A record as its sender would write it. Made-up bodies alone seldom get past the codes."""
    return {name: value for name, value in record.items() if value not in (None, "")}


@pytest.mark.parametrize("tag", TAGS)
def test_every_answer_is_as_the_schema_says(tag, live_server, transactional_db):
    plant = Plant().load("metal-furniture")
    plant.close("2025-03-31")
    arguments, session, records = real_arguments(tagged(tag), plant), requests.Session(), {}
    session.trust_env = False
    token = {"Authorization": f"Bearer {AuthToken.objects.create(plant.user('admin'))[1]}"}

    def send(case):
        response = case.call(live_server.url, session, token, allow_redirects=False, timeout=120)
        case.validate_response(response, checks=CHECKS)
        return response

    for operation in tagged(tag):
        real = arguments[operation.label]
        if operation.method == "get":
            plain = send(operation.Case(path_parameters=real))
            assert plain.status_code in (200, 400), operation.label  # 400: it needs a query
            if plain.content.startswith(b"{") and plain.json().get("results"):
                records[operation.path] = as_sent(plain.json()["results"][0])
        search(operation, real, records.get(operation.path), send)


def search(operation, real, record, send):
    cases = st.one_of([operation.as_strategy(mode) for mode in schemathesis.GenerationMode])

    @settings(max_examples=EXAMPLES, phases=[Phase.generate])
    @given(cases, st.randoms())
    def probe(case, random):
        exists = real if random.random() < 0.9 else {"facility": real.get("facility")}
        case.path_parameters = {**(case.path_parameters or {}), **exists} if real else {}
        if record and isinstance(case.body, dict) and case.body and random.random() < 0.7:
            field = random.choice(sorted(case.body))
            case.body = {**record, field: case.body[field]}
        send(case)

    probe()
