from io import StringIO

import pytest
from django.contrib.auth.models import User
from django.core.management import CommandError, call_command
from django.test import Client
from django.urls import reverse

from tests.processes import free_port
from tests.site.helpers import (
    NEW_PASSWORD,
    PASSWORD,
    choose_password,
    confirm_password,
    first_link,
    is_signed_in,
    sign_in,
)


@pytest.fixture
def with_mail(settings):
    settings.MAIL_ENABLED = True


def ask_for_link(client, email="pat@example.com"):
    return client.post(reverse("account_reset_password"), {"email": email}, follow=True)


def test_a_mailed_link_sets_a_password_once(client, pat, with_mail, mailoutbox, settings):
    User.objects.update(email="Pat@Example.com")
    ask_for_link(client)
    link = first_link(mailoutbox[0].body)
    assert link.startswith(settings.SITE_URL)
    choose_password(client, link)
    sign_in(client, password=NEW_PASSWORD)
    assert is_signed_in(client)
    assert "has been used or has expired" in Client().get(link, follow=True).text


def test_a_reset_lifts_a_lockout(client, pat, with_mail, mailoutbox):
    for _ in range(5):
        sign_in(client, password="wrong")
    ask_for_link(client)
    choose_password(client, first_link(mailoutbox[0].body))
    sign_in(client, password=NEW_PASSWORD)
    assert is_signed_in(client)


def test_a_former_address_cannot_reset_the_password(client, pat, with_mail, mailoutbox):
    ask_for_link(client)
    sign_in(client)
    confirm_password(client)
    client.post(reverse("account_profile"), {"first_name": "Pat", "email": "new@example.com"})
    mailoutbox.clear()
    assert "Check your mail" in ask_for_link(Client()).text
    assert mailoutbox == []


def test_a_mail_server_that_is_down_is_logged_not_shown(client, pat, with_mail, settings, caplog):
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", free_port()
    assert "Check your mail" in ask_for_link(client).text
    assert "Mail could not be sent" in caplog.text


def test_without_mail_the_page_says_whom_to_ask(client, pat, mailoutbox):
    assert "ask its administrator" in ask_for_link(client).text
    assert mailoutbox == []


def test_the_administrator_hands_out_a_reset_link(client, pat):
    User.objects.create_superuser("root", password=PASSWORD)
    sign_in(client, "root")
    asked = client.post(reverse("account_people"), {"person": pat.pk})
    page = client.post(asked.url, {"password": PASSWORD})
    choose_password(Client(), first_link(page.text))
    pat.refresh_from_db()
    assert pat.check_password(NEW_PASSWORD)


def test_nobody_else_can_hand_out_a_reset_link(client, pat):
    sign_in(client)
    assert client.post(reverse("account_people"), {"person": pat.pk}).status_code == 403


def test_the_command_prints_a_reset_link(client, pat):
    output = StringIO()
    call_command("reset_link", "pat", stdout=output)
    choose_password(client, first_link(output.getvalue()))
    pat.refresh_from_db()
    assert pat.check_password(NEW_PASSWORD)


def test_a_service_user_cannot_be_given_a_password(db):
    User.objects.create_user("token-1")
    with pytest.raises(CommandError, match="No active person"):
        call_command("reset_link", "token-1")
