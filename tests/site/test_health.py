from datetime import timedelta

import pytest
import time_machine
from django.core.management import call_command
from django.db import connection
from django.utils import timezone

from tests.site.test_requests import failing_database

pytestmark = pytest.mark.django_db


def test_a_fresh_site_is_healthy(client):
    response = client.get("/healthz?strict")
    assert (response.status_code, response.json()["status"]) == (200, "ok")


def test_missed_nights_fail_the_strict_check_until_the_next_close(client, plant):
    call_command("close")
    with time_machine.travel(timezone.now() + timedelta(days=3)):
        lenient = client.get("/healthz")
        assert lenient.status_code == 200
        assert lenient.json() == {"status": "close_overdue", "overdue_facilities": 1}
        assert client.get("/healthz?strict").status_code == 503
        call_command("close")
        assert client.get("/healthz?strict").status_code == 200


def test_a_database_that_does_not_answer_is_a_503(client):
    with connection.execute_wrapper(failing_database):
        assert client.get("/healthz").status_code == 503
