import traceback
from argparse import ArgumentParser, ArgumentTypeError
from datetime import date
from typing import Any

from django.core.management import BaseCommand, CommandError

from compliance.closing.run import close
from facilities.command_line import one_or_all
from vocrules import InvalidInput


def _day(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise ArgumentTypeError(f"“{text}” is not a date written YYYY-MM-DD.") from None


class Command(BaseCommand):
    help = "Close every finished day and month, and revise those whose records changed."
    requires_system_checks: list[str] = []  # they import every page, which doubles the start-up

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--facility", metavar="CODE", help="only this facility")
        parser.add_argument(
            "--through",
            metavar="DATE",
            type=_day,
            help="YYYY-MM-DD; by default yesterday at each facility",
        )

    def handle(self, *arguments: Any, **options: Any) -> None:
        failed = []
        for facility in one_or_all(self, options["facility"]):
            try:
                counts = close(facility, options["through"])
            except Exception as error:  # one facility's failure must not stop the others
                expected = isinstance(error, InvalidInput)
                self.stderr.write(
                    f"{facility.code}: {error if expected else traceback.format_exc()}"
                )
                failed.append(facility.code)
            else:
                told = (f"{counts[what]} {what}" for what in ("closed", "revised", "withdrawn"))
                self.stdout.write(f"{facility.code}: {', '.join(told)}")
        if failed:
            raise CommandError(f"Not closed: {', '.join(failed)}.")
