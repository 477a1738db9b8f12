from decimal import Decimal
from typing import Any

from rest_framework import serializers

from facilities.journal import Effect, Reach
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.fields import Fraction
from facilities.recordkeeping.kind import RecordKind, register
from facilities.recordkeeping.serializers import RecordSerializer, Row, rows
from records.cas import CasField, check_listed_once
from records.composition import formulation_rows
from records.first_use import first_use
from records.forms import FormulationForm
from records.models import Formulation
from vocrules import InvalidInput
from vocrules.plant.formulations import check_formulation
from vocrules.plant.materials import rank


class PollutantSerializer(Row):
    cas = CasField()
    name = serializers.CharField(max_length=200, required=False)
    weight_fraction = Fraction(label="By weight", style={"often_tiny": True})


class FormulationSerializer(RecordSerializer):
    haps = rows(PollutantSerializer, required=False, label="Hazardous air pollutants")

    class Meta:
        model = Formulation
        fields = [
            "material",
            "source",
            "effective_from",
            "batch",
            "density",
            "density_unit",
            "voc_weight_fraction",
            "voc_content",
            "voc_content_unit",
            "voc_content_basis",
            "water_volume_fraction",
            "water_weight_fraction",
            "solids_volume_fraction",
            "solids_weight_fraction",
            "exempt_volume_fraction",
            "haps",
        ]


class Formulations(RecordKind[Formulation]):
    slug, noun, title = "formulations", "formulation", "Formulations"
    about = "What each material is made of, from a date or for a batch, as received."
    model, serializer, form = Formulation, FormulationSerializer, FormulationForm
    affects = Effect.RESULTS | Effect.EARLIER_DAYS
    columns = ("material", "source", "effective_from", "batch", "density")
    ordering = ("material__name", "-effective_from")
    filters = ("material", "source")
    attachments = "Data sheets and lab reports"
    detail_template = "records/formulation.html"

    def check(self, record: Formulation, context: Context) -> None:
        stated = record.for_engine()
        check_formulation(stated, record.material.kind)
        check_listed_once(record.haps)
        if sum(Decimal(each["weight_fraction"]) for each in record.haps) > 1:
            raise InvalidInput("haps", "Together these weigh more than the material.")
        for other in record.material.formulations.filter(voided=False).exclude(pk=record.pk):
            if rank(other.for_engine()) == rank(stated):
                raise InvalidInput(
                    "batch" if record.batch else "effective_from",
                    f"This ties with “{other}”, so neither would apply. Correct that one instead.",
                )

    def reach(self, record: Formulation, context: Context) -> Reach | None:
        first = first_use(record.material, context)
        if first is None:
            return None
        # A batch's figures hold whatever the date, and a lab result is pointed out on any day.
        any_date = record.batch or record.source == "method24"
        return Reach(first if any_date else max(first, record.effective_from))

    def detail(self, record: Formulation, context: Context) -> dict[str, Any]:
        found = formulation_rows(record.material)
        return {"formulations": [row for row in found if row.formulation == record]}


FORMULATIONS = register(Formulations())
