from typing import Any

from django.core.management import BaseCommand, CommandError

from coatledger.accounts import first_admin


class Command(BaseCommand):
    help = "Print the one-time link that creates the first administrator."

    def handle(self, *args: Any, **options: Any) -> None:
        if not first_admin.is_needed():
            raise CommandError(
                "There is an administrator already. If the password is lost, use reset_link USER."
            )
        self.stdout.write(first_admin.invitation())
