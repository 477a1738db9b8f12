from django.apps import AppConfig
from django.db.models.signals import post_migrate, pre_migrate

from facilities import triggers


class FacilitiesConfig(AppConfig):
    name = "facilities"

    def ready(self) -> None:
        # SQLite drops a table's triggers whenever a migration alters it, so none lives in one.
        pre_migrate.connect(triggers.remove, sender=self)
        post_migrate.connect(triggers.install, sender=self)
