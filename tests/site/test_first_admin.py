from datetime import timedelta
from io import StringIO

import pytest
import time_machine
from django.contrib.auth.models import User
from django.core.management import CommandError, call_command
from django.test import Client
from django.utils import timezone

from tests.site.helpers import PASSWORD, first_link, is_signed_in

FORM = {"first_name": "Ada", "username": "ada", "password1": PASSWORD, "password2": PASSWORD}


@pytest.fixture
def link(db):
    output = StringIO()
    call_command("admin_link", stdout=output)
    return first_link(output.getvalue())


def test_the_link_creates_one_administrator_and_signs_them_in(client, link):
    client.post(link, FORM)
    assert is_signed_in(client)
    assert Client().post(link, {**FORM, "username": "eve"}).status_code == 404
    assert list(User.objects.values_list("username", "is_superuser")) == [("ada", True)]
    with pytest.raises(CommandError, match="already"):
        call_command("admin_link")


def test_a_weak_password_is_refused_and_the_link_still_works(client, link):
    page = client.post(link, {**FORM, "password1": "password", "password2": "password"})
    assert "too common" in page.text
    assert client.post(link, FORM).status_code == 302


def test_a_mistyped_or_old_link_creates_nobody(client, link):
    assert client.post(link[:-3] + "/", FORM).status_code == 404
    with time_machine.travel(timezone.now() + timedelta(hours=25)):
        assert client.post(link, FORM).status_code == 404
    assert not User.objects.exists()


def test_an_administrator_with_only_a_token_does_not_use_the_link_up(client, link):
    call_command("create_token", "robot", "--admin", stdout=StringIO(), stderr=StringIO())
    assert client.post(link, FORM).status_code == 302
