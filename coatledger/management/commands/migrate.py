from typing import Any

from django.core.management.commands import migrate

from coatledger.database import require_storage


class Command(migrate.Command):
    help = "Back up the database if it needs upgrading, and bring it up to this release."

    def handle(self, *args: Any, **options: Any) -> None:
        require_storage()
        super().handle(*args, **options)
