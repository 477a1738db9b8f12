"""The month's mass totals, and those of the twelve that end with it."""

from decimal import Decimal

from compliance.advice import advice_on, namer
from compliance.emissions.summary import TotalRow, figures, figures_by_line
from compliance.reports.blocks import Block, Cell, Column, Heading, Section, Table, Text
from compliance.reports.contents import Contents
from facilities import formatting
from records.composition import unstated_haps
from vocrules import Period
from vocrules.periods import months_ending
from vocrules.plant.substances import ASSUMED_NONE, UNSTATED, VOC


def mass_totals(contents: Contents) -> Section | None:
    window, name = months_ending(contents.period.start), namer(contents.context)
    whole = figures(contents.ledger, window)
    lines = [line.row(VOC, str(line.scope)) for line in figures_by_line(contents.ledger, window)]
    if not lines and not whole.twelve.voc.used_kg:
        return None
    blocks: list[Block] = [_table(contents, "VOC", [*lines, whole.row(VOC, "Whole facility")])]
    if pollutants := [whole.row(each, name("substance", each)) for each in whole.substances[1:]]:
        blocks += [Heading("Hazardous air pollutants"), _table(contents, "Substance", pollutants)]
    advice = advice_on(whole.twelve.notes, "", contents.period, contents.context)
    notes = ["Cleanup solvent is included. Emitted is after control.", *(e.message for e in advice)]
    blocks += _haps_not_stated(contents, Period(window[0], contents.period.end))
    return Section("totals", "Mass totals", [*blocks, Text(" ".join(notes), quiet=True)])


def _haps_not_stated(contents: Contents, days: Period) -> list[Block]:
    found = unstated_haps(contents.facility, days)
    effects = {
        ASSUMED_NONE: "Totals and caps assume that there are none; no manager has confirmed it.",
        UNSTATED: "Totals and caps on these pollutants are incomplete where they were used.",
    }
    return [
        Text(f"Hazardous air pollutants are not stated for {formatting.listed(names)}. {effect}")
        for status, effect in effects.items()
        if (names := list(dict.fromkeys(e.material.name for e in found if e.haps_status == status)))
    ]


def _table(contents: Contents, heading: str, totals: list[TotalRow]) -> Table:
    address = contents.link("totals", month=f"{contents.period.start:%Y-%m}")

    def mass(kilograms: Decimal, complete: bool, without_credit: Decimal | None = None) -> Cell:
        known = formatting.mass(kilograms, contents.facility)
        notes = [] if complete else ["known part only"]
        if without_credit is not None:
            other = formatting.mass(without_credit, contents.facility)
            notes.append(f"{other} with no credit in deviations")
        return Cell(known, address, below="; ".join(notes))

    rows: list[list[Cell | str]] = [
        [
            row.label,
            mass(row.used_kg, row.complete),
            mass(row.emitted_kg, row.complete, row.without_credit_kg),
            mass(row.used_12_months_kg, row.complete_12_months),
            mass(row.emitted_12_months_kg, row.complete_12_months, row.without_credit_12_months_kg),
        ]
        for row in totals
    ]
    headings = (
        "Used in the month",
        "Emitted in the month",
        "Used in 12 months",
        "Emitted in 12 months",
    )
    return Table([Column(heading, 2.2), *(Column(each, 1.2, True) for each in headings)], rows)
