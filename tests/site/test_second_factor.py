import base64
import hmac
import re
import time
from io import StringIO

import pytest
from django.core.management import call_command
from django.test import Client
from django.urls import reverse

from tests.site.helpers import confirm_password, is_signed_in, sign_in


def code(key, steps_ahead=0):
    """RFC 6238, as an authenticator app works it out."""
    counter = int(time.time()) // 30 + steps_ahead
    digest = hmac.digest(base64.b32decode(key), counter.to_bytes(8), "sha1")
    start = digest[-1] & 15
    return f"{(int.from_bytes(digest[start : start + 4]) & 0x7FFFFFFF) % 10**6:06}"


@pytest.fixture
def enrolled(pat):
    """The app's key and the recovery codes."""
    client = Client()
    sign_in(client)
    confirm_password(client)
    key = re.search(r'id="totp-key">(\w+)', client.get(reverse("mfa_activate_totp")).text)[1]
    page = client.post(reverse("mfa_activate_totp"), {"code": code(key)}, follow=True)
    return key, re.findall(r">(\d{8})</li>", page.text)


def signs_in_with(*codes):
    client = Client()
    sign_in(client)
    for each in codes:
        client.post(reverse("mfa_authenticate"), {"code": each})
    return is_signed_in(client)


def test_the_password_alone_is_no_longer_enough(enrolled):
    assert not signs_in_with()
    assert not signs_in_with("12345")


def test_a_code_from_the_app_works_once(enrolled):
    current = code(enrolled[0], steps_ahead=1)
    assert signs_in_with(current)
    assert not signs_in_with(current)


def test_a_recovery_code_works_once(enrolled):
    assert signs_in_with(enrolled[1][0])
    assert not signs_in_with(enrolled[1][0])


def test_guessing_codes_is_cut_short(enrolled):
    assert not signs_in_with(*["12345"] * 10, code(enrolled[0], steps_ahead=1))


def test_the_second_factor_can_be_turned_off(client, enrolled):
    sign_in(client)
    client.post(reverse("mfa_authenticate"), {"code": enrolled[1][0]})
    confirm_password(client)
    client.post(reverse("mfa_deactivate_totp"))
    assert signs_in_with()


def test_the_command_removes_the_second_factor_only_when_asked(enrolled):
    call_command("reset_link", "pat", stdout=StringIO())
    assert not signs_in_with()
    call_command("reset_link", "pat", "--remove-second-factor", stdout=StringIO())
    assert signs_in_with()


@pytest.mark.parametrize("page", ["mfa_view_recovery_codes", "mfa_deactivate_totp"])
def test_the_password_alone_does_not_reach_the_second_factors_pages(client, enrolled, page):
    sign_in(client)
    assert client.get(reverse(page)).url.startswith(reverse("account_login"))
