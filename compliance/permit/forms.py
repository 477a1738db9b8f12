"""The form for a limit: a sentence with blanks, its dates, and the seldom needed terms."""

import re
from itertools import count
from typing import Any

from django import forms
from django.utils.text import slugify

from compliance.advice import pollutant_names
from compliance.permit import wording
from compliance.totals.models import Cap
from facilities import formatting
from facilities.models import Operation
from facilities.recordkeeping.forms import RecordForm
from facilities.recordkeeping.widgets import Control, SuggestingInput
from records.kinds.materials import categories
from vocrules.periods import month_start
from vocrules.plant.substances import cas_named

# A blank has no label beside it, so these name it for a screen reader and in an error.
_LABELS = {
    "scope": "Where it applies",
    "substance": "Substance",
    "cas": "Its name or CAS number",
    "judged": "What is judged",
    "before_control": "Before or after control",
    "less_water": "Water",
    "strict": "Comparison",
    "limit": "Limit",
    "limit_unit": "Unit",
    "per": "Basis",
    "period": "Period",
    "period_length": "How many",
}
_OTHER_PERIODS = {"days": "in another number of days:", "months": "in another number of months:"}
_YES_OR_NO = ("strict", "before_control", "less_water")
# The fields outside the sentence that each measure has, besides dates and names.
_TERMS = {
    "content": (
        "category_limits",
        "transfer_efficiencies",
        "materials",
        "before_control",
        "reclaim_credit",
        "credit_in_deviation",
    ),
    "mass": ("materials", "reclaim_credit", "credit_in_deviation"),
    "mass_per_hour": ("materials", "reclaim_credit", "credit_in_deviation"),
    "volume": ("materials",),
    "hours": (),
    "reduction": ("materials", "credit_in_deviation"),
}
_TICKED = {
    "before_control": "It is judged before control",
    "reclaim_credit": "The permit lets reclaimed solvent be taken off",
    "credit_in_deviation": "The permit keeps the control credit during a deviation",
}
_ALWAYS = ("effective_from", "permit_condition", "effective_to", "name", "code")


def usual_unit(measure: str, period: str, units: str) -> str:
    large = "lb" if period == "day" else "ton"
    us, metric = {
        "content": ("lb/gal", "kg/L"),
        "mass": (large, "kg"),
        "mass_per_hour": ("lb/h", "kg/h"),
        "volume": ("gal", "L"),
        "hours": ("h", "h"),
        "reduction": ("%", "%"),
    }[measure]
    return us if units == "us" else metric


class LimitForm(RecordForm):
    template_name = "permit/limit_fields.html"
    folded = {
        "Credits, last day and name": (*_TICKED, "effective_to", "name", "code"),
    }
    shown_when = {
        "category_limits": ("judged", ["each_coating", "each_category"]),
        "transfer_efficiencies": ("per", ["applied_solids"]),
        "cas": ("substance", ["named"]),
        "period_length": ("period", list(_OTHER_PERIODS)),
    }

    def defaults(self) -> dict[str, Any]:
        return {"effective_from": month_start(self.records.today)}

    def prepare(self) -> None:
        asked = self["measure"].value()
        self.measure = asked if asked in wording.SENTENCES else "mass"
        begun = {**self.initial, "measure": self.measure}
        self.blanks = [b for b in wording.parts_of(self.measure)[1::2] if b != "counted"]
        self.blanks.append("period_length")
        self._fill_initial(begun)
        terms = {n: self.fields[n] for n in (*_TERMS[self.measure], *_ALWAYS) if n in self.fields}
        blanks = {name: self._blank(name, begun) for name in self.blanks}
        self.fields = {**blanks, **terms, "measure": Control(widget=forms.HiddenInput())}
        self._bound_fields_cache.clear()  # type: ignore[attr-defined]
        self._word_terms()

    def _fill_initial(self, begun: dict[str, Any]) -> None:
        period, units = begun.get("period") or "month", self.records.facility.units
        length, _, step = period.partition("_")
        self.initial = {
            **self.initial,
            "measure": self.measure,
            "scope": self._first_scope(begun),
            "period": period if period in wording.PERIODS else step,
            "period_length": "" if period in wording.PERIODS else length,
            "limit_unit": begun.get("limit_unit") or usual_unit(self.measure, period, units),
            "materials": wording.counted_kinds(begun),
        }

    def _first_scope(self, begun: dict[str, Any]) -> str:
        """An average over all lines could hide one line's excess, so it is not presumed."""
        scope, lines = wording.scope_of(begun), self.records.live(Operation)
        is_average = self.measure in ("content", "reduction")
        return (
            ""
            if scope == "facility" and is_average and len(lines) > 1 and not self.stored
            else scope
        )

    def _blank(self, name: str, begun: dict[str, Any]) -> Control:
        widget: forms.Widget
        if name in ("limit", "period_length"):
            widget = forms.TextInput({"inputmode": "decimal", "autocomplete": "off"})
            widget.attrs["autofocus"] = name == "limit" and not self.is_bound
        elif name == "cas":
            known = pollutant_names(self.records)
            widget = SuggestingInput(
                f"{known[cas]} ({cas})" for cas in sorted(known, key=known.__getitem__)
            )
            widget.attrs["placeholder"] = "name or CAS number"
        elif name == "scope":
            unchosen = [] if self.initial["scope"] else [("", "Choose where…")]
            widget = forms.Select(choices=[*unchosen, *wording.scopes(self.records).items()])
        elif name == "period":
            widget = forms.Select(choices=list((wording.PERIODS | _OTHER_PERIODS).items()))
        else:
            widget = forms.Select(choices=list(wording.words_for(name, begun).items()))
        widget.attrs["aria-label"] = _LABELS[name]
        return Control(widget=widget, label=_LABELS[name], required=False)

    def _word_terms(self) -> None:
        fields: dict[str, Any] = self.fields
        for name in _TICKED.keys() & fields.keys() - set(self.blanks):
            fields[name].label, fields[name].help_text = _TICKED[name], ""
        fields["name"].required = False
        fields["name"].help_text = "Left blank, it is made from the sentence."
        fields["effective_from"].help_text = "To have earlier records judged, give an earlier day."
        fields["permit_condition"].help_text = "Its number in the permit, as reports will cite it."
        if "materials" in fields:
            fields["materials"].label, fields["materials"].help_text = "What counts", ""
            fields["materials"].marked_required = True
            fields["materials"].widget.choices = [
                (k, v.capitalize()) for k, v in wording.KINDS.items()
            ]
        if rows := fields.get("category_limits"):
            rows.label = "Categories with a limit of their own"
            rows.help_text = (
                "In the same unit. Every other coating has the limit in the sentence. A material's"
                " category is set on its own page."
            )
            rows.cells["category"].widget = SuggestingInput(categories(self.records))

    def sentence(self) -> list[dict[str, Any]]:
        """For the template: each blank with the words before it."""
        parts = wording.parts_of(self.measure)
        parts[-1:] = [" ", "period_length", parts[-1]]
        found = []
        for words, name in zip(parts[::2], parts[1::2], strict=False):
            if name == "counted":
                found.append({"words": f"{words}material"})
            else:
                found.append({"words": words, **self._row(name, None)})
        return found

    def blank_errors(self) -> list[str]:
        return [
            f"{_LABELS[name]}: {text}" for name in self.blanks for text in self.errors.get(name, ())
        ]

    def sections(self) -> list[dict[str, Any]]:
        found = super().sections()
        for section in found:
            rows = section["rows"]
            section["rows"] = [r for r in rows if r["field"].name not in (*self.blanks, "measure")]
            if section["title"]:
                own = [row["field"] for row in section["rows"]]
                section["open"] = any(f.errors or (f.name in _TICKED and f.value()) for f in own)
        return found

    def clean(self) -> None:
        typed = self.cleaned_data
        if "materials" in self.fields and not typed.get("materials"):
            self.add_error("materials", "Tick at least one.")
        if typed["scope"] not in wording.scopes(self.records):
            self.add_error("scope", "Choose where it applies.")
        if typed["period"] in _OTHER_PERIODS and not (typed["period_length"] or "").isdecimal():
            self.add_error("period_length", f"Type the number of {typed['period']}.")
        if typed.get("substance") == "named" and not self._cas():
            self.add_error("cas", "Type its CAS number, as the permit or a data sheet prints it.")

    def _cas(self) -> str:
        """The number that was typed, or that of the name typed."""
        text = self.cleaned_data["cas"] or ""
        if number := re.search(r"[0-9]{2,}[-–][0-9]{2}[-–][0-9]\b|^[0-9]+$", text):
            return number[0]
        own = {name.casefold(): cas for cas, name in pollutant_names(self.records).items()}
        return cas_named(text) or own.get(text.casefold(), "")

    def item(self) -> dict[str, Any]:
        typed = self.cleaned_data
        item = {name: typed[name] for name in self.sent if name in self.fields}
        item |= {name: typed[name] in (True, "True") for name in _YES_OR_NO if name in item}
        kind, _, code = typed["scope"].partition(":")
        item |= {name: code if name == kind else None for name in ("operation", "group")}
        item["measure"] = self.measure
        if typed["period"] in _OTHER_PERIODS:
            item["period"] = f"{typed['period_length']}_{typed['period']}"
        if "cas" in item:
            item["cas"] = self._cas() if typed["substance"] == "named" else ""
        item["name"] = item["name"] or self._name(item)
        if "code" in item and not item["code"]:
            item["code"] = self.free_code(f"{code} {item['name']}")
        # A list that was not touched stays as it was stored: "0.90", or no kinds for the usual.
        lists = ("materials", "category_limits", "transfer_efficiencies") if self.stored else ()
        return {n: v for n, v in item.items() if n not in lists or v != self._as_sent(n)}

    def _name(self, item: dict[str, Any]) -> str:
        try:
            return wording.short_name(item, self.records)
        except (KeyError, IndexError, AttributeError):  # a blank is wrong, and saving will say so
            return "Limit"

    def free_code(self, name: str) -> str:
        stem = slugify(name)[:50].strip("-_") or "limit"
        rows = Cap._base_manager.filter(facility=self.records.facility)
        taken = {code.casefold() for code in rows.values_list("code", flat=True)}
        codes = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
        return next(code for code in codes if code not in taken)


def in_own_units(text: str, facility: Any) -> str:
    us = facility.units == "us"
    return text.format(
        ratio=formatting.ratio_unit(facility),
        volume="gallons" if us else "liters",
        mass=formatting.mass_unit(facility),
        large="tons" if us else "kg",
    )
