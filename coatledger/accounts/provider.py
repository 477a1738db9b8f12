"""Who a single sign-on account is. A subject is unique only at the provider that issued it."""

from hashlib import sha256
from typing import Any

from allauth.socialaccount.models import SocialAccount
from allauth.socialaccount.providers.openid_connect.provider import OpenIDConnectProvider
from django.conf import settings


class Provider(OpenIDConnectProvider):
    def extract_uid(self, data: dict[str, Any]) -> str:
        # Stored links depend on this form. Hashed, since the two can be longer than the column.
        issuer = _issuer_in(data) or _configured_issuer()
        return sha256(f"{issuer} {super().extract_uid(data)}".encode()).hexdigest()

    def extract_extra_data(self, data: dict[str, Any]) -> dict[str, Any]:
        # Some providers name themselves by another address than the one they are reached at.
        return {**data, "reached_at": _configured_issuer()}


def is_connected(user: Any) -> bool:
    """To the present provider. A link to a former one is kept, and works if that one returns."""
    stored = SocialAccount.objects.filter(user=user).values_list("extra_data", flat=True)
    return any(_configured_issuer() in (_issuer_in(d), d.get("reached_at")) for d in stored)


def _issuer_in(data: dict[str, Any]) -> str:
    return str(data.get("id_token", {}).get("iss", "")).rstrip("/")


def _configured_issuer() -> str:
    providers: Any = settings.SOCIALACCOUNT_PROVIDERS
    apps = providers["openid_connect"].get("APPS")
    return str(apps[0]["settings"]["server_url"]) if apps else ""
