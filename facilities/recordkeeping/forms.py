"""A page's form, laid out from a serializer. What it gathers goes to the same service as REST."""

from collections.abc import Collection, Mapping
from decimal import Decimal
from typing import Any, ClassVar

from django import forms
from django.utils.text import slugify

from facilities.recordkeeping.context import Context
from facilities.recordkeeping.errors import FieldErrors, messages
from facilities.recordkeeping.fields import unit_field_of
from facilities.recordkeeping.widgets import Control, PercentControl, RowsControl, control_for


class RecordForm(forms.Form):
    template_name = "recordkeeping/fields.html"
    use_required_attribute = False  # the service says what is missing, and why it matters

    omitted: ClassVar[tuple[str, ...]] = ("external_id",)
    only_when_correcting: ClassVar[tuple[str, ...]] = ()
    # Fields tucked under a heading that opens on a click: {"Less common": ("batch",)}.
    folded: ClassVar[dict[str, tuple[str, ...]]] = {}
    # A field that shows only while another has one of some values: {"purge": ("standard", [...])}.
    shown_when: dict[str, tuple[str, Collection[str]]] = {}

    def __init__(
        self,
        reader: Any,
        data: Any = None,
        stored: Mapping[str, Any] | None = None,
        suggested: Mapping[str, Any] | None = None,
        **options: Any,
    ) -> None:
        """`stored` is the record being corrected; `suggested` are values for a new one."""
        super().__init__(data, label_suffix="", **options)
        self.records: Context = reader.context["records"]
        self.stored = stored
        self.units = {name: unit_field_of(name, reader.fields) for name in reader.fields}
        self.question = ""
        left_out = (*self.omitted, *(("code",) if stored else self.only_when_correcting))
        controls = {
            name: control_for(field, self.records)
            for name, field in reader.fields.items()
            if not field.read_only and name not in left_out
        }
        self.sent = list(controls)
        self.fields = {**controls, **self.fields}
        if "code" in controls:
            controls["code"].required = False
            controls["code"].widget.attrs["autocapitalize"] = "none"
            controls["code"].help_text += " Left blank, it is made from the name."
            self.order_fields(["name", "code"])
        if stored:
            self.initial = {name: each.typed(stored.get(name)) for name, each in controls.items()}
        else:
            # Suggestions come from the page's address, which cannot hold rows.
            self.initial = self.defaults() | {
                name: value
                for name, value in (suggested or {}).items()
                if not isinstance(controls.get(name), RowsControl)
            }
        self.prepare()

    def defaults(self) -> dict[str, Any]:
        """Values that a new record's form starts with."""
        return {}

    def prepare(self) -> None:
        """Adjust the fields."""

    def item(self) -> dict[str, Any]:
        """What was typed, as the API takes it. Of a correction, only what differs."""
        item = {name: self.cleaned_data[name] for name in self.sent if name in self.fields}
        if "code" in item and not item["code"]:
            item["code"] = slugify(item["name"] or "")[:60].strip("-_")
        if not self.stored:
            return item
        return {name: value for name, value in item.items() if value != self._as_sent(name)}

    def _as_sent(self, name: str) -> Any:
        field, initial = self.fields[name], self.initial[name]
        return field.to_python(initial) if isinstance(field, Control) else initial

    def doubt(self) -> str:
        """A question to put once before saving, where a figure is possible but unlikely."""
        percentages: list[tuple[Control, Any]] = []
        for name, value in self.item().items():
            field = self.fields.get(name)
            if isinstance(field, PercentControl):
                percentages.append((field, value))
            elif isinstance(field, RowsControl):
                cells = [(field.cells[cell], row[cell]) for row in value or () for cell in row]
                percentages += [cell for cell in cells if isinstance(cell[0], PercentControl)]
        return " ".join(
            f"{field.label} is {field.typed(value)}%. If you meant"
            f" {field.typed(Decimal(value) * 100)}%, type that."
            for field, value in percentages
            if value and not field.often_tiny and 0 < Decimal(value) < Decimal("0.01")
        )

    def add_refusal(self, errors: FieldErrors) -> None:
        for name, found in errors.items():
            for message in messages(found):
                self.add_error(name if name in self.fields else None, message)

    def sections(self) -> list[dict[str, Any]]:
        """The fields for the template: a number beside its unit, folded ones under a heading."""
        paired: dict[str, str] = {}
        for name, unit in self.units.items():
            if name in self.fields and unit in self.fields and unit not in paired.values():
                paired[name] = str(unit)
        heading = {name: title for title, names in self.folded.items() for name in names}
        sections = []
        for title in ("", *self.folded):
            names = [
                name
                for name in self.fields
                if heading.get(name, "") == title and name not in paired.values()
            ]
            rows = [self._row(name, paired.get(name)) for name in names]
            used = any(self[name].errors or self._is_filled(name) for name in names)
            if rows:
                sections.append({"title": title, "rows": rows, "open": used})
        return sections

    def _is_filled(self, name: str) -> bool:
        return self[name].value() not in (None, "", [], True)

    def _row(self, name: str, unit: str | None) -> dict[str, Any]:
        other, values = self.shown_when.get(name, ("", ()))
        return {
            "field": self[name],
            "unit": self[unit] if unit else None,
            "when": self.add_prefix(other) if other in self.fields else "",
            "values": " ".join(values),
        }
