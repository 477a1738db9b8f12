from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError, CommandParser, call_command

from coatledger import server
from coatledger.settings.environment import text
from coatledger.tokens.services import DEFAULT_DAYS, create_user_token
from compliance import demo
from facilities.models import Facility, Role
from facilities.routes import url


class Command(BaseCommand):
    help = "Serve made-up plants from a data folder of their own, and print a login for each role."

    def add_arguments(self, parser: CommandParser) -> None:
        server.add_address_arguments(parser)

    def handle(self, *args: Any, host: str, port: int, **options: Any) -> None:
        # The command line switches folders before the settings load; django-admin would not.
        if text("COATLEDGER_DEMO") != str(settings.DATA_DIR):
            raise CommandError("Start the demo with `coatledger demo`, never on the real database.")
        listener = server.claim(host, port)
        print("Preparing the made-up plants...", flush=True)
        call_command("migrate", interactive=False, verbosity=0)
        rows = [("Role", "Username", "Password"), *demo.build()]
        table = "\n".join(f"  {role:<15} {name:<15} {password}" for role, name, password in rows)
        server.serve(listener, [f"Sign in as any of these:\n{table}", _api_example()])


def _api_example() -> str:
    facilities = list(Facility.objects.order_by("pk"))
    token = create_user_token("integration", DEFAULT_DAYS, False, facilities, Role.INTEGRATION)
    address = settings.SITE_URL + url("api-usage-list", facilities[0], page_size=2)
    return (
        "The integration role signs in with a token:\n"
        f'  curl -H "Authorization: Bearer {token}" "{address}"'
    )
