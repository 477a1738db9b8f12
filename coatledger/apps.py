from importlib import import_module

from django.apps import AppConfig


class SiteConfig(AppConfig):
    name = "coatledger"

    def ready(self) -> None:
        # Here, not in __init__.py, so that commands which send no task start without Celery.
        import_module("coatledger.celery")
