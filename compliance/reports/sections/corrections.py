"""What was changed after closing, by whom and why."""

from collections import defaultdict
from itertools import pairwise

from compliance.reports.blocks import Block, Cell, Column, Heading, Section, Table, Text
from compliance.reports.contents import Contents
from compliance.reports.sections.wording import period_of, status_cell, value_of
from compliance.results.reader import Result
from facilities.formatting import moment
from facilities.models import JournalEntry
from facilities.recordkeeping.history import history_rows


def corrections(contents: Contents) -> Section:
    pairs = _revisions(contents)
    blocks: list[Block] = [Text("No result of this period was revised after it was closed.")]
    if pairs:
        blocks = [_results(contents, pairs), *_changes(contents, [new for _, new in pairs])]
    return Section("corrections", "Corrections made after closing", blocks)


def _revisions(contents: Contents) -> list[tuple[Result, Result]]:
    """Each revision, after the one that it replaced."""
    periods = defaultdict(list)
    for result in contents.every_revision().ending(*contents.period).revised():
        periods[result.key, getattr(result, result.FILED)].append(result)
    pairs = [pair for revisions in periods.values() for pair in pairwise(revisions)]
    return sorted(pairs, key=lambda pair: (pair[1].created_at, pair[1].pk))


def _results(contents: Contents, pairs: list[tuple[Result, Result]]) -> Table:
    def outcome(result: Result) -> Cell:
        return status_cell(result.status, "" if result.value is None else value_of(result))

    rows = [
        [
            Cell(period_of(new), new.url, below=f"revision {new.revision}"),
            Cell(new.of.scope_name, below=new.of.name),
            outcome(old),
            outcome(new),
            Cell(
                new.reason, below=f"{new.changed_by}; {moment(new.created_at, contents.facility)}"
            ),
        ]
        for old, new in pairs
    ]
    columns = [
        Column("Period", 1.15),
        Column("Line and limit", 2),
        Column("Was", 1.15),
        Column("Became", 1.15),
        Column("Why, who and when", 3.25),
    ]
    return Table(columns, rows)


def _changes(contents: Contents, revisions: list[Result]) -> list[Block]:
    numbers = {int(number) for each in revisions for number in each.causes.split()}
    entries = JournalEntry.objects.filter(facility=contents.facility, sequence__in=numbers)
    rows: list[list[Cell | str]] = []
    for entry, _, address, differences in history_rows(
        entries.order_by("sequence"), contents.context
    ):
        changed = [f"{d.label}: {d.before or 'blank'} → {d.after or 'blank'}" for d in differences]
        rows.append(
            [
                Cell(moment(entry.created_at, contents.facility), below=entry.actor_name),
                Cell(
                    f"{entry.action.capitalize()} {entry.label}", address, below="\n".join(changed)
                ),
                entry.reason,
            ]
        )
    columns = [Column("When and who", 2), Column("Change", 4.2), Column("Reason given", 2.5)]
    return [Heading("The changes behind them"), Table(columns, rows)] if rows else []
