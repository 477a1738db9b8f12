from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser

from coatledger.accounts import recovery
from facilities.services.members import people


class Command(BaseCommand):
    help = "Lift a person's lockout and print a link with which they choose a new password."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("username", metavar="USER")
        parser.add_argument(
            "--remove-second-factor", action="store_true", help="for a lost phone as well"
        )

    def handle(self, *args: Any, username: str, **options: Any) -> None:
        user = people().filter(username=username).first()
        if user is None:
            raise CommandError(f"No active person has the username {username!r}.")
        if options["remove_second_factor"]:
            recovery.remove_second_factor(user)
        self.stdout.write(recovery.let_back_in(user))
