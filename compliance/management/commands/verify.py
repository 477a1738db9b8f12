from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand, CommandError

from compliance.verification import verify
from facilities.command_line import one_or_all


class Command(BaseCommand):
    help = (
        "Work out every stored result again, and check the hash chains, records and signed reports."
    )
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--facility", metavar="CODE", help="only this facility")

    def handle(self, *arguments: Any, **options: Any) -> None:
        failures = 0
        for facility in one_or_all(self, options["facility"]):
            report = verify(facility)
            for problem in report.problems:
                self.stdout.write(f"{facility.code}: {problem}")
            verdict = "FAILED" if report.problems else "ok"
            self.stdout.write(f"{facility.code}: {report} checked, {verdict}")
            failures += len(report.problems)
        if failures:
            raise CommandError(f"Mismatches found: {failures}.")
