from django.core.management import CommandError

from facilities.models import Facility


def facilities_named(code: str | None) -> list[Facility]:
    """The one with this code, or all."""
    facilities = list(Facility.objects.filter(**({"code": code} if code else {})).order_by("code"))
    if code and not facilities:
        raise CommandError(f"No facility has the code “{code}”.")
    return facilities
