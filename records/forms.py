"""The formulation form, which asks for each figure the way a data sheet prints it."""

import re
from decimal import Decimal
from typing import Any

from django import forms
from django.db.models import Min
from rest_framework.exceptions import ValidationError

from facilities import formatting
from facilities.models import Requirement
from facilities.recordkeeping.forms import RecordForm
from facilities.recordkeeping.widgets import PercentControl
from records.cas import read_cas
from vocrules.plant.substances import ASSUMED_NONE, STATED, UNSTATED, cas_named, is_hap

LISTS = ("ingredients", "haps", "haps_status")
_CONTENT = ("less_water", "actual")
_FIGURE = r"([0-9]*\.?[0-9]+)\s*%?"
_RANGE = re.compile(
    rf"(?:(?:>=?|≥)?\s*{_FIGURE}\s*(?:-|–|to)\s*(?:<=?|≤)?|<=?|≤)\s*([0-9]*\.?[0-9]+\s*%?)"
)
_STATUS_OF = {"listed": STATED, "none": STATED, "unknown": UNSTATED, "assumed": ASSUMED_NONE}


def top_of_range(text: str) -> str:
    """ "30" of "10 - 30", "≥10 - <30" or "<30". Anything else comes back as it is."""
    match = _RANGE.fullmatch(text.strip()[:100])
    in_order = match and Decimal(match[1] or 0) <= Decimal(match[2].rstrip("%"))
    return match[2] if match and in_order else text


def _reads_as_hap(text: str) -> bool:
    try:
        return is_hap(read_cas(text))
    except ValidationError:
        return True  # nothing to ask: saving it will say what is wrong


class TopOfRangeControl(PercentControl):
    often_tiny = True

    def to_python(self, value: Any) -> Any:
        return super().to_python(top_of_range(value or ""))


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
    haps_given = forms.ChoiceField(
        label="Hazardous air pollutants (HAPs) and other ingredients",
        required=False,
        choices=[
            ("listed", "List the ingredients from the safety data sheet"),
            ("none", "The sheet shows that it has no HAPs"),
            ("unknown", "Not known yet"),
        ],
        widget=forms.RadioSelect,
        help_text="While they are not known, any limit, cap or total on HAPs is incomplete."
        " A lab result that lists none takes its data sheet's.",
    )
    omitted = ("voc_content_basis", "haps_status")
    folded = {
        "Batch, figures by weight and exempt solvent": (
            "batch",
            "water_weight_fraction",
            "solids_weight_fraction",
            "exempt_volume_fraction",
        )
    }
    shown_when = {
        "sampled": ("source", ["method24"]),
        "voc_content": ("voc_given", _CONTENT),
        "voc_actual": ("voc_given", ["less_water"]),
        "voc_weight_fraction": ("voc_given", ["weight"]),
        "ingredients": ("haps_given", ["listed"]),
        "haps": ("haps_given", ["listed"]),
    }

    def defaults(self) -> dict[str, Any]:
        facility = self.records.facility
        unit = formatting.ratio_unit(facility)
        defaults: dict[str, Any] = {
            "source": "manufacturer",
            "haps_given": "unknown",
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
            "Type 0 if there is none. Leave it blank for a pure solvent, if you gave both VOC"
            " figures, or if the sheet has water by weight, which goes below."
        )
        self.fields["solids_volume_fraction"].help_text = "Needed for any limit on solids."
        if self.stored:
            by_weight = "all" if self.stored["voc_weight_fraction"] is None else "weight"
            content = self.stored["voc_content"] is not None
            self.initial["voc_given"] = self.stored["voc_content_basis"] if content else by_weight
            self.initial["sampled"] = "received"
        if "ingredients" in self.fields:
            self._prepare_lists()
        else:
            del self.fields["haps_given"]

    def _prepare_lists(self) -> None:
        rows: Any = self.fields["ingredients"]
        rows.help_text = (
            "Copy section 3 of the sheet: whatever is left out counts as absent. A range such as"
            " 10-30 counts at its top. The federal lists tell which are HAPs."
        )
        rows.cells["weight_fraction"] = TopOfRangeControl(label="By weight", required=False)
        rows.cells["counts_as"].widget.choices[0] = ("", "As the lists say")
        rows.fold("Overrule the lists, or name its group", "counts_as", "exempt", "carcinogen")
        given: Any = self.fields["haps_given"]
        given.marked_required = rows.marked_required = True
        stored = self.stored or {}
        if not stored.get("haps"):
            del self.fields["haps"]
        if stored.get("ingredients") or stored.get("haps"):
            self.initial["haps_given"] = "listed"
        elif stored:
            statuses = {status: answer for answer, status in _STATUS_OF.items()}
            self.initial["haps_given"] = statuses[stored["haps_status"]]
        if stored.get("haps_status") == ASSUMED_NONE:
            kept = ("assumed", "As before: not stated, and caps and totals assume none")
            given.choices = [*given.choices, kept]
        last = ["haps_given", "ingredients", "haps"]
        self.order_fields([*(name for name in self.fields if name not in last), *last])

    def _typed_rows(self) -> list[dict[str, Any]]:
        return [*self.cleaned_data.get("ingredients", ()), *self.cleaned_data.get("haps", ())]

    def clean(self) -> None:
        if "haps_given" in self.fields and not {"ingredients", "haps"} & self.errors.keys():
            answer, rows = self.cleaned_data.get("haps_given"), self._typed_rows()
            if answer == "listed" and not rows:
                self.add_error("ingredients", "List at least one, or choose another answer above.")
            elif rows and answer not in ("listed", ""):
                self.add_error(
                    "haps_given", "Ingredients are typed below. Choose the first answer."
                )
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

    def doubt(self) -> str:
        """A name that the lists know, beside a number that is another substance's."""
        doubts = [
            f"“{row['name']}” is a HAP with the CAS number {known}, but {row['cas']} is not a HAP."
            for row in self.cleaned_data.get("ingredients", ())
            if row["cas"] and not row["counts_as"] and is_hap(known := cas_named(row["name"]))
            if not _reads_as_hap(row["cas"])
        ]
        return " ".join(filter(None, (super().doubt(), *doubts)))

    def _with_lists(self, item: dict[str, Any]) -> dict[str, Any]:
        """No rows typed is never sent as an empty list, which would say that it has none."""
        unsaid = "listed" if self._typed_rows() else self.initial["haps_given"]
        status = _STATUS_OF[self.cleaned_data["haps_given"] or unsaid]
        stored = self.stored or {}
        if item.get("ingredients") == [] or (stored.get("ingredients") == [] and status != STATED):
            item["ingredients"] = None
        return item | {"haps_status": status}

    def item(self) -> dict[str, Any]:
        item, given = super().item(), self.cleaned_data["voc_given"]
        if "haps_given" in self.fields:
            item = self._with_lists(item)
        if given != "less_water":
            item.pop("voc_actual", None)
        if given != "weight":
            item["voc_weight_fraction"] = None
        if given in _CONTENT:
            return {**item, "voc_content_basis": given}
        return {**item, "voc_content": None, "voc_content_unit": "", "voc_content_basis": ""}
