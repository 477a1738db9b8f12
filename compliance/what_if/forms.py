"""The question that What if answers."""

from datetime import date
from decimal import Decimal
from typing import Any

from django import forms
from rest_framework.exceptions import ValidationError

from compliance.limits import Books
from compliance.what_if.change import Change
from compliance.what_if.replay import MOST_MONTHS
from facilities.models import Operation
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.errors import errors_of
from facilities.recordkeeping.fields import read_month
from facilities.recordkeeping.widgets import PercentControl
from records.forms import LISTS, FormulationForm
from records.kinds import FORMULATIONS
from records.models import Formulation, Material
from records.models.material import MATERIAL_KINDS
from vocrules import InvalidInput, Period
from vocrules.catalogue import METHODS
from vocrules.periods import month_end, month_start
from vocrules.plant.formulations import COUNTED_KINDS, Sheet, check_formulation

NOT_BOUGHT = "*"  # no material's code


class SheetForm(FormulationForm):
    """The figures of a data sheet, for a material that the plant does not have."""

    folded = {"Figures by weight, and exempt solvent": next(iter(FormulationForm.folded.values()))}

    def __init__(self, context: Context, data: Any) -> None:
        self.reader = FORMULATIONS.reader(context)
        for name in ("material", "source", "effective_from", "batch", *LISTS):
            del self.reader.fields[name]
        super().__init__(self.reader, data, prefix="sheet")
        del self.fields["sampled"]

    def sheet(self, kind: str) -> Sheet | None:
        """None if it would be refused as a record; the form then says why."""
        if not self.is_valid():
            return None
        try:
            values = self.reader.run_validation(self.item())
            record = Formulation(source="manufacturer", effective_from=date.min, **values)
            check_formulation(record.for_engine(), kind)
        except (ValidationError, InvalidInput) as error:
            self.add_refusal(errors_of(error))
            return None
        return Sheet(record.for_engine())


class ChangeForm(forms.Form):
    use_required_attribute = False

    line = forms.ChoiceField(required=False)
    first = forms.ChoiceField(label="From")
    last = forms.ChoiceField(label="Through")
    material = forms.ChoiceField(label="Material to change", required=False)
    replacement = forms.ChoiceField(label="Replace it with", required=False)
    method = forms.ChoiceField(
        label="Apply it by", required=False, choices={"": "The same method as before", **METHODS}
    )
    efficiency = PercentControl(
        label="That method's transfer efficiency",
        required=False,
        widget=forms.TextInput({"inputmode": "decimal", "autocomplete": "off"}),
        help_text="Leave it blank for the rule's value. Any other needs the agency's approval.",
    )
    without = forms.ChoiceField(label="Thinner", required=False)
    keep = forms.ChoiceField(
        label="Like for like",
        choices={
            "solids": "The same solids on the parts: the amount of coating follows",
            "volume": "The same volume of coating",
        },
        widget=forms.RadioSelect,
    )

    def __init__(self, books: Books, query: Any) -> None:
        """Bound once the form itself was sent; a link's query only fills it in."""
        self.books, self.context, context = books, books.context, books.context
        self.yesterday = context.facility.yesterday()
        starts = [terms.effective_from for limit in books.limits for terms in limit.terms]
        self.months = _months(min(starts, default=date.max), self.yesterday)
        months, year = list(self.months), list(self.months)[:12]
        initial = {"first": year[-1], "last": year[0]} if months else {}
        initial |= {"keep": "solids", **query.dict()}
        super().__init__(query if "keep" in query else None, initial=initial, label_suffix="")
        self.lines = [
            line
            for line in context.live(Operation)
            if any(limit.holds(line) for limit in books.limits)
        ]
        self.materials = {m.code: m for m in context.live(Material) if m.kind in COUNTED_KINDS}
        by_kind = {
            f"{MATERIAL_KINDS[kind]}s": named
            for kind in COUNTED_KINDS
            if (named := {code: m.name for code, m in self.materials.items() if m.kind == kind})
        }
        thinners = [each for each in self.materials.values() if each.kind == "diluent"]
        choices: dict[str, Any] = {
            "line": {"": "All lines"} | {line.code: line.name for line in self.lines},
            "first": self.months,
            "last": self.months,
            "material": {"": "All coatings", **by_kind},
            "replacement": {"": "Nothing: keep it", NOT_BOUGHT: "One not yet bought…", **by_kind},
            "without": {"": "As entered"} | {m.code: f"Leave out {m.name}" for m in thinners},
        }
        for name, offered in choices.items():
            field: Any = self.fields[name]
            field.choices, field.marked_required = offered, True
        self.fields["method"].marked_required = True  # type: ignore[attr-defined]
        is_typed = self.is_bound and query.get("replacement") == NOT_BOUGHT
        self.sheet_form = SheetForm(context, query if is_typed else None)

    def chosen_lines(self) -> list[Operation]:
        return [line for line in self.lines if self.cleaned_data["line"] in ("", line.code)]

    def days(self) -> Period:
        first, last = (read_month(self.cleaned_data[name]) for name in ("first", "last"))
        assert first and last
        if last < first:
            raise InvalidInput("last", "The last month is before the first.")
        if last >= month_start(first, MOST_MONTHS):
            raise InvalidInput("first", f"Replay up to {MOST_MONTHS} months at a time.")
        return Period(first, min(month_end(last), self.yesterday))

    def change(self) -> Change | None:
        """None if a typed data sheet was refused."""
        asked = self.cleaned_data
        old, method, efficiency = self.materials.get(asked["material"]), *self._method()
        if not (asked["replacement"] or method or asked["without"]):
            raise InvalidInput(
                "replacement", "Choose a replacement, another method, or a thinner to leave out."
            )
        if old and old.kind != "coating" and method:
            raise InvalidInput("method", "A thinner has no method of its own. Choose a coating.")
        if old and old.code == asked["without"] and asked["replacement"]:
            raise InvalidInput("without", f"{old} cannot be both replaced and left out.")
        sheet = None
        if asked["replacement"]:
            if old is None:
                raise InvalidInput("material", "Choose the material to replace.")
            if (sheet := self._replacement(old)) is None:
                return None
        material = old.code if old and (sheet or method) else ""
        same_solids = asked["keep"] == "solids"
        stocked = self.materials.get(asked["replacement"])
        listed = self.books.setup.materials[stocked.pk].contents if stocked else {}
        contents = tuple(listed[each] for each in sheet or () if each and each in listed)
        return Change(material, sheet, same_solids, method, efficiency, asked["without"], contents)

    def _method(self) -> tuple[str, Decimal | None]:
        method, typed = self.cleaned_data["method"], self.cleaned_data["efficiency"]
        if not method or typed is None:
            return method, None
        if Decimal(typed) < Decimal("0.01"):
            raise InvalidInput("efficiency", "Type a percentage of at least 1: 65 for 65%.")
        return method, Decimal(typed)

    def _replacement(self, old: Material) -> Sheet | None:
        if self.cleaned_data["replacement"] == NOT_BOUGHT:
            return self.sheet_form.sheet(old.kind)
        new = self.materials[self.cleaned_data["replacement"]]
        if new.kind != old.kind:
            kind = MATERIAL_KINDS[old.kind].lower()
            raise InvalidInput("replacement", f"{old} is a {kind}. Replace it with a {kind}.")
        sheet = self.books.setup.materials[new.pk].sheet(self.context.today)
        if sheet is None:
            raise InvalidInput("replacement", f"{new} has no data sheet in effect today. Add it.")
        return sheet


def _months(first: date, last: date) -> dict[str, str]:
    """The latest first."""
    months, month = {}, month_start(last)
    while month >= month_start(first):
        months[f"{month:%Y-%m}"] = f"{month:%B %Y}"
        month = month_start(month, -1)
    return months
