"""The site's address, its secret, HTTPS, the content security policy and size limits."""

import os
import secrets
from urllib.parse import urlsplit

from django.core.exceptions import ImproperlyConfigured

from coatledger.settings.environment import text, words
from coatledger.settings.storage import DATA_DIR


def _generated_secret() -> str:
    path = DATA_DIR / "secret-key"
    if not path.exists():
        # Written aside and linked in, so that processes starting together agree on one key.
        draft = DATA_DIR / f"secret-key.{secrets.token_hex(8)}"
        try:
            draft.touch(mode=0o600)
            draft.write_text(secrets.token_urlsafe(50))
        except OSError as error:
            raise ImproperlyConfigured(
                f"The data folder {DATA_DIR} cannot be written to ({error.strerror})."
            ) from error
        try:
            os.link(draft, path)
        except FileExistsError:
            pass
        except OSError:  # a file system without hard links
            draft.replace(path)
        draft.unlink(missing_ok=True)
    return path.read_text().strip()


SECRET_KEY = text("COATLEDGER_SECRET_KEY") or _generated_secret()
DEBUG = text("COATLEDGER_DEBUG") == "1"

SITE_URL = text("COATLEDGER_URL", "http://127.0.0.1:8000").rstrip("/")
SITE_URL_IS_SET = bool(text("COATLEDGER_URL"))
_site = urlsplit(SITE_URL)
if _site.scheme not in ("http", "https") or not _site.hostname or _site.path:
    raise ImproperlyConfigured(
        f"COATLEDGER_URL must look like https://voc.example.com, with no path, not {SITE_URL!r}."
    )
ALLOWED_HOSTS = [_site.hostname, "localhost", "127.0.0.1", "[::1]", *words("COATLEDGER_HOSTS")]
CSRF_TRUSTED_ORIGINS = [SITE_URL]
CSRF_FAILURE_VIEW = "coatledger.web.errors.csrf_failure"

if _site.scheme == "https":
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = True
    SECURE_SSL_HOST = _site.netloc
    SECURE_REDIRECT_EXEMPT = [r"^healthz$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = True
    SECURE_HSTS_PRELOAD = True
    SESSION_COOKIE_SECURE = True
    CSRF_COOKIE_SECURE = True

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "img-src": ["'self'", "data:"],  # Tabler draws its form controls with data: URLs
        "base-uri": ["'none'"],
        "object-src": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
    }
}

MAX_BODY_BYTES = 10 * 1024 * 1024
MAX_UPLOAD_BYTES = 100 * 1024 * 1024
DATA_UPLOAD_MAX_MEMORY_SIZE = MAX_BODY_BYTES
DATA_UPLOAD_MAX_NUMBER_FIELDS = 5000
