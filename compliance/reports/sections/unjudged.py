"""Use that no limit judged, which the report's status says nothing about."""

from compliance.reports.blocks import Cell, Column, Section, Table
from compliance.reports.contents import Contents
from compliance.reports.sections.wording import runs_of
from facilities.formatting import counted
from vocrules import Period


def unjudged(contents: Contents) -> Section | None:
    rows: list[list[Cell | str]] = []
    for each in contents.unjudged:
        dates = {"from": each.days[0], "to": each.days[-1]}
        entries = contents.link("usage-list", operation=each.line.code, **dates)
        when = runs_of(Period(day, day) for day in each.days)
        rows.append(
            [each.line.name, Cell(when, entries, below=counted(len(each.days), "day")), each.why]
        )
    columns = [Column("Line", 1.7), Column("Days with coating or thinner", 4), Column("Why", 3)]
    return Section("unjudged", "Use that was not judged", [Table(columns, rows)]) if rows else None
