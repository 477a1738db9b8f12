"""The form control for a test's runs, each with its streams."""

from collections.abc import Mapping
from typing import Any

from django import forms

from facilities.recordkeeping.errors import GENERAL, messages
from facilities.recordkeeping.widgets import Control, RowsWidget

MOST_RUNS = 20
Run = dict[str, Any]


def _has_figures(stream: Mapping[str, Any]) -> bool:
    return any(str(stream.get(name) or "").strip() for name in ("ppmv_carbon", "flow"))


def is_begun(run: Run) -> bool:
    typed = (run["minutes"] + run["sample_dscm"]).strip()
    return bool(typed) or any(map(_has_figures, run["streams"]))


class RunsWidget(forms.Widget):
    template_name = "control/runs.html"
    use_fieldset = True

    def __init__(self, cells: Mapping[str, Any]) -> None:
        super().__init__()
        self.cells = {name: cells[name] for name in ("minutes", "sample_dscm")}
        self.streams: RowsWidget = cells["streams"].widget

    def value_from_datadict(self, data: Any, files: Any, name: str) -> list[Run]:
        """Rows left blank too, so that a refused form comes back as it was."""
        return [
            {cell: data.get(f"{name}-{number}-{cell}", "") for cell in self.cells}
            | {"streams": self.streams.value_from_datadict(data, files, f"{name}-{number}-streams")}
            for number in range(MOST_RUNS + 1)
            if f"{name}-{number}-minutes" in data
        ]

    def get_context(self, name: str, value: Any, attrs: Any) -> dict[str, Any]:
        def shown(prefix: str, run: Run) -> dict[str, Any]:
            rows = self.streams.get_context(f"{prefix}-streams", run.get("streams"), {})["rows"]
            cells = [
                (control, control.widget.render(f"{prefix}-{cell}", run.get(cell)))
                for cell, control in self.cells.items()
            ]
            return {"cells": cells, "streams": rows[:-1] or rows}

        runs = [shown(f"{name}-{number}", run) for number, run in enumerate(value or [{}])]
        return {"runs": runs, "most": MOST_RUNS}


class RunsControl(Control):
    def __init__(self, cells: Mapping[str, Any], **options: Any) -> None:
        super().__init__(widget=RunsWidget(cells), **options)

    def to_python(self, value: Any) -> list[Run]:
        return [as_sent(run) for run in value if is_begun(run)]


def as_sent(run: Run) -> Run:
    streams = [{name: (text or "").strip() for name, text in s.items()} for s in run["streams"]]
    return {**run, "streams": list(filter(_has_figures, streams))}


_LABELS = {
    "minutes": "minutes",
    "sample_dscm": "sample volume",
    "kind": "kind of stream",
    "operation": "line",
    "ppmv_carbon": "concentration",
    "flow": "flow",
    "flow_unit": "flow's unit",
}


def run_errors(number: int, run: Run, errors: Mapping[str, Any]) -> list[str]:
    """A run's errors, with its streams numbered as the page shows them, blank ones and all."""
    places = [place for place, each in enumerate(run["streams"], 1) if _has_figures(each)]
    found = []

    def add(where: str, by_field: Mapping[str, Any]) -> None:
        for name, texts in by_field.items():
            if name == "streams":
                rows = texts.items() if isinstance(texts, dict) else enumerate(texts)
                for row, inner in rows:
                    if isinstance(row, int) and isinstance(inner, dict):
                        add(f"{where}, stream {places[row]}", inner)
                    else:
                        found.extend(messages(inner, where))
            else:
                label = "" if name == GENERAL else f", {_LABELS[name]}"
                found.extend(messages(texts, where + label))

    add(f"Run {number}", errors)
    return found
