"""Getting a person back into their account without mail."""

from allauth.account.forms import default_token_generator
from allauth.account.utils import user_pk_to_url_str
from allauth.mfa.models import Authenticator
from axes.utils import reset as lift_lockout
from django.conf import settings
from django.contrib.auth.models import User
from django.urls import reverse


def reset_path(key: str) -> str:
    user_part, secret = key.split("-", 1)
    return reverse("account_reset_password_from_key", args=[user_part, secret])


def let_back_in(user: User, site_url: str = "") -> str:
    """Lift any lockout, and return a link that sets a new password once."""
    lift_lockout(username=user.username)
    key = f"{user_pk_to_url_str(user)}-{default_token_generator.make_token(user)}"
    return (site_url or settings.SITE_URL) + reset_path(key)


def remove_second_factor(user: User) -> None:
    Authenticator.objects.filter(user=user).delete()
