"""Each coating or category of the limits that judge them one by one."""

from collections import defaultdict
from decimal import Decimal

from django.utils.text import capfirst

import vocrules
from compliance.advice import namer
from compliance.reports.blocks import Block, Cell, Column, Heading, Section, Table
from compliance.reports.contents import Contents, Track
from compliance.reports.sections.wording import bound_of, period_of, with_unit
from compliance.results.reader import Result
from facilities import formatting
from vocrules.measures.summed.content import JudgedPart

# Worst first. A part has no verdict of its own, so none is called compliant.
_WORDS = {
    "exceeded": "Over its limit",
    "incomplete": "Not known",
    "compliant": "Within its limit",
    "not_operated": "Nothing to judge",
}


def parts(contents: Contents) -> Section | None:
    blocks: list[Block] = []
    for track in contents.tracks:
        if track.limit.record and (rows := _rows(contents, track)):
            columns = [
                Column("Coating or category", 3),
                Column("Line", 1.6),
                Column("Highest" if track.limit.window.is_daily else "Result", 1.6, True),
                Column("Limit", 1.1, True),
                Column("By itself", 1.4),
            ]
            blocks += [Heading(track.limit.title), Table(columns, rows)]
    return Section("parts", "Coatings judged one by one", blocks) if blocks else None


def _rows(contents: Contents, track: Track) -> list[list[Cell | str]]:
    name = namer(contents.context)
    found: dict[object, list[tuple[JudgedPart, Result]]] = defaultdict(list)
    for result in track.results:
        for part in vocrules.parts(result.inputs) if result.inputs.measure == "content" else ():
            found[part.operation, part.part].append((part, result))

    def rank(each: tuple[JudgedPart, Result]) -> tuple[int, Decimal]:
        return list(_WORDS).index(each[0].status), each[0].limit - (each[0].value or 0)

    rows: list[list[Cell | str]] = []
    for own in sorted(found.values(), key=lambda own: min(map(rank, own))):
        (part, result), over = min(own, key=rank), sum(e.status == "exceeded" for e, _ in own)
        is_daily, unit = track.limit.window.is_daily, result.unit
        notes = [period_of(result)] * is_daily
        if part.with_loose_thinner is not None:
            most = formatting.beside(part.with_loose_thinner, part.limit)
            notes.append(f"at most {most} with thinner that names no coating")
        value = with_unit(formatting.beside(part.value, part.limit), unit)
        days = formatting.counted(over, "day") if over and is_daily else ""
        rows.append(
            [
                capfirst(part.name(name)),
                name("operation", part.operation),
                Cell("–" if part.value is None else value, result.url, below="; ".join(notes)),
                bound_of(track.limit, formatting.limit_figure(part.limit), unit),
                Cell(_WORDS[part.status], status=part.status, below=days),
            ]
        )
    return rows
