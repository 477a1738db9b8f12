"""Adding a facility and changing its details."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any
from zoneinfo import available_timezones

from django.db import IntegrityError, transaction
from django.db.models import DateTimeField
from rest_framework.exceptions import ValidationError

from facilities import journal
from facilities.journal import Actor, Reach
from facilities.models import Facility
from facilities.recordkeeping.correcting import read_changes, read_reason
from facilities.recordkeeping.errors import Refused, as_refusal, refusal
from facilities.recordkeeping.fields import quoted
from facilities.recordkeeping.kind import all_kinds
from facilities.recordkeeping.serializers import RecordSerializer


@cache
def time_zones() -> frozenset[str]:
    return frozenset(available_timezones() - {"localtime", "Factory"})


class FacilitySerializer(RecordSerializer):
    class Meta:
        model = Facility
        fields = ["code", "name", "timezone", "units", "permit_number", "address"]

    def get_extra_kwargs(self) -> dict[str, Any]:
        # DRF's own check for a taken code would refuse a facility its own.
        return {"code": {"validators": Facility._meta.get_field("code").validators}}

    def validate_timezone(self, name: str) -> str:
        if name not in time_zones():
            raise ValidationError(f"{quoted(name)} is not a time zone such as America/New_York.")
        return name


def add_facility(actor: Actor, item: Any) -> Facility:
    with as_refusal():
        values = FacilitySerializer().run_validation(item)
    taken = refusal("code", f"“{values['code']}” is taken by another facility.")
    try:
        with transaction.atomic():
            if Facility.objects.filter(code__iexact=values["code"]).exists():
                raise taken
            facility = Facility.objects.create(**values)
            data = FacilitySerializer(facility).data
            journal.note(facility, actor, "facility", facility.name, "added", data)
    except IntegrityError:
        raise taken from None
    return facility


@transaction.atomic
def add_facilities(actor: Actor, items: Sequence[Any]) -> list[Facility]:
    added, errors = [], {}
    for position, item in enumerate(items):
        try:
            added.append(add_facility(actor, item))
        except Refused as refused:
            errors[position] = refused.first
    if errors:
        raise Refused(errors)
    return added


def change_facility(
    facility: Facility, actor: Actor, changes: Mapping[str, Any], reason: Any = ""
) -> Facility:
    reason = read_reason(reason)
    with journal.locked(facility), as_refusal():
        facility.refresh_from_db()
        before = FacilitySerializer(facility).data
        values = read_changes(FacilitySerializer(), changes)
        if values.get("code", facility.code) != facility.code:
            raise refusal("code", "This cannot be changed, since addresses use it.")
        moves = values.get("timezone", facility.timezone) != facility.timezone
        if moves and not reason and _has_used_its_clock(facility):
            raise refusal(
                "reason",
                "Another time zone changes the days that readings fall on, and when days close."
                " Say why it is being changed.",
            )
        Facility.objects.filter(pk=facility.pk).update(**values)
        facility.refresh_from_db()
        after = FacilitySerializer(facility).data
        if after != before:
            reach = Reach() if moves else None
            details = {"before": before, "reason": reason, "reach": reach}
            journal.note(facility, actor, "facility", facility.name, "corrected", after, **details)
    return facility


def _has_used_its_clock(facility: Facility) -> bool:
    """Whether it has closed a period, or holds records that are timed and not merely dated."""
    return journal.touches_closed_period(facility, Reach()) or any(
        kind.records(facility).exists()
        for kind in all_kinds().values()
        if kind.date_field
        and isinstance(kind.model._meta.get_field(kind.date_field), DateTimeField)
    )
