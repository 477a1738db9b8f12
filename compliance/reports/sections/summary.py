"""The first page: exceedances, each limit's result, incomplete periods and findings."""

from collections import defaultdict

from compliance.advice import namer
from compliance.reports.blocks import Cell, Column, Section, Table
from compliance.reports.contents import Contents, Track
from compliance.reports.naming import page_of_report
from compliance.reports.sections.wording import (
    limit_of,
    period_of,
    runs_of,
    status_cell,
    value_of,
)
from compliance.results.reader import Result
from facilities import formatting
from facilities.formatting import counted
from vocrules import Period
from vocrules.plant.substances import ALL_HAPS, EACH_HAP, VOC


def exceedances(contents: Contents) -> Section | None:
    rows: list[list[Cell | str]] = [
        [
            Cell(period_of(result), result.url),
            _limit_cell(contents, result),
            Cell(value_of(result), result.url),
            limit_of(result),
            _cause(contents, result),
        ]
        for result in sorted(contents.results, key=lambda each: each.period_end)
        if result.is_over
    ]
    columns = [
        Column("Period", 1.15),
        Column("Line and limit", 2.3),
        Column("Result", 1.15, True),
        Column("Limit", 1.1, True),
        Column("Cause and corrective action", 3),
    ]
    return Section("exceedances", "Exceedances", [Table(columns, rows)]) if rows else None


def _subject(contents: Contents, result: Result) -> str:
    """The substance or part that gave the value, where the limit itself does not say which."""
    subject = result.of.subject(result.outcome, namer(contents.context))
    return "" if result.outcome.subject in (VOC, ALL_HAPS, EACH_HAP) else subject


def _limit_cell(contents: Contents, result: Result) -> Cell:
    subject = _subject(contents, result)
    return Cell(result.of.scope_name, below="; ".join(filter(None, (result.of.name, subject))))


def _cause(contents: Contents, result: Result) -> Cell:
    back, limit = page_of_report(contents.facility, contents.report), result.of
    cause = contents.cause_of(result)
    if cause is None:
        line = {"operation": limit.line_code, "standard": limit.code}
        about = {"cap": limit.code} if limit.record else line
        address = contents.link(
            "exceedance-causes-new", next=back, period_start=result.named_by, **about
        )
        return Cell("No cause is recorded.", action="Add the cause", action_url=address)
    return Cell(
        cause.cause,
        below=f"Corrective action: {cause.corrective_action}",
        action="Edit",
        action_url=contents.link("exceedance-causes-edit", cause.pk, next=back),
    )


def limits(contents: Contents) -> Section | None:
    columns = [
        Column("Line", 1.4),
        Column("Limit", 3.35),
        Column("Result", 1.4, True),
        Column("Allowed", 1.1, True),
        Column("Status", 1.7),
    ]
    rows = [_limit_row(contents, each) for track in contents.tracks for each in _apart(track)]
    return Section("results", "Results by limit", [Table(columns, rows)]) if rows else None


def _apart(track: Track) -> list[Track]:
    """Days are summed up in one row. Each month has its own."""
    if track.limit.window.is_daily or len(track.results) + len(track.unclosed) == 1:
        return [track]
    unclosed = [Track(track.limit, [], track.unclosed)] if track.unclosed else []
    return [*(Track(track.limit, [each]) for each in track.results), *unclosed]


def _limit_row(contents: Contents, track: Track) -> list[Cell | str]:
    limit, verdict = track.limit, contents.verdict_on(track)
    shown = track.worst or next(iter(track.results), None)
    several = len(track.results) + len(track.unclosed) > 1
    result = Cell("Not closed yet")
    if shown:
        result = Cell("No figure", shown.url)
    if worst := track.worst:
        which = [f"{'lowest' if limit.is_minimum else 'highest'}: {period_of(worst)}"] * several
        which += [_subject(contents, worst), "" if worst.complete else "known part only"]
        result = Cell(value_of(worst), worst.url, below="; ".join(filter(None, which)))
    tally = [verdict.tally] if several and track.results else []
    if several and track.unclosed:
        tally.append(f"{counted(len(track.unclosed), limit.step)} not closed")
    return [
        Cell(limit.scope_name, below=period_of(shown) if shown and not several else ""),
        Cell(limit.name, below="; ".join(filter(None, (limit.citation, limit.measured)))),
        result,
        limit_of(shown) if shown else "–",
        status_cell(verdict.status, ", ".join(tally)),
    ]


def _with_findings(contents: Contents, blocking: bool) -> list[list[Cell | str]]:
    """One row for each finding of each limit, with all the periods that have it."""
    rows: list[list[Cell | str]] = []
    for track in contents.tracks:
        cells: dict[str, Cell] = {}
        grouped: dict[str, list[Result]] = defaultdict(list)
        for result in track.results:
            for finding, message, address, action in contents.advice_on(result):
                if track.limit.window.name == "day":  # the first column has the days
                    on = f"on {formatting.day(result.period_end)}"
                    message = message.replace(on, "on these days")
                if finding.code == "missing_days" and track.limit.window.name == "day":
                    line = namer(contents.context)("operation", finding.subject)
                    message = f"No coating is entered for {line}. Enter it, or “Did not run”."
                if finding.blocking == blocking:
                    cells.setdefault(message, Cell(message, action=action, action_url=address))
                    grouped[message].append(result)
        for message, results in grouped.items():
            periods = runs_of(Period(each.named_by, each.period_end) for each in results)
            first = Cell(periods, results[0].url)
            rows.append(
                [first, Cell(track.limit.scope_name, below=track.limit.name), cells[message]]
            )
    return rows


def incomplete_periods(contents: Contents) -> Section | None:
    columns = [Column("Period", 1.15), Column("Line and limit", 2.3), Column("Why", 5.25)]
    rows = _with_findings(contents, blocking=True)
    return Section("incomplete", "Incomplete periods", [Table(columns, rows)]) if rows else None


def findings(contents: Contents) -> Section | None:
    columns = [Column("Period", 1.15), Column("Line and limit", 2.3), Column("Finding", 5.25)]
    rows = _with_findings(contents, blocking=False)
    return Section("findings", "Findings", [Table(columns, rows)]) if rows else None
