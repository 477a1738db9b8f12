from django.apps import AppConfig
from django.db.backends.signals import connection_created
from django.db.models.signals import post_migrate, pre_migrate

from facilities import triggers, turns


class FacilitiesConfig(AppConfig):
    name = "facilities"

    def ready(self) -> None:
        # SQLite drops a table's triggers whenever a migration alters it, so none lives in one.
        pre_migrate.connect(triggers.remove, sender=self)
        post_migrate.connect(triggers.install, sender=self)
        connection_created.connect(turns.prepare_connection)
