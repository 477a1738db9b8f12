"""A facility with a fixed cast, driven the way its users drive it."""

import json
from datetime import date
from pathlib import Path

from django.contrib.auth.models import User
from django.test import Client
from knox.models import AuthToken
from rest_framework.test import APIClient

from compliance.closing.run import close
from compliance.models import PerformanceTest
from facilities.recordkeeping.correcting import correct, void
from facilities.recordkeeping.kind import all_kinds
from facilities.recordkeeping.storing import store
from facilities.routes import url
from facilities.services.facilities import add_facility
from facilities.services.members import set_member

ROLES = ("manager", "operator", "inspector", "integration")
CASES = {path.stem: path for path in sorted((Path(__file__).parent / "cases").glob("*.json"))}
PASSWORD = "a long made-up password"


def read_case(name):
    return json.loads(CASES[name].read_text(encoding="utf-8"))


class Plant:
    def __init__(self, code="acme", **details):
        details = {"name": code.title(), "timezone": "America/New_York", **details}
        self.facility = add_facility(None, {"code": code, **details})
        self.api_root = f"/api/v1/facilities/{code}/"
        self._users = {}

    def user(self, role="manager"):
        """One of ROLES, or "admin"."""
        if role not in self._users:
            name = f"{self.facility.code}-{role}"
            user = User.objects.create_user(name, password=PASSWORD, is_superuser=role == "admin")
            if role != "admin":
                set_member(self.facility, None, user, role)
            self._users[role] = user
        return self._users[role]

    def api(self, role="manager"):
        """A REST client with a real token. Its addresses may start from the facility's root."""
        client = RootedClient(self.api_root)
        client.credentials(
            HTTP_AUTHORIZATION=f"Bearer {AuthToken.objects.create(self.user(role))[1]}"
        )
        return client

    def client(self, role="manager"):
        client = Client()
        client.force_login(self.user(role), "django.contrib.auth.backends.ModelBackend")
        return client

    def url(self, name, *arguments, **query):
        return url(name, self.facility, *arguments, **query)

    def add(self, slug, **item):
        return self.add_all(slug, [item])[0]

    def add_all(self, slug, items):
        return [s.record for s in store(all_kinds()[slug], self.facility, self.user(), items)]

    def correct(self, slug, record, reason="A slip", **changes):
        return correct(all_kinds()[slug], self.facility, self.user(), record.pk, changes, reason)

    def void(self, slug, record, reason="A slip"):
        void(all_kinds()[slug], self.facility, self.user(), [record.pk], reason)

    def records(self, slug):
        return all_kinds()[slug].records(self.facility).order_by("id")

    def load(self, case, without=()):
        """Store a plant of tests/cases, without closing it."""
        for slug, items in read_case(case)["post"].items():
            if slug not in without:
                self.add_all(slug, items)
        return self

    def close(self, through=None):
        return close(self.facility, date.fromisoformat(through) if through else None)

    def results(self, **filters):
        found = PerformanceTest.objects.filter(facility=self.facility, **filters).current()
        return list(found.order_by("operation__code", "standard", "period_start"))


class RootedClient(APIClient):
    def __init__(self, root):
        super().__init__()
        self.root = root

    def generic(self, method, path, *arguments, **options):
        path = path if path.startswith(("/", "http")) else self.root + path
        return super().generic(method, path, *arguments, **options)
