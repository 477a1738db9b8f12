"""Which facilities a command works on."""

from django.conf import settings
from django.core.management import BaseCommand, CommandError

from facilities.models import Facility


def facility_named(code: str) -> Facility:
    facility = Facility.objects.filter(code=code).first()
    if facility is None:
        raise CommandError(f"No facility has the code “{code}”.")
    return facility


def one_or_all(command: BaseCommand, code: str | None) -> list[Facility]:
    """Says so if there is none: on the wrong database, silence would pass for success."""
    facilities = [facility_named(code)] if code else list(Facility.objects.order_by("code"))
    if not facilities:
        database = settings.DATABASES["default"]["NAME"]
        command.stderr.write(f"Nothing to do: the database {database} holds no facility.")
    return facilities
