from datetime import timedelta

import pytest
import time_machine
from django.urls import reverse
from django.utils import timezone

from tests.site.helpers import NEW_PASSWORD, PASSWORD, is_signed_in, sign_in


def test_the_right_password_signs_in_and_a_post_signs_out(client, pat):
    sign_in(client)
    client.get(reverse("account_logout"))
    assert is_signed_in(client)
    client.post(reverse("account_logout"))
    assert not is_signed_in(client)


def test_the_capital_letter_that_a_phone_adds_is_forgiven(client, pat):
    sign_in(client, "Pat ")
    assert is_signed_in(client)


@pytest.mark.parametrize("username", ["pat", "nobody"])
def test_a_wrong_password_does_not_tell_whether_the_user_exists(client, pat, username):
    assert "do not match" in sign_in(client, username, "wrong").text
    assert not is_signed_in(client)


def test_a_switched_off_account_cannot_sign_in(client, pat):
    pat.is_active = False
    pat.save()
    sign_in(client)
    assert not is_signed_in(client)


@pytest.mark.parametrize(
    ("wanted", "reached"), [("/accounts/", "/accounts/"), ("https://example.com/", "/")]
)
def test_signing_in_leads_on_only_within_the_site(client, pat, wanted, reached):
    form = {"login": "pat", "password": PASSWORD, "next": wanted}
    assert client.post(reverse("account_login"), form).url == reached


def test_five_wrong_passwords_lock_the_account_for_fifteen_minutes(client, pat):
    for username in ["pat", "Pat", "PAT", "pat", "pat"]:
        sign_in(client, username, "wrong")
    with time_machine.travel(timezone.now() + timedelta(minutes=14)):
        refused = sign_in(client)
        assert refused.status_code == 429
        assert "locked for 15 minutes" in refused.text
        assert not is_signed_in(client)
    with time_machine.travel(timezone.now() + timedelta(minutes=16)):
        sign_in(client)
        assert is_signed_in(client)


def test_one_persons_lockout_spares_colleagues_at_the_same_address(client, pat):
    for _ in range(12):
        sign_in(client, "sam", "wrong")
    sign_in(client)
    assert is_signed_in(client)


def test_nobody_can_sign_up(client, db):
    assert client.get("/accounts/signup/").status_code == 404


def test_changing_the_password_needs_the_old_one(client, pat):
    sign_in(client)
    new = {"password1": NEW_PASSWORD, "password2": NEW_PASSWORD}
    client.post(reverse("account_change_password"), {"oldpassword": "wrong", **new})
    pat.refresh_from_db()
    assert pat.check_password(PASSWORD)
    client.post(reverse("account_change_password"), {"oldpassword": PASSWORD, **new})
    pat.refresh_from_db()
    assert pat.check_password(NEW_PASSWORD)
    assert is_signed_in(client)


def test_changing_the_email_address_asks_for_the_password_first(client, pat):
    client.force_login(pat)
    asked = client.post(
        reverse("account_profile"), {"first_name": "Pat", "email": "new@example.com"}
    )
    pat.refresh_from_db()
    assert pat.email == "pat@example.com"
    client.post(asked.url, {"password": PASSWORD})
    pat.refresh_from_db()
    assert pat.email == "new@example.com"
