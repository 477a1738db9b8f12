from typing import Any

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.core.management import BaseCommand, CommandError, CommandParser

from coatledger.tokens import services
from facilities.command_line import facility_named
from facilities.models import Role


class Command(BaseCommand):
    help = "Print a new API token as the last line, creating the user if need be."
    requires_system_checks = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("username", metavar="USER")
        parser.add_argument("--admin", action="store_true", help="make the user an administrator")
        parser.add_argument("--facility", metavar="CODE", help="make the user a member there")
        parser.add_argument("--role", choices=Role.values, help="the role at that facility")
        parser.add_argument(
            "--days", type=int, default=services.DEFAULT_DAYS, help="lifetime (default: 365)"
        )

    def handle(self, *args: Any, username: str, days: int, **options: Any) -> None:
        code, role = options["facility"], options["role"]
        if bool(code) != bool(role):
            raise CommandError("Give --facility and --role together.")
        if not 1 <= days <= services.MAX_DAYS:
            raise CommandError(f"--days must be from 1 to {services.MAX_DAYS}.")
        try:
            User._meta.get_field("username").clean(username, None)
        except ValidationError as error:
            raise CommandError(f"USER {username!r}: {error.messages[0]}") from error
        facilities = [facility_named(code)] if code else []
        token = services.create_user_token(username, days, options["admin"], facilities, role)
        self.stderr.write(f"Token for {username}, valid for {days} days, shown only now:", str)
        self.stdout.write(token)
