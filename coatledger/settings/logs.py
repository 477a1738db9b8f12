"""Logging, to standard error."""

from django.core.exceptions import ImproperlyConfigured

from coatledger.settings.environment import text

_level = text("COATLEDGER_LOG_LEVEL", "WARNING").upper()
if _level not in ("DEBUG", "INFO", "WARNING", "ERROR"):
    raise ImproperlyConfigured("COATLEDGER_LOG_LEVEL must be DEBUG, INFO, WARNING or ERROR.")

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "filters": {"request_id": {"()": "coatledger.web.request_log.RequestIdFilter"}},
    "formatters": {
        "line": {"format": "%(asctime)s %(levelname)s [%(request_id)s] %(name)s: %(message)s"}
    },
    "handlers": {
        "console": {
            "class": "logging.StreamHandler",
            "filters": ["request_id"],
            "formatter": "line",
        }
    },
    "root": {"handlers": ["console"], "level": _level},
    "loggers": {
        "django": {"level": "NOTSET"},
        # Its warnings repeat the request log, and with the secret part of one-time links.
        "django.request": {"level": "ERROR"},
        # It warns whenever a request waits for a thread, which is normal under load.
        "waitress.queue": {"level": "ERROR"},
    },
}
