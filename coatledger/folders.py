"""Where the code and the data live, in a clone and when installed."""

import os
import sys
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
# A wheel carries templates/ and static/ inside the package; a clone keeps them beside it.
INSTALLED = (PACKAGE / "static").is_dir()
ASSETS = PACKAGE if INSTALLED else PACKAGE.parent


def data_folder() -> Path:
    """The folder for SQLite, the generated secret key and uploads."""
    if chosen := os.environ.get("COATLEDGER_DATA"):
        return Path(chosen).expanduser().resolve()
    return _default_parent() / "data"


def demo_folder() -> Path:
    """The demo's data folder, which is never the real one."""
    if os.environ.get("COATLEDGER_DATA"):
        return data_folder() / "demo-data"
    return _default_parent() / "demo-data"


def _default_parent() -> Path:
    if not INSTALLED:
        return PACKAGE.parent
    # Not the working directory: started from elsewhere, the site would seem to have lost its data.
    if sys.platform == "win32":
        base = Path(os.environ.get("LOCALAPPDATA") or Path.home())
    elif sys.platform == "darwin":
        base = Path.home() / "Library" / "Application Support"
    else:
        base = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")
    return base / "coatledger"
