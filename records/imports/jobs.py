"""Runs a long import beside the request, in a thread, so that no broker is needed.

Progress goes to a file: the work is one transaction, so nothing it wrote to the database could be
seen before it ends. If the process dies, that transaction rolls back and the file goes stale.
"""

import json
import logging
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from django.conf import settings
from django.db import connections

from facilities import storage
from records.imports.models import Import
from records.imports.storing.batches import Progress

SHORT_FILE_BYTES = 64 * 1024  # such a file is done within its request
STALE_SECONDS = 60

logger = logging.getLogger(__name__)
Work = Callable[[Progress], None]


def _path(upload: Import) -> Path:
    return Path(settings.DATA_DIR, "progress", f"import-{upload.pk}-{upload.sha256[:12]}.json")


def status(upload: Import) -> dict[str, Any] | None:
    """None if nothing is under way. `failed` is set if the last job broke off, with any `cause`."""
    path = _path(upload)
    try:
        age, text = time.time() - path.stat().st_mtime, path.read_text(encoding="utf-8")
    except FileNotFoundError:
        return None
    if age > STALE_SECONDS:
        return {"failed": True}
    with suppress(ValueError):  # caught between being emptied and being written
        return dict(json.loads(text))
    return {"doing": "Working", "done": 0, "total": 0}


def is_running(upload: Import) -> bool:
    found = status(upload)
    return found is not None and not found.get("failed")


def start(upload: Import, work: Work) -> None:
    """Does nothing if a job is under way already, as after a double click."""
    path = _path(upload)
    if (status(upload) or {}).get("failed"):
        path.unlink(missing_ok=True)
    if upload.size <= SHORT_FILE_BYTES:
        work(lambda doing, done, total: None)
        return
    path.parent.mkdir(exist_ok=True)
    try:
        path.touch(exist_ok=False)
    except FileExistsError:
        return
    threading.Thread(target=_supervise, args=(path, work), daemon=True).start()


def _supervise(path: Path, work: Work) -> None:
    state: dict[str, Any] = {"doing": "Starting", "done": 0, "total": 0}

    def do() -> None:
        try:
            work(lambda doing, done, total: state.update(doing=doing, done=done, total=total))
        except Exception as error:
            logger.exception("An import broke off")
            fault = storage.fault_behind(error)
            cause = str(error) if isinstance(error, storage.DamagedFile) else fault and fault.cause
            state.update(failed=True, cause=cause or "")
        finally:
            connections.close_all()

    worker = threading.Thread(target=do, daemon=True)
    worker.start()
    while worker.is_alive():
        path.write_text(json.dumps(dict(state)), encoding="utf-8")
        worker.join(0.5)
    if state.get("failed"):
        path.write_text(json.dumps(state), encoding="utf-8")
    else:
        path.unlink(missing_ok=True)
