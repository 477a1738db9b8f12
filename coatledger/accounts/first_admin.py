"""The one-time link that creates the administrator of a new site."""

from django.conf import settings
from django.contrib.auth.hashers import UNUSABLE_PASSWORD_PREFIX
from django.contrib.auth.models import User
from django.core import signing
from django.urls import reverse

VALID_SECONDS = 24 * 3600


def is_needed() -> bool:
    """An administrator made by `create_token --admin` has no password, so does not count."""
    admins = User.objects.filter(is_superuser=True, is_active=True)
    return not admins.exclude(password__startswith=UNUSABLE_PASSWORD_PREFIX).exists()


def invitation() -> str:
    key = _signer().sign("admin")
    link = settings.SITE_URL + reverse("first_admin", args=[key])
    return f"Open this link within a day to create the administrator. It works once.\n{link}"


def accepts(key: str) -> bool:
    try:
        _signer().unsign(key, max_age=VALID_SECONDS)
    except signing.BadSignature:
        return False
    return is_needed()


def _signer() -> signing.TimestampSigner:
    return signing.TimestampSigner(salt="coatledger.first_admin", sep=".")
