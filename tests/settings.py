"""The real settings, on a temporary data folder. DATABASE_URL selects PostgreSQL."""

import atexit
import gc
import os
import shutil
import sys
import tempfile

# Without cached bytecode, every run and every process that a test starts compiles its source again.
sys.dont_write_bytecode = False
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
gc.set_threshold(50_000)

_folder = tempfile.mkdtemp(prefix="coatledger-test-")
atexit.register(shutil.rmtree, _folder, ignore_errors=True)
for _name in [name for name in os.environ if name.startswith(("COATLEDGER_", "EMAIL_", "OIDC_"))]:
    del os.environ[_name]
os.environ["COATLEDGER_DATA"] = _folder

from coatledger.settings import *  # noqa: E402, F403
from coatledger.settings import DATABASES  # noqa: E402

_database = DATABASES["default"]
# The live server's threads would otherwise hold connections that stop the database being dropped.
_database["CONN_MAX_AGE"] = 0
if _database["ENGINE"].endswith("sqlite3"):
    # A file, because threads cannot share an in-memory database in WAL mode.
    _database["TEST"] = {"NAME": os.path.join(_folder, "test.sqlite3")}
    _database["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"

BACKUP_DIR = None
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
# Tests that need a broker start processes with the real settings.
CELERY_BROKER_URL = "memory://localhost"
CELERY_TASK_ALWAYS_EAGER = True
# Spares every test client a scan of the static files.
WHITENOISE_AUTOREFRESH = True
