"""Leaving for the OpenID Connect provider."""

from allauth.socialaccount.adapter import get_adapter
from allauth.socialaccount.providers.openid_connect import views as oidc
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_POST
from requests import RequestException


@require_POST
def start(request: HttpRequest, provider_id: str) -> HttpResponse:
    try:
        response = oidc.login(request, provider_id)
    except RequestException as error:
        return get_adapter().on_authentication_error(request, provider_id, exception=error)
    # Browsers apply `form-action 'self'` to every redirect that follows a form, and a provider may
    # pass through hosts that we cannot list. A page that moves on by itself ends that chain.
    page = render(request, "accounts/leaving.html", {"destination": response["Location"]})
    page["Refresh"] = f"0; url={response['Location']}"
    return page
