from importlib import import_module
from typing import Any

from django.apps import AppConfig, apps
from django.db.backends.signals import connection_created
from django.db.models.signals import pre_migrate


def _back_up_first(plan: Any, **signal: Any) -> None:
    from coatledger.backup import automatic  # here, so that other commands start without it

    automatic.before_migrating(plan)


class SiteConfig(AppConfig):
    name = "coatledger"

    def ready(self) -> None:
        from coatledger import database

        connection_created.connect(database.refuse_newer_database)
        # Sent for each app that has models. This receiver comes before the one that lifts the
        # triggers, so a backup that fails leaves them in place.
        pre_migrate.connect(_back_up_first, sender=apps.get_app_config("facilities"))
        # Here, not in __init__.py, so that commands which send no task start without Celery.
        import_module("coatledger.celery")
