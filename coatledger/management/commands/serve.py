from typing import Any

from django.core.management import BaseCommand, CommandParser, call_command

from coatledger import server
from coatledger.accounts import first_admin


class Command(BaseCommand):
    help = "Migrate, serve the site, and run the schedule when there is no broker."

    def add_arguments(self, parser: CommandParser) -> None:
        server.add_address_arguments(parser)
        parser.add_argument(
            "--machine-name",
            default="",
            metavar="NAME",
            help="what links call this machine under --host 0.0.0.0 (default: its host name)",
        )

    def handle(self, *args: Any, host: str, port: int, **options: Any) -> None:
        listener = server.claim(host, port, options["machine_name"])
        call_command("migrate", interactive=False, verbosity=0)
        server.serve(listener, [first_admin.invitation()] if first_admin.is_needed() else [])
