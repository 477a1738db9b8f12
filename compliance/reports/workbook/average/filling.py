"""The workbook's input rows, from the stored results' own snapshots."""

from collections.abc import Iterator
from typing import Any

from compliance.reports.contents import Contents
from compliance.reports.sections.materials import material_name
from compliance.reports.workbook.average.layout import STORED_SYMBOLS
from compliance.reports.workbook.formulas import stored
from compliance.reports.workbook.grid import Grid
from compliance.results.reader import Result
from facilities.models import ControlDevice, Operation
from records.control.models import StackTest
from records.models.material import SOURCES
from vocrules import STANDARDS, Recovery, Snapshot, units
from vocrules.arithmetic import ONE
from vocrules.catalogue import METHODS
from vocrules.limits.credit import Control
from vocrules.measures.average.snapshot import CountedEntry
from vocrules.plant.formulations import Sheet
from vocrules.plant.stack_tests import Efficiency


def add(contents: Contents, grids: dict[str, Grid], result: Result) -> None:
    """Requirements share their entries and readings, so the first result adds all of those."""
    filling = contents.context.once(grids["Results"], lambda: Filling(contents, grids))
    filling.add_result(result, result.inputs)


def _counted_entries(contents: Contents) -> list[tuple[Operation, CountedEntry, Sheet | None]]:
    """Each entry once, however many results it is in, with its formulation if any had one."""
    found: dict[int | None, tuple[Operation, CountedEntry, Sheet | None]] = {}
    for result in contents.performance_tests:
        if (snapshot := result.inputs) and (operation := result.of.operation):
            for line in snapshot.lines:
                if line.sheet is not None:
                    found[line.entry.id] = operation, line, snapshot.sheets[line.sheet]
                else:
                    found.setdefault(line.entry.id, (operation, line, None))
    return list(found.values())


class Filling:
    def __init__(self, contents: Contents, grids: dict[str, Grid]) -> None:
        self.contents = contents
        self.grids = grids
        self._sheets: dict[Sheet, int] = {}
        self._streams: dict[int | None, list[range]] = {}
        self._runs: dict[tuple[int | None, str], range] = {}
        for row in _units():
            self.grids["Units"].add(dict(zip(("unit", "factor", "to"), row, strict=True)))
        self._entries = dict(self._add_entries())
        self._readings = dict(self._add_readings())

    def _device(self, code: str) -> str:
        return str(self.contents.context.find(ControlDevice, code) or code)

    def _add_entries(self) -> Iterator[tuple[int | None, int]]:
        for operation, line, sheet in _counted_entries(self.contents):
            entry, name = line.entry, material_name(self.contents, line.entry.material)
            words = {"material": name, "method": METHODS.get(entry.method)}
            values = entry._asdict() | words | {"line": operation.name, "kind": line.kind}
            links = {"Formulations": self._formulation(name, sheet)} if sheet else {}
            yield entry.id, self.grids["Entries"].add(values, **links)

    def _formulation(self, material: str, sheet: Sheet) -> int:
        if sheet not in self._sheets:
            stated, fallback = sheet
            links = (
                {"Formulations": self._formulation(material, Sheet(fallback))} if fallback else {}
            )
            values = stated._asdict() | {"material": material, "source": SOURCES[stated.source]}
            self._sheets[sheet] = self.grids["Formulations"].add(values, **links)
        return self._sheets[sheet]

    def _add_readings(self) -> Iterator[tuple[Recovery, int]]:
        """By device and date, so that any period's readings are neighbours."""
        found = {
            (control.device, reading.date, reading.id): reading
            for result in self.contents.performance_tests
            for control in (result.inputs.controls if result.inputs else ())
            for reading in control.recoveries
        }
        for key, reading in sorted(found.items()):
            values = reading._asdict() | {"device": self._device(key[0])}
            yield reading, self.grids["Recoveries"].add(values)

    def _runs_of(self, test: Efficiency, device: str, operation: str) -> range:
        streams, runs = self.grids["Streams"], self.grids["Runs"]
        about = {"device": device, "tested_on": test.tested_on}
        if test.test_id not in self._streams:
            # A snapshot keeps only each run's sums, so the streams come from the test's record.
            self._streams[test.test_id] = []
            for number, run in enumerate(
                StackTest.objects.get(pk=test.test_id).for_engine().runs, 1
            ):
                first = streams.next_row
                for stream in run.streams:
                    streams.add(about | stream._asdict() | {"run": number})
                self._streams[test.test_id].append(streams.since(first))
        if (test.test_id, operation) not in self._runs:
            first = runs.next_row
            for number, rows in enumerate(self._streams[test.test_id], 1):
                runs.add(about | {"run": number, "operation": operation}, Streams=rows)
            self._runs[test.test_id, operation] = runs.since(first)
        return self._runs[test.test_id, operation]

    def _add_control(
        self, control: Control, operation: str, about: dict[str, Any], terms: range
    ) -> None:
        values = about | {"device": self._device(control.device)}
        runs = readings = range(0)
        if test := control.efficiency:
            stated = test.stated_capture.value if test.stated_capture else None
            values |= {"kind": "destruction", "tested_on": test.tested_on, "stated": stated}
            runs = self._runs_of(test, values["device"], operation)
        else:
            values |= {"kind": "recovery", "others": control.others_voc_kg}
            rows = [self._readings[each] for each in control.recoveries]
            readings = range(min(rows), max(rows) + 1)
        self.grids["Controls"].add(values, Terms=terms, Runs=runs, Recoveries=readings)

    def add_result(self, result: Result, snapshot: Snapshot) -> None:
        results, terms, controls, years = (
            self.grids[name] for name in ("Results", "Terms", "Controls", "Years")
        )
        about = {
            "line": result.of.scope_name,
            "standard": result.of.name,
            "start": snapshot.start,
        }
        first_term, first_control, first_month = terms.next_row, controls.next_row, years.next_row
        for line in snapshot.lines:
            values = {
                "id": line.entry.id,
                "material": material_name(self.contents, line.entry.material),
                "Tk": line.transfer_efficiency,
                "control": None if line.control is None else first_control + line.control,
                "withheld": snapshot.withheld(line) or None,
            }
            terms.add(
                about | values, Entries=self._entries[line.entry.id], Results=results.next_row
            )
        for control in snapshot.controls:
            self._add_control(control, snapshot.operation, about, terms.since(first_term))
        claim: dict[str, Any] = {}
        if snapshot.year and (small_user := STANDARDS[result.of.code].small_user):
            claim = {
                "threshold": small_user.threshold,
                "inclusive": "yes" if small_user.threshold_is_exempt else "no",
                "year_gaps": snapshot.year.gaps,
            }
            for month in snapshot.year.months:
                prior = "a twelfth of the stated year before" * month.from_prior_year
                evidence = {"unit": small_user.unit, "evidence": prior or snapshot.year.evidence}
                years.add(about | month._asdict() | evidence)
        results.add(
            about | claim | _terms(result, snapshot) | stored(result, STORED_SYMBOLS),
            Terms=terms.since(first_term),
            Controls=controls.since(first_control),
            Years=years.since(first_month),
        )


def _units() -> Iterator[tuple[str, Any, str]]:
    for table, to in (
        (units.LITRES, "L"),
        (units.KILOGRAMS, "kg"),
        (units.DSCM_PER_HOUR, "dscm/h"),
    ):
        yield from ((unit, factor, to) for unit, factor in table.items())
    yield from ((unit, units.to_kg_per_l(ONE, unit), "kg/L") for unit in units.DENSITY_UNITS)
    yield "kg/kg", ONE, "kg/kg"


def _terms(result: Result, snapshot: Snapshot) -> dict[str, Any]:
    terms = snapshot.terms
    # These rest on records elsewhere. The formulas find the other blocking findings themselves.
    gaps = {finding.code for finding in snapshot.findings if finding.blocking}
    return {
        "end": snapshot.end,
        "unit": terms.unit,
        "basis": STANDARDS[result.of.code].basis.replace("_", " "),
        "rule": STANDARDS[result.of.code].limit_formula or "stated",
        "stated": terms.limit,
        "places": terms.rounding_places,
        "thinner": terms.diluent_volume,
        "tank": terms.edp_volume_l,
        "least": STANDARDS[result.of.code].full_turnover_limit,
        "gaps": ", ".join(sorted(gaps)).replace("missing_days", "days missing").replace("_", " "),
    }
