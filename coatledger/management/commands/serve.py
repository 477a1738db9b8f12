from typing import Any

from django.core.management import BaseCommand, CommandParser, call_command

from coatledger import server
from coatledger.accounts import first_admin


class Command(BaseCommand):
    help = "Migrate, serve the site, and run the closing schedule when there is no broker."

    def add_arguments(self, parser: CommandParser) -> None:
        server.add_address_arguments(parser)

    def handle(self, *args: Any, host: str, port: int, **options: Any) -> None:
        listener = server.claim(host, port)
        call_command("migrate", interactive=False, verbosity=0)
        server.serve(listener, [first_admin.invitation()] if first_admin.is_needed() else [])
