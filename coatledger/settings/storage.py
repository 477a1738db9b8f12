"""The database, uploaded files and backups."""

from pathlib import Path
from typing import Any

from django.core.exceptions import ImproperlyConfigured

from coatledger.folders import data_folder
from coatledger.settings.environment import text

DATA_DIR = data_folder()
try:
    DATA_DIR.mkdir(mode=0o700, parents=True, exist_ok=True)
except OSError as error:
    raise ImproperlyConfigured(
        f"The data folder {DATA_DIR} cannot be made ({error.strerror}). "
        "Set COATLEDGER_DATA to a folder you can write to."
    ) from error

# No URL maps to this folder: views check membership and send each file as a download.
MEDIA_ROOT = DATA_DIR / "uploads"

_backups = text("COATLEDGER_BACKUPS", str(DATA_DIR / "backups"))
BACKUP_DIR = None if _backups.lower() == "off" else Path(_backups).expanduser().resolve()
BACKUP_TROUBLE = "coatledger.backup.automatic.trouble"  # for the alerts, which cannot import it


def _database() -> dict[str, Any]:
    if url := text("DATABASE_URL"):
        if not url.startswith(("postgres://", "postgresql://", "sqlite://")):
            raise ImproperlyConfigured("DATABASE_URL must start with postgresql:// or sqlite://.")
        from environ import Env  # imported late: it is slow to load, and SQLite needs none of it

        database = Env.db_url_config(url)
    else:
        database = {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / "coatledger.sqlite3"}
    if database["ENGINE"].endswith("sqlite3"):
        database["OPTIONS"] = {
            # A deferred transaction that turns into a write fails at once instead of waiting.
            "transaction_mode": "IMMEDIATE",
            "timeout": 120,  # while connecting; after that, facilities.turns does the waiting
            # FULL, so that an acknowledged entry survives a power cut.
            "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
        }
    else:
        database.setdefault("OPTIONS", {}).setdefault("connect_timeout", 10)
    return {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True, **database}


DATABASES = {"default": _database()}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

# Neither is in Redis, so that signing in and the API keep working while it is down.
CACHES = {
    # Shared by all processes: sign-in attempts and second-factor codes already used.
    "default": {
        "BACKEND": "coatledger.database.Cache",
        "LOCATION": "coatledger_cache",
        "OPTIONS": {"MAX_ENTRIES": 20_000},
    },
    # Per process: API request counters, which must not cost a write.
    "process": {
        "BACKEND": "django.core.cache.backends.locmem.LocMemCache",
        "OPTIONS": {"MAX_ENTRIES": 20_000},
    },
}

TIME_ZONE = "UTC"
USE_TZ = True
