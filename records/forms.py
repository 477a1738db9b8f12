"""The formulation form, which asks for each figure the way a data sheet prints it."""

from typing import Any

from django import forms
from django.db.models import Min

from facilities import formatting
from facilities.models import Requirement
from facilities.recordkeeping.forms import RecordForm

_CONTENT = ("less_water", "actual")


class FormulationForm(RecordForm):
    sampled = forms.ChoiceField(
        label="The sample was taken",
        required=False,
        choices=[("received", "As received, before thinning"), ("thinned", "After thinning")],
        widget=forms.RadioSelect,
    )
    voc_given = forms.ChoiceField(
        label="How is VOC given?",
        choices=[
            ("less_water", "VOC less water (“regulatory” or “coating” VOC)"),
            ("actual", "Actual VOC (“material” VOC)"),
            ("weight", "Percent by weight"),
            ("all", "Not at all: it is a pure thinner or solvent"),
        ],
        widget=forms.RadioSelect,
        error_messages={"required": "Choose one: less water and actual can differ by half."},
    )
    omitted = ("voc_content_basis",)
    folded = {
        "Batch, figures by weight, exempt solvent and pollutants": (
            "batch",
            "water_weight_fraction",
            "solids_weight_fraction",
            "exempt_volume_fraction",
            "haps",
        )
    }
    shown_when = {
        "sampled": ("source", ["method24"]),
        "voc_content": ("voc_given", _CONTENT),
        "voc_weight_fraction": ("voc_given", ["weight"]),
    }

    def defaults(self) -> dict[str, Any]:
        facility = self.records.facility
        unit = formatting.ratio_unit(facility)
        defaults: dict[str, Any] = {
            "source": "manufacturer",
            "density_unit": unit,
            "voc_content_unit": unit,
        }
        if self.prefix:  # a new material's first sheet covers all that the plant must account for
            requirements = Requirement.objects.filter(facility=facility, voided=False)
            first = requirements.aggregate(day=Min("effective_from"))["day"]
            defaults["effective_from"] = min(first or self.records.today, self.records.today)
        return defaults

    def prepare(self) -> None:
        self.order_fields(
            ["material", "source", "sampled", "effective_from", "density", "voc_given"]
        )
        for name in ("sampled", "voc_content", "voc_weight_fraction", "water_volume_fraction"):
            self.fields[name].marked_required = True  # type: ignore[attr-defined]
        self.fields["water_volume_fraction"].help_text = (
            "Type 0 if there is none. Leave it blank for a pure solvent, or if the sheet has water"
            " by weight, which goes below."
        )
        self.fields["solids_volume_fraction"].help_text = "Needed for any limit on solids."
        if self.stored:
            by_weight = "all" if self.stored["voc_weight_fraction"] is None else "weight"
            content = self.stored["voc_content"] is not None
            self.initial["voc_given"] = self.stored["voc_content_basis"] if content else by_weight
            self.initial["sampled"] = "received"

    def clean(self) -> None:
        given = self.cleaned_data.get("voc_given")
        figure = "voc_content" if given in _CONTENT else "voc_weight_fraction"
        if given not in (None, "all") and not self.cleaned_data.get(figure, "?"):
            self.add_error(figure, "Enter the figure, even if it is 0.")
        sampled = self.cleaned_data.get("sampled")
        if self.cleaned_data.get("source") == "method24" and sampled != "received":
            self.add_error(
                "sampled",
                "A thinned sample is its own ready-to-spray material: add it as a new material,"
                " and enter its usage without the thinner, which would otherwise count twice."
                if sampled
                else "Say which it was.",
            )

    def item(self) -> dict[str, Any]:
        item, given = super().item(), self.cleaned_data["voc_given"]
        if given != "weight":
            item["voc_weight_fraction"] = None
        if given in _CONTENT:
            return {**item, "voc_content_basis": given}
        return {**item, "voc_content": None, "voc_content_unit": "", "voc_content_basis": ""}
