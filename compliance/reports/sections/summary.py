"""The first page: exceedances, each requirement's result, incomplete periods and findings."""

from collections import defaultdict

from compliance.models import PerformanceTest
from compliance.reports.addresses import page_of_report
from compliance.reports.blocks import Cell, Column, Section, Table
from compliance.reports.contents import Contents, Track
from compliance.reports.models import ExceedanceCause
from compliance.reports.sections.totals import cap_period
from compliance.reports.sections.wording import (
    limit_of,
    period_of,
    runs_of,
    status_cell,
    value_of,
)
from compliance.reports.verdicts import is_over
from compliance.results.advice import advice_on
from compliance.totals.queries import CapRow
from compliance.totals.standing import unit_words
from facilities import formatting
from facilities.formatting import counted
from vocrules import Period
from vocrules.catalogue import BASES


def exceedances(contents: Contents) -> Section | None:
    rows: list[list[Cell | str]] = []
    for result in contents.with_status("exceeded"):
        address = contents.link("result", result.pk)
        cause = contents.causes.get((result.operation_id, result.standard, result.period_start))
        about = {"operation": result.operation.code, "standard": result.standard}
        rows.append(
            [
                Cell(period_of(result), address),
                Cell(result.operation.name, below=result.rule.name),
                Cell(value_of(result), address),
                limit_of(result),
                _cause(contents, cause, period_start=result.period_start, **about),
            ]
        )
    rows += [_cap_exceedance(contents, cap) for cap in contents.caps if is_over(cap.result)]
    columns = [
        Column("Period", 1.15),
        Column("Line and standard", 2.3),
        Column("Result", 1.15, True),
        Column("Limit", 1.1, True),
        Column("Cause and corrective action", 3),
    ]
    return Section("exceedances", "Exceedances", [Table(columns, rows)]) if rows else None


def _cap_exceedance(contents: Contents, cap: CapRow) -> list[Cell | str]:
    result = cap.result
    cause = contents.causes.get((result.cap_id, "", result.month))
    unit = unit_words(result.unit)
    at_least = "at least " * result.over_while_incomplete
    return [
        Cell(cap_period(cap), cap.url),
        Cell(cap.scope, below=f"Permit cap: {cap.label}; {cap.substance}"),
        Cell(f"{at_least}{formatting.beside(result.value, result.limit)} {unit}", cap.url),
        f"{formatting.limit_figure(result.limit)} {unit}",
        _cause(contents, cause, cap=result.cap.code, period_start=result.month),
    ]


def _cause(contents: Contents, cause: ExceedanceCause | None, **about: object) -> Cell:
    back = page_of_report(contents.facility, contents.report)
    if cause is None:
        address = contents.link("exceedance-causes-new", next=back, **about)
        return Cell("No cause is recorded.", action="Add the cause", action_url=address)
    return Cell(
        cause.cause,
        below=f"Corrective action: {cause.corrective_action}",
        action="Edit",
        action_url=contents.link("exceedance-causes-edit", cause.pk, next=back),
    )


def requirements(contents: Contents) -> Section | None:
    columns = [
        Column("Line", 1.4),
        Column("Standard", 3.35),
        Column("Result", 1.4, True),
        Column("Limit", 1.1, True),
        Column("Status", 1.7),
    ]
    rows = [_requirement(contents, track) for track in contents.tracks]
    return Section("results", "Results by requirement", [Table(columns, rows)]) if rows else None


def _requirement(contents: Contents, track: Track) -> list[Cell | str]:
    rule, verdict = track.rule, track.verdict
    shown = track.highest or next(iter(track.results), None)
    several = len(track.results) + len(track.unclosed) > 1
    result = Cell("Not closed yet")
    if shown:
        which = f"highest: {period_of(shown)}" if several and track.highest else ""
        text = value_of(shown) if track.highest else "No figure"
        result = Cell(text, contents.link("result", shown.pk), below=which)
    tally = [verdict.tally] if several and track.results else []
    if several and track.unclosed:
        tally.append(f"{counted(len(track.unclosed), rule.period)} not closed")
    return [
        track.operation.name,
        Cell(rule.name, below=f"{rule.rule}; VOC per unit {BASES[rule.basis]}"),
        result,
        limit_of(shown) if shown else "–",
        status_cell(verdict.status, ", ".join(tally)),
    ]


def _with_findings(contents: Contents, blocking: bool) -> list[list[Cell | str]]:
    """One row for each finding of each requirement, with all the periods that have it."""
    rows: list[list[Cell | str]] = []
    for track in contents.tracks:
        cells: dict[str, Cell] = {}
        grouped: dict[str, list[PerformanceTest]] = defaultdict(list)
        for result in track.results:
            for finding, message, address, action in advice_on(result, contents.context):
                if finding.code == "missing_days" and result.period == "day":
                    message = "Nothing is entered. Enter the usage, or “Did not run”."
                if finding.blocking == blocking:
                    cells.setdefault(message, Cell(message, action=action, action_url=address))
                    grouped[message].append(result)
        for message, results in grouped.items():
            periods = runs_of(Period(each.period_start, each.period_end) for each in results)
            first = Cell(periods, contents.link("result", results[0].pk))
            rows.append([first, Cell(track.operation.name, below=track.rule.name), cells[message]])
    return rows


def incomplete_periods(contents: Contents) -> Section | None:
    columns = [Column("Period", 1.15), Column("Line and standard", 2.3), Column("Why", 5.25)]
    rows = _with_findings(contents, blocking=True)
    return Section("incomplete", "Incomplete periods", [Table(columns, rows)]) if rows else None


def findings(contents: Contents) -> Section | None:
    columns = [Column("Period", 1.15), Column("Line and standard", 2.3), Column("Finding", 5.25)]
    rows = _with_findings(contents, blocking=False)
    return Section("findings", "Findings", [Table(columns, rows)]) if rows else None
