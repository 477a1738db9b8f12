import pytest
import requests
from django.contrib.auth.models import User
from django.test import Client
from django.urls import reverse

from tests.site.helpers import confirm_password, is_signed_in, sign_in

START = "/accounts/oidc/sso/login/"


def visit_provider(client, query=""):
    leaving = client.post(START + query)
    answer = requests.get(leaving["Refresh"].removeprefix("0; url="), allow_redirects=False)
    return client.get(answer.headers["Location"], follow=True)


@pytest.fixture
def connected(provider, pat):
    client = Client()
    sign_in(client)
    confirm_password(client)
    assert "Single sign-on: connected" in visit_provider(client, "?process=connect").text
    return client


def test_a_connected_account_signs_in_without_its_password(client, connected):
    assert "Sign in with Acme ID" in client.get(reverse("account_login")).text
    visit_provider(client)
    assert "signed in as pat" in client.get(reverse("account_settings")).text


def test_a_matching_email_address_neither_signs_in_nor_signs_up(client, provider, pat):
    assert "not connected to Coatledger yet" in visit_provider(client).text
    assert not is_signed_in(client)
    assert User.objects.count() == 1


def test_a_token_meant_for_another_client_is_refused(client, provider, connected):
    provider.audience = "another-application"
    assert "did not finish" in visit_provider(client).text
    assert not is_signed_in(client)


def test_a_disconnected_account_no_longer_signs_in(client, connected):
    connected.post(reverse("oidc_disconnect"))
    visit_provider(client)
    assert not is_signed_in(client)


def test_a_provider_that_is_down_leads_back_to_the_password(client, provider, db):
    provider.shutdown()
    provider.server_close()
    assert "use your password" in client.post(START, follow=True).text


def test_without_a_provider_nothing_is_offered(client, db):
    assert "Sign in with" not in client.get(reverse("account_login")).text
    assert client.post(START).status_code == 404
