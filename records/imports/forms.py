"""Handing a file in, and saying how it is to be read."""

from dataclasses import asdict
from typing import Any

from django import forms
from django.utils.text import capfirst

from facilities.models.fields import unit_label
from facilities.recordkeeping.kind import all_kinds
from records.imports.models import KIND_LABELS, Import
from records.imports.reading import limits
from records.imports.reading.catalogue import Catalogue
from records.imports.reading.cells import fold
from records.imports.reading.choices import ALL_SHEETS, IGNORE, Choices
from records.imports.reading.dates import ORDERS
from records.imports.reading.kinds import KINDS, Field
from records.imports.reading.numbers import MARKS
from records.imports.reading.problems import ReadError
from records.imports.reading.text_files import ENCODINGS
from records.imports.wording import value_label


def kinds_for(role: str) -> dict[str, str]:
    """What a role may import: what it may enter by hand."""
    return {slug: label for slug, label in KIND_LABELS.items() if role in all_kinds()[slug].writers}


class UploadForm(forms.Form):
    kind = forms.ChoiceField(label="What it holds")
    file = forms.FileField(
        required=False,
        help_text=f"xlsx, xls, ods, CSV or TSV, up to {limits.MAX_FILE_BYTES // limits.MEGABYTE} MB"
        f" and {limits.MAX_ROWS:,} rows.",
    )
    cells = forms.CharField(
        label="Or paste cells",
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 4, "wrap": "off", "spellcheck": "false"}),
        help_text="Copy them from the spreadsheet together with their headings.",
    )

    def __init__(self, role: str, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.fields["kind"].choices = kinds_for(role).items()  # type: ignore[attr-defined]
        for name in ("file", "cells"):
            self.fields[name].marked_required = True  # type: ignore[attr-defined]

    def clean_file(self) -> Any:
        file = self.cleaned_data["file"]
        try:
            limits.check_file_size(file.size if file else 0)
        except ReadError as error:
            raise forms.ValidationError(str(error)) from None
        return file

    def clean(self) -> None:
        given = self.cleaned_data
        if not self.errors and bool(given["file"]) == bool(given["cells"].strip()):
            self.add_error("file", "Either choose a file or paste cells.")

    def content(self) -> tuple[str, bytes]:
        if file := self.cleaned_data["file"]:
            return file.name, file.read()
        return "Pasted cells.txt", self.cleaned_data["cells"].encode()


class VoidForm(forms.Form):
    reason = forms.CharField(max_length=1000, help_text="Inspectors will read it.")


def _select(label: str, options: Any, initial: str, blank: str | None) -> forms.ChoiceField:
    choices = [*([("", blank)] if blank else []), *options]
    field = forms.ChoiceField(label=label, choices=choices, initial=initial, required=False)
    field.marked_required = True  # type: ignore[attr-defined]
    return field


class ChoicesForm(forms.Form):
    """Built from the last reading's report. Only what the user changes becomes a choice."""

    def __init__(self, upload: Import, catalogue: Catalogue, data: Any = None) -> None:
        super().__init__(data)
        self.kind, self.catalogue = KINDS[upload.kind], catalogue
        self.report, self.chosen = upload.report, Choices(**upload.choices)
        asked = self.report.get("questions", ())
        self.questions = [self._add_question(*each) for each in enumerate(asked)]
        self.columns = [self._add_column(*each) for each in enumerate(self.report["columns"])]
        self.names = [
            (field, text, self._add_name(f"{field}-name-{number}", field, text))
            for field, texts in sorted(self.report["unknown_names"].items())
            for number, text in enumerate(texts)
        ]
        self.whole_file = [self._add_default(each) for each in self.kind.fields if each.choosable]
        self.spelling = self._add_spelling()

    def _add(self, name: str, field: forms.Field) -> forms.BoundField:
        self.fields[name] = field
        return self[name]

    def _add_question(self, number: int, question: dict[str, Any]) -> dict[str, Any]:
        options = [(each["value"], each["label"]) for each in question["options"]]
        field = _select(question["text"], options, question["answer"], None)
        return {**question, "field": self._add(f"answer-{number}", field)}

    def _add_column(self, number: int, column: dict[str, Any]) -> dict[str, Any]:
        options: list[Any] = [(IGNORE, "Leave out")]
        options += [(each.name, each.label) for each in self.kind.fields]
        for name in self.kind.spreads:
            if name != "date":
                names = self.catalogue.names(name)
                own = [(f"{name}:{code}", label) for code, label in names.labels.items()]
                options.append((f"The {self.kind.amount} for one {names.what}", own))
        if column["target"].startswith("date:"):
            options.append((column["target"], "That day's quantity"))
        initial, blank = ("", "Choose…") if column["undecided"] else (column["target"], None)
        field = _select(f"Column {column['label']} holds", options, initial, blank)
        shown = {**column, "select": self._add(f"column-{number}", field), "unit_select": None}
        figure = self.kind.field(column["field"]) if column["field"] else None
        if figure and figure.is_figure and figure.vocabulary:
            units = [(unit, unit_label(unit)) for unit in figure.vocabulary.values]
            blank = (
                f"{unit_label(column['unit'])}, as headed" if column["unit"] else "As in the rows"
            )
            initial = self.chosen.column_units.get(column["key"], "")
            field = _select(
                f"Unit of column {column['label']}",
                units,
                initial,
                "As in the file" if initial else blank,
            )
            shown["unit_select"] = self._add(f"unit-{number}", field)
        return shown

    def _add_name(self, name: str, field: str, text: str) -> forms.BoundField:
        initial = self.chosen.names.get(field, {}).get(fold(text), "")
        options = self.catalogue.names(field).labels.items()
        return self._add(name, _select(f"“{text[:60]}” is", options, initial, "Choose…"))

    def _add_default(self, field: Field) -> forms.BoundField:
        name, initial = f"default-{field.name}", self.chosen.defaults.get(field.name, "")
        if field.type == "name":
            options = list(self.catalogue.names(field.name).labels.items())
        elif field.vocabulary and not field.is_figure:
            options = [(v, value_label(field.name, v)) for v in field.vocabulary.values]
        else:
            widget = forms.DateInput({"type": "date"}) if field.type == "date" else None
            text = forms.CharField(
                label=field.label, initial=initial, required=False, max_length=60, widget=widget
            )
            text.marked_required = True  # type: ignore[attr-defined]
            return self._add(name, text)
        return self._add(name, _select(field.label, options, initial, "As in the file"))

    def _add_spelling(self) -> list[forms.BoundField]:
        selects = {
            "date_order": ("Date order", {key: capfirst(text) for key, text in ORDERS.items()}),
            "decimal_mark": ("Decimal mark", {key: capfirst(text) for key, text in MARKS.items()}),
        }
        if len(sheets := self.report["sheet_names"]) > 1:
            options = {**{name: name for name in sheets}, ALL_SHEETS: "All that fit"}
            self._add("sheet", _select("Sheet", options.items(), self.chosen.sheet, "Work it out"))
        if not sheets:
            selects["encoding"] = ("Text encoding", ENCODINGS)
        self._add(
            "keep_overlaps",
            forms.BooleanField(
                label="Also add rows that equal a stored record",
                required=False,
                initial=self.chosen.keep_overlaps,
            ),
        )
        first_row = forms.IntegerField(
            label="First row of entries",
            required=False,
            min_value=1,
            max_value=limits.MAX_ROWS,
            initial=self.chosen.first_row or None,
            widget=forms.NumberInput({"placeholder": "Work it out"}),
        )
        first_row.marked_required = True  # type: ignore[attr-defined]
        return [self._add("first_row", first_row)] + [
            self._add(
                name, _select(label, values.items(), getattr(self.chosen, name), "Work it out")
            )
            for name, (label, values) in selects.items()
        ]

    def choices(self) -> dict[str, Any]:
        given = self.cleaned_data
        new = Choices(keep_overlaps=given["keep_overlaps"], names=self.chosen.names)
        for name in ("sheet", "encoding", "date_order", "decimal_mark"):
            setattr(new, name, given.get(name, ""))
        for each in self.kind.fields:
            if value := given.get(f"default-{each.name}"):
                new.defaults[each.name] = value
        for field, text, select in self.names:
            if select.name in self.changed_data:
                new.names.setdefault(field, {})[fold(text)] = given[select.name]
        new.first_row, old = given["first_row"] or 0, self.chosen
        if (new.sheet, new.encoding, new.first_row) == (old.sheet, old.encoding, old.first_row):
            self._choose_columns(new)  # another sheet has other columns
            self._answer(new)
        return asdict(new)

    def _answer(self, new: Choices) -> None:
        """An answer stays while its question waits behind an earlier one."""
        new.answers = dict(self.chosen.answers)
        for question in self.questions:
            name = question["field"].name
            if name in self.changed_data and self.cleaned_data[name]:
                new.answers[question["key"]] = self.cleaned_data[name]

    def _choose_columns(self, new: Choices) -> None:
        for number, column in enumerate(self.columns):
            key, name = column["key"], f"column-{number}"
            target, changed = self.cleaned_data[name], name in self.changed_data
            if target and (changed or key in self.chosen.columns):
                new.columns[key] = target
            if (unit := self.cleaned_data.get(f"unit-{number}")) and not changed:
                new.column_units[key] = unit
