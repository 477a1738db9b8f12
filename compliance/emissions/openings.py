"""A year of opening totals on one form."""

from typing import Any

from django.http import HttpResponse
from rest_framework import serializers

from compliance.limits import Books
from compliance.totals.kinds import OPENING_TOTALS
from compliance.totals.kinds.scope import ScopedForm
from compliance.totals.models import OpeningTotal
from facilities.access import MANAGERS, PageRequest, facility_page
from facilities.formatting import volume_unit
from facilities.models import Facility
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.errors import Refused, messages, refusal
from facilities.recordkeeping.fields import Number
from facilities.recordkeeping.pages import form_page, posted
from facilities.recordkeeping.serializers import RecordSerializer, Row, rows
from facilities.recordkeeping.storing import store
from facilities.routes import url
from vocrules.periods import month_start, months_ending


class MonthRow(Row):
    month = serializers.CharField()
    voc_emitted = Number(label="VOC emitted")
    haps_emitted = Number(label="Pollutants, together")
    voc_used = Number(label="VOC used, before control")
    volume = Number(label="Coatings and thinners")
    solids = Number(label="Solids, by volume")
    hours = Number(label="Hours run")


class YearSerializer(RecordSerializer):
    months = rows(
        MonthRow,
        help_text="A month with no figure is left out. To name single hazardous air pollutants,"
        " correct the month afterwards.",
    )

    class Meta:
        model = OpeningTotal
        fields = ["operation", "group", "unit", "volume_unit", "months", "note"]


class YearForm(ScopedForm):
    def defaults(self) -> dict[str, Any]:
        starts = Books(self.records.facility).ledger.starts.values()
        first = min([self.records.today, *(each.month for each in starts if each.month)])
        months = [{"month": f"{each:%Y-%m}"} for each in months_ending(month_start(first, -1))]
        volumes = volume_unit(self.records.facility)
        return {"unit": self.mass_unit(), "volume_unit": volumes, "months": months}

    def prepare(self) -> None:
        super().prepare()
        months: Any = self.fields["months"]
        months.fold("Use, volume, solids and hours", "voc_used", "volume", "solids", "hours")


@facility_page(MANAGERS)
def opening_year(request: PageRequest, facility: Facility) -> HttpResponse:
    form = YearForm(YearSerializer(context={"records": Context(facility)}), posted(request))

    def save() -> str:
        common = form.item()
        filled = [row for row in common.pop("months") if any((row | {"month": ""}).values())]
        if not filled:
            raise refusal("months", "Give the VOC emitted in at least one month.")
        try:
            store(OPENING_TOTALS, facility, request.user, [common | row for row in filled])
        except Refused as refused:
            raise Refused({0: _by_field(refused, filled)}) from None
        return url("totals", facility)

    cancel_url = url("opening-totals-list", facility)
    return form_page(
        request, [form], save, title="Opening totals for a year", cancel_url=cancel_url
    )


def _by_field(refused: Refused, filled: list[dict[str, Any]]) -> dict[str, Any]:
    labels = {name: field.label for name, field in MonthRow().fields.items()}
    errors: dict[str, Any] = {}
    for position, found in refused.items.items():
        for name, texts in found.items():
            if name in labels:
                where = f"{filled[position]['month']}, {labels[name]}"
                errors.setdefault("months", []).extend(f"{where}: {t}" for t in messages(texts))
            else:
                errors[name] = texts
    return errors
