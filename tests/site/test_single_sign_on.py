from importlib import import_module
from threading import Thread

import pytest
import requests
from allauth.socialaccount.models import SocialAccount
from django.apps import apps
from django.contrib.auth.models import User
from django.test import Client
from django.urls import reverse

from tests.site.helpers import confirm_password, is_signed_in, sign_in
from tests.site.oidc_provider import Provider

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


@pytest.fixture
def another_provider(provider, settings):
    """Call it to point the site at a second provider, where someone else has Pat's subject."""
    with Provider() as other:
        Thread(target=other.serve_forever, args=[0.01], daemon=True).start()

        def use(issuer=other.issuer):
            (app,) = settings.SOCIALACCOUNT_PROVIDERS["openid_connect"]["APPS"]
            app["settings"]["server_url"] = issuer

        yield use
        other.shutdown()


def test_the_same_subject_at_another_provider_is_a_stranger(
    client, provider, connected, another_provider
):
    another_provider()
    assert "not connected to Coatledger yet" in visit_provider(client).text
    assert not is_signed_in(client)
    assert "Single sign-on: not connected" in connected.get(reverse("account_settings")).text
    another_provider(provider.issuer)
    visit_provider(client)
    assert is_signed_in(client)


@pytest.mark.parametrize("names_its_issuer", [True, False])
def test_a_link_from_the_first_release_works_at_its_own_provider_only(
    client, provider, pat, another_provider, monkeypatch, names_its_issuer
):
    data = {"userinfo": provider.person}
    if names_its_issuer:
        data["id_token"] = {"iss": provider.issuer, "sub": "1001"}
        monkeypatch.setenv("OIDC_ISSUER", "https://changed-with-the-upgrade.example")
    SocialAccount.objects.create(user=pat, provider="sso", uid="1001", extra_data=data)
    import_module("coatledger.migrations.0002_links_by_issuer").add_issuer(apps, None)
    another_provider()
    visit_provider(client)
    assert not is_signed_in(client)
    another_provider(provider.issuer)
    visit_provider(client)
    assert is_signed_in(client)
