"""Links that are passed on to someone else, and sessions that end under an open page."""

import pytest
from django.test import Client
from django.urls import reverse

from tests.plant import PASSWORD


@pytest.mark.parametrize(
    ("site_url", "is_set", "host", "begins"),
    [
        ("https://voc.example.com", True, "office-pc:8000", "https://voc.example.com"),
        ("http://localhost:8000", False, "office-pc:81", "http://office-pc:81"),
        ("http://office-pc:8000", False, "127.0.0.1:8000", "http://office-pc:8000"),
        ("http://localhost:8000", False, "localhost:81", "http://localhost:81"),
    ],
)
def test_links_begin_with_the_site_s_address(plant, settings, site_url, is_set, host, begins):
    settings.SITE_URL, settings.SITE_URL_IS_SET, settings.ALLOWED_HOSTS = site_url, is_set, ["*"]
    admin, invitation = plant.client("admin"), {"name": "Robin", "role": "operator"}
    admin.post(reverse("account_reauthenticate"), {"password": PASSWORD}, HTTP_HOST=host)
    person = {"person": plant.user().pk}
    links = [
        admin.post(plant.url("members"), invitation, HTTP_HOST=host).context["link"],
        plant.api().post("invitations/", invitation, HTTP_HOST=host).json()["link"],
        admin.post(reverse("account_people"), person, HTTP_HOST=host).context["link"],
        admin.get(plant.url("tokens"), HTTP_HOST=host).context["example_url"],
    ]
    assert all(link.startswith(f"{begins}/") for link in links), links


def test_a_preview_is_never_answered_with_the_sign_in_page(plant):
    answer = Client().post(plant.url("entry"), headers={"HX-Request": "true"})
    assert (answer.status_code, answer["X-Sign-In"]) == (401, reverse("account_login"))
