"""Where allauth's defaults are bent to a site that people join by invitation only."""

import logging
from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from allauth.core.exceptions import ImmediateHttpResponse
from allauth.socialaccount.adapter import DefaultSocialAccountAdapter
from axes.utils import reset as lift_lockout
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.models import User
from django.http import HttpRequest
from django.shortcuts import redirect
from django.urls import reverse

from coatledger.accounts import recovery

log = logging.getLogger(__name__)


class AccountAdapter(DefaultAccountAdapter):
    error_messages = {
        **DefaultAccountAdapter.error_messages,
        "username_password_mismatch": "That username and password do not match.",
    }

    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def get_password_change_redirect_url(self, request: HttpRequest) -> str:
        return reverse("account_settings")

    def get_reset_password_from_key_url(self, key: str) -> str:
        return settings.SITE_URL + recovery.reset_path(key)

    def set_password(self, user: User, password: str) -> None:
        super().set_password(user, password)
        lift_lockout(username=user.username)

    def send_mail(self, template_prefix: str, email: str, context: dict[str, Any]) -> None:
        try:
            super().send_mail(template_prefix, email, context)
        except OSError as error:
            # An error page would tell a stranger which addresses have an account.
            log.error("Mail could not be sent: %s", error)


class SingleSignOnAdapter(DefaultSocialAccountAdapter):
    def pre_social_login(self, request: HttpRequest, sociallogin: Any) -> None:
        # Never matched by email address: people type their own, and it is not verified.
        if not sociallogin.is_existing and sociallogin.state.get("process") != "connect":
            messages.error(
                request,
                "That account is not connected to Coatledger yet. Sign in with your password "
                "once, then connect it under Your account.",
            )
            raise ImmediateHttpResponse(redirect("account_login"))

    def on_authentication_error(
        self, request: HttpRequest, provider: Any, error: Any = None, **details: Any
    ) -> None:
        log.warning("Single sign-on failed: %s %s", error, details.get("exception") or "")
        messages.error(request, "Single sign-on did not finish. Try again, or use your password.")
        page = "account_settings" if request.user.is_authenticated else "account_login"
        raise ImmediateHttpResponse(redirect(page))

    def get_connect_redirect_url(self, request: HttpRequest, socialaccount: Any) -> str:
        return reverse("account_settings")
