"""The Celery app and its schedule."""

import os
from typing import Any

from celery import Celery
from celery.schedules import crontab
from celery.signals import setup_logging, worker_process_init

from coatledger.cli import collect_garbage_less_often
from coatledger.settings.apps import DOMAIN_APPS


def _hourly(task: str, minute: int) -> dict[str, Any]:
    # Hourly, because each facility's night falls at its own hour. A run that no worker has
    # taken by the next one expires, so a stopped worker does not come back to a pile of them.
    return {"task": task, "schedule": crontab(minute=minute), "options": {"expires": 3600}}


os.environ.setdefault("DJANGO_SETTINGS_MODULE", "coatledger.settings")
app = Celery("coatledger")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.set_default()  # the current app is per thread, and web servers run several
app.autodiscover_tasks(["coatledger", *DOMAIN_APPS])

app.conf.beat_schedule = {
    "close": _hourly("compliance.tasks.close_all", minute=10),
    "backup": _hourly("coatledger.tasks.back_up", minute=25),
    "digests": _hourly("compliance.alerts.tasks.send_digests", minute=40),
}


@setup_logging.connect
def keep_site_logging(**kwargs: Any) -> None:
    """Celery leaves logging as Django set it up if this signal has any receiver."""


@worker_process_init.connect
def tune_worker(**kwargs: Any) -> None:
    collect_garbage_less_often()
