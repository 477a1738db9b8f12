import re
from datetime import datetime, time, timedelta
from io import StringIO

import pytest
import time_machine
from django.contrib.auth.models import User
from django.core.management import CommandError, call_command
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.utils import timezone
from knox.models import AuthToken

from facilities.models import Facility, JournalEntry
from facilities.services.members import set_member

PAGE = "/f/north/tokens/"


@pytest.fixture
def north(client, pat):
    north = Facility.objects.create(code="north", name="North", timezone="America/Chicago")
    Facility.objects.create(code="south", name="South", timezone="UTC")
    set_member(north, None, pat, "manager")
    client.force_login(pat)
    return north


def make_token(client, last_day):
    page = client.post(PAGE, {"name": "Purchasing", "role": "integration", "last_day": last_day})
    return re.search(r"cl_\w+", page.text)[0]


def command_token(*arguments):
    output = StringIO()
    call_command("create_token", *arguments, stdout=output, stderr=StringIO())
    return output.getvalue().splitlines()[-1]


def call(token, path="facilities/north/"):
    return Client().get(f"/api/v1/{path}", headers={"Authorization": f"Bearer {token}"})


def test_a_token_has_its_role_at_its_facility_and_nothing_else(client, north):
    token = make_token(client, north.today())
    assert call(token).status_code == 200
    assert call(token, "facilities/north/members/").status_code == 403
    assert call(token, "facilities/south/").status_code == 404


def test_a_token_is_shown_once_and_stored_hashed(client, north):
    token = make_token(client, north.today())
    assert token not in client.get(PAGE).text
    assert token not in str([*AuthToken.objects.values(), *JournalEntry.objects.values()])
    assert not AuthToken.objects.get().user.has_usable_password()


def test_a_token_works_through_its_last_day_at_the_facility(client, north):
    last_day = north.today() + timedelta(days=3)
    token = make_token(client, last_day)
    evening = datetime.combine(last_day, time(23, 58), north.zone)
    with time_machine.travel(evening):
        assert call(token).status_code == 200
    with time_machine.travel(evening + timedelta(minutes=4)):
        assert call(token).status_code == 401
        assert "Expired" in client.get(PAGE).text


def test_revoking_stops_the_token_and_both_steps_are_journalled(client, north):
    token = make_token(client, north.today())
    client.post(re.search(rf"{PAGE}\d+/revoke/", client.get(PAGE).text)[0])
    assert call(token).status_code == 401
    entries = JournalEntry.objects.filter(record_type="tokens").order_by("pk")
    assert [entry.action for entry in entries] == ["created", "revoked"]


def test_the_revoke_button_cannot_remove_a_person(client, north):
    assert client.post(f"{PAGE}{north.memberships.get().pk}/revoke/").status_code == 404


@pytest.mark.parametrize(("day", "cause"), [("2020-01-01", "passed"), ("9999-12-31", "ten years")])
def test_an_impossible_last_day_is_refused(client, north, day, cause):
    assert cause in client.post(PAGE, {"name": "x", "role": "manager", "last_day": day}).text
    assert not AuthToken.objects.exists()


@pytest.mark.parametrize("token", ["", "cl_unknown", "two words", "caf\xe9", "nul\x00"])
def test_a_missing_or_garbled_token_is_a_401(db, token):
    response = call(token)
    assert (response.status_code, response["WWW-Authenticate"]) == (401, "Bearer")


def test_a_browser_session_does_not_open_the_api(client, north):
    assert client.get("/api/v1/facilities/north/").status_code == 401


def test_a_token_past_its_rate_is_told_when_to_come_back(north, settings):
    settings.API_REQUESTS_PER_MINUTE = 3
    busy, quiet = command_token("pat"), command_token("pat")
    with time_machine.travel(timezone.now().replace(second=20, microsecond=0), tick=False) as clock:
        assert [call(busy).status_code for _ in range(4)] == [200, 200, 200, 429]
        assert call(busy)["Retry-After"] == "40"
        assert call(quiet).status_code == 200
        clock.shift(40)
        assert call(busy).status_code == 200


def test_reading_with_a_token_writes_nothing(north):
    token = command_token("pat")
    with CaptureQueriesContext(connection) as queries:
        call(token)
    assert {query["sql"].split()[0] for query in queries} == {"SELECT"}


def test_the_command_makes_administrators_and_members(north):
    assert call(command_token("root", "--admin"), "facilities/south/").status_code == 200
    token = command_token("sam", "--facility", "north", "--role", "inspector")
    assert (call(token).status_code, call(token, "facilities/south/").status_code) == (200, 404)
    call_command("revoke_tokens", "sam", stdout=StringIO())
    assert call(token).status_code == 401


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["sam", "--facility", "north"], "together"),
        (["sam", "--facility", "west", "--role", "manager"], "No facility"),
        (["sam", "--days", "0"], "--days"),
        (["two words"], "valid username"),
    ],
)
def test_the_command_names_what_is_wrong_and_creates_nobody(north, arguments, cause):
    with pytest.raises(CommandError, match=cause):
        command_token(*arguments)
    assert User.objects.count() == 1
