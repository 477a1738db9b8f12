"""The Celery schedule, run inside the web process when there is no broker."""

import threading
from typing import Any

from celery.beat import Scheduler, Service
from django.db import connections

from coatledger.celery import app


class InProcessScheduler(Scheduler):
    def apply_entry(self, entry: Any, producer: Any = None) -> None:
        try:
            super().apply_entry(entry, producer)
        finally:
            # Celery does this only in workers. One dropped connection would fail every later run.
            connections.close_all()


def start() -> None:
    threading.Thread(target=_run, name="schedule", daemon=True).start()


def _run() -> None:
    app.loader.import_default_modules()
    service = Service(app, scheduler_cls=InProcessScheduler, remote_control=False)
    # A machine that is switched off overnight catches up as soon as it starts.
    for name in ("close", "backup"):
        service.scheduler.apply_entry(service.scheduler.schedule[name])
    service.start()
