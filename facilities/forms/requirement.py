from collections.abc import Callable
from typing import Any

from facilities import formatting
from facilities.models import Operation
from facilities.recordkeeping.forms import RecordForm
from vocrules import STANDARDS, Standard
from vocrules.catalogue import BASES, INDUSTRIES


def _for(fits: Callable[[Standard], object]) -> tuple[str, list[str]]:
    return "standard", [id for id, standard in STANDARDS.items() if fits(standard)]


def describe(standard: Standard) -> str:
    unit = "kg/kg" if standard.basis == "solids_mass" else "kg/L"
    limit = "Enter the limit from your permit."
    if standard.fixed_limit:
        limit = f"The federal limit is {standard.fixed_limit} {unit}."
    elif standard.limit_formula:
        limit = "The limit is worked out for each month."
    measure = f"VOC per unit {BASES[standard.basis]}, each {standard.period}."
    return f"{standard.rule}: {measure} {limit} {standard.note}".strip()


class RequirementForm(RecordForm):
    folded = {
        "Approvals, exemption and other terms": (
            "effective_to",
            "transfer_efficiencies",
            "diluent_volume",
            "rounding_approval",
            "exemption",
            "prior_year_use",
        )
    }
    shown_when = {
        "limit": _for(lambda standard: not standard.limit_formula),
        "purge": _for(lambda standard: standard.transfer_table == "MM"),
        "edp_volume_l": _for(lambda standard: standard.limit_formula == "electrodeposition"),
        "transfer_efficiencies": _for(lambda standard: standard.basis == "applied_solids"),
        "diluent_volume": _for(lambda standard: standard.basis == "less_water"),
        "exemption": _for(lambda standard: standard.small_user),
        "prior_year_use": ("exemption", ["usage", "purchases"]),
    }

    def defaults(self) -> dict[str, Any]:
        lines = self.records.live(Operation)
        return {
            "operation": lines[0].code if len(lines) == 1 else None,
            "limit_unit": formatting.ratio_unit(self.records.facility),
        }

    def prepare(self) -> None:
        line = self.records.find(Operation, self["operation"].value() or "")
        industry, chosen = line.industry if line else "", self["standard"].value()
        groups: dict[str, list[tuple[str, str]]] = {}
        for id, standard in STANDARDS.items():
            if not industry or standard.industry in (None, industry) or id == chosen:
                group = INDUSTRIES.get(standard.industry or "", "A limit in your permit")
                groups.setdefault(group, []).append((id, standard.name))
        field: Any = self.fields["standard"]
        field.widget.choices = [("", "Choose…"), *groups.items()]
        field.notes = {id: describe(standard) for id, standard in STANDARDS.items()}
        for name in ("purge", "edp_volume_l", "prior_year_use"):
            self.fields[name].required = True  # wherever they show
        self.fields["effective_from"].help_text = (
            "Every day from this one on needs an entry or “Did not run”. To have an old log"
            " judged, give its first day."
        )
        self.fields["limit"].marked_required = True  # type: ignore[attr-defined]

    def item(self) -> dict[str, Any]:
        item = super().item()
        if not self.cleaned_data["limit"]:
            item["limit_unit"] = ""
        return item
