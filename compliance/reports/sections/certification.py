"""The yearly certification: each condition, how it was determined, and how it stood."""

from itertools import groupby

from compliance.reports.blocks import Block, Cell, Column, Heading, Section, Table, Text
from compliance.reports.certification import ConditionStatus
from compliance.reports.contents import Contents
from compliance.reports.sections.deviations import rows_of
from facilities import formatting
from vocrules import Period


def conditions(contents: Contents) -> Section | None:
    blocks: list[Block] = []
    rows = contents.assessment.conditions
    for permit, own in groupby(rows, lambda each: each.condition and each.condition.permit):
        assert permit
        days = permit.days.overlap(contents.period) or contents.period
        heading = f"Permit {permit}" + f", for {formatting.span(*days)}" * (days != contents.period)
        blocks += [Heading(heading), _table(contents, list(own), days)]
    return Section("conditions", "Permit conditions", blocks) if blocks else None


def unnamed(contents: Contents) -> Section | None:
    if not (rows := contents.assessment.unnamed):
        return None
    title = "Limits and checks" + " that no condition names" * bool(contents.assessment.conditions)
    return Section("unnamed", title, [_table(contents, rows, contents.period)])


def _table(contents: Contents, rows: list[ConditionStatus], usual: Period) -> Table:
    """A row gives its dates where they are not the usual ones."""
    numbers = {each.id: row.number for row in rows_of(contents.deviations) for each in row.run}

    def cells(row: ConditionStatus) -> list[Cell | str]:
        methods = [p.method if p.name == row.text else f"{p.name}. {p.method}" for p in row.proofs]
        if row.elsewhere:
            methods.append(f"Records kept elsewhere: {row.elsewhere}")
        notes = list(row.notes)
        if row.is_attested:
            notes.append(f"Attested by {contents.attested_by}.")
        dates = "" if row.days == usual else formatting.span(*row.days)
        listed = _runs(sorted({numbers[each.id] for each in row.deviations}))
        return [
            row.number,
            Cell(row.text, below=dates),
            Cell("\n".join(methods) or "None is given.", below="\n".join(notes)),
            Cell(row.words, status=row.colour, below=listed and f"Deviation no. {listed}"),
        ]

    headings = {"Condition": 0.95, "What it requires": 2.5, "Method": 3.6, "Compliance": 1.65}
    return Table([Column(*each) for each in headings.items()], list(map(cells, rows)))


def _runs(numbers: list[int]) -> str:
    """ "1–3, 7"."""
    runs = [[n for _, n in run] for _, run in groupby(enumerate(numbers), lambda e: e[1] - e[0])]
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)


def basis(contents: Contents) -> Section:
    said = [
        "Compliance with a condition is called continuous where its method covers every day on"
        " which it applied and shows no deviation. One deviation makes it intermittent, and so does"
        " a period whose records are missing.",
        "Where a condition's records are kept elsewhere, or those kept here leave part of the year"
        " unshown, its status rests on the attestation of whoever signs.",
        "Every temperature excursion and every exceedance is among the deviations, and is thereby"
        " identified as a possible exception to compliance (40 CFR 70.6(c)(5)(iii)(C)).",
    ]
    return Section("basis", "How to read this certification", list(map(Text, said)))
