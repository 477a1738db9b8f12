"""Outgoing mail. Without EMAIL_URL the site sends none."""

from urllib.parse import urlsplit

from django.core.exceptions import ImproperlyConfigured

from coatledger.settings.environment import text
from coatledger.settings.security import SITE_URL

MAIL_ENABLED = bool(text("EMAIL_URL"))
DEFAULT_FROM_EMAIL = text("EMAIL_FROM", f"Coatledger <coatledger@{urlsplit(SITE_URL).hostname}>")
EMAIL_TIMEOUT = 20

if MAIL_ENABLED:
    if not text("EMAIL_URL").startswith(
        ("smtp://", "smtp+tls://", "smtp+ssl://", "consolemail://")
    ):
        raise ImproperlyConfigured("EMAIL_URL must look like smtp+tls://USER:PASSWORD@HOST:587.")
    from environ import Env

    globals().update(Env.email_url_config(text("EMAIL_URL")))
else:
    EMAIL_BACKEND = "django.core.mail.backends.dummy.EmailBackend"
