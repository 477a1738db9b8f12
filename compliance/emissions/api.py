from datetime import date
from decimal import Decimal
from typing import Any

from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from compliance.advice import pollutant_names
from compliance.emissions.summary import Figures, figures, figures_by_group, figures_by_line
from compliance.results.api import FindingSerializer
from compliance.results.reader import Reader
from compliance.totals.kinds.opening_totals import MonthField
from facilities.api.base import FacilityView
from facilities.api.errors import ERRORS
from facilities.recordkeeping.fields import Number
from facilities.recordkeeping.serializers import Strict
from vocrules.arithmetic import plain
from vocrules.periods import months_ending


class TotalsQuerySerializer(Strict):
    month = MonthField(required=False, help_text="YYYY-MM; by default, the month now running.")


class Kilograms(Number):
    def to_representation(self, value: Decimal | str) -> str:
        return plain(Decimal(value))


def _without_credit(**source: Any) -> Kilograms:
    about = "Emitted, if control earns nothing on a deviation day. Null where that is the same."
    return Kilograms(allow_null=True, help_text=about, **source)


class PollutantTotalSerializer(serializers.Serializer[Any]):
    cas = serializers.CharField()
    name = serializers.CharField(allow_null=True)
    used_kg = Kilograms()
    emitted_kg = Kilograms()
    used_12_months_kg = Kilograms()
    emitted_12_months_kg = Kilograms()
    without_credit_kg = _without_credit()
    without_credit_12_months_kg = _without_credit()


class FiguresSerializer(serializers.Serializer[Any]):
    voc_used_kg = Kilograms(source="month.voc.used_kg")
    voc_emitted_kg = Kilograms(source="month.voc.emitted_kg")
    voc_used_12_months_kg = Kilograms(source="twelve.voc.used_kg")
    voc_emitted_12_months_kg = Kilograms(source="twelve.voc.emitted_kg")
    voc_without_credit_kg = _without_credit(source="month.differing_without_credit_kg")
    voc_without_credit_12_months_kg = _without_credit(source="twelve.differing_without_credit_kg")
    complete = serializers.BooleanField(
        source="twelve.complete",
        help_text="False where any day of the twelve months is unknown, or still to come.",
    )
    month_complete = serializers.BooleanField(source="month.complete")
    haps_used_kg = Kilograms(source="month.haps.used_kg")
    haps_emitted_kg = Kilograms(source="month.haps.emitted_kg")
    haps_used_12_months_kg = Kilograms(source="twelve.haps.used_kg")
    haps_emitted_12_months_kg = Kilograms(source="twelve.haps.emitted_kg")
    haps_without_credit_kg = _without_credit(source="haps.without_credit_kg")
    haps_without_credit_12_months_kg = _without_credit(source="haps.without_credit_12_months_kg")
    haps_complete = serializers.BooleanField(
        source="haps_twelve.complete",
        help_text="As `complete`, for each pollutant: an opening total may give none.",
    )
    haps = serializers.SerializerMethodField()
    findings = FindingSerializer(source="twelve.notes", many=True)

    @extend_schema_field(PollutantTotalSerializer(many=True))
    def get_haps(self, found: Figures) -> Any:
        names = pollutant_names(self.context["records"])
        rows = [
            {"cas": cas, "name": names.get(cas), **found.row(cas, "")._asdict()}
            for cas in found.twelve.pollutants
        ]
        return PollutantTotalSerializer(rows, many=True).data


class OperationTotalsSerializer(FiguresSerializer):
    operation = serializers.CharField(source="scope.code")


class GroupTotalsSerializer(FiguresSerializer):
    group = serializers.CharField(source="scope.code")


class TotalsSerializer(FiguresSerializer):
    month = serializers.CharField()
    operations = OperationTotalsSerializer(many=True)
    groups = GroupTotalsSerializer(many=True)


class Totals(FacilityView):
    serializer_class = TotalsQuerySerializer

    @extend_schema(
        tags=["totals"],
        parameters=[TotalsQuerySerializer],
        responses={200: TotalsSerializer, **ERRORS},
    )
    def get(self, request: Request, **route: Any) -> Response:
        """The mass used and emitted in a month, and in the twelve that end with it.

        Cleanup solvent is included, and "emitted" is after control. Where something is unknown,
        the figures are the known part and `findings` says what is missing.
        """
        asked = self.get_serializer().run_validation(request.query_params.dict())
        ledger = Reader(self.facility).ledger
        month = asked.get("month") or f"{ledger.open_month:%Y-%m}"
        window = months_ending(date.fromisoformat(f"{month}-01"))
        context = self.get_serializer_context()
        lines, groups = figures_by_line(ledger, window), figures_by_group(ledger, window)
        return Response(
            {
                "month": month,
                **FiguresSerializer(figures(ledger, window), context=context).data,
                "operations": OperationTotalsSerializer(lines, many=True, context=context).data,
                "groups": GroupTotalsSerializer(groups, many=True, context=context).data,
            }
        )
