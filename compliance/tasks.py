"""The nightly close as Celery tasks."""

import logging

from celery import shared_task
from django.db import InterfaceError, OperationalError

from compliance.closing.run import close
from facilities.models import Facility

logger = logging.getLogger(__name__)


@shared_task
def close_all() -> None:
    """One task a facility, so that one failure stops no other."""
    for id in Facility.objects.order_by("id").values_list("id", flat=True):
        try:
            close_facility.delay(id)
        except Exception:
            logger.exception("Could not start the close of facility %s.", id)


@shared_task(autoretry_for=(InterfaceError, OperationalError), retry_backoff=True, max_retries=5)
def close_facility(id: int) -> None:
    close(Facility.objects.get(pk=id))
