from celery import shared_task

from coatledger.backup import automatic


@shared_task
def back_up() -> None:
    automatic.back_up_if_due()
