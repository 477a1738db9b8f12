from celery import shared_task
from django.conf import settings

from compliance.alerts.digests import send_due


@shared_task
def send_digests() -> None:
    """Its own task, so that no trouble with mail can reach a close."""
    if settings.MAIL_ENABLED:
        send_due()
