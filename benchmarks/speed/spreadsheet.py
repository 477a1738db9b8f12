"""The close of 20 lines for a year, against LibreOffice Calc working out the same averages."""

import csv
import json
import shutil
from datetime import date
from pathlib import Path
from typing import Any

import xlsxwriter

from benchmarks.speed.sites import Bench, inside, timed
from tests.processes import Site

RUNS = 5


def compare(bench: Bench) -> None:
    built = bench.site()
    built.run("migrate")
    inside(built, "build(1, 365)")

    def closed() -> tuple[Site, float]:
        copy = bench.site()
        shutil.copytree(built.data, copy.data)
        return copy, timed(copy, [*copy.command, "close"]).seconds

    site, _ = closed()
    data = json.loads(inside(site, "export()"))

    _write(site.folder / "log.xlsx", data)
    profile = f"-env:UserInstallation={(site.folder / 'profile').as_uri()}"
    convert = ["soffice", profile, "--headless", "--convert-to", "csv", "log.xlsx"]
    # In turn, so that a machine whose speed drifts slows both alike.
    turns = [(closed()[1], timed(site, convert).seconds) for _ in range(RUNS)]
    ours, theirs = zip(*turns, strict=True)
    with (site.folder / "log.csv").open() as file:
        values = [float(row[2]) for row in csv.reader(file)]
    pairs = zip(values, data["results"], strict=True)
    worst = max(abs(value / float(result[2]) - 1) for value, result in pairs)

    print(f"  {len(data['usage']):,} entries, {len(values):,} results, best of {RUNS}")
    print(f"  close {min(ours):.2f} s, LibreOffice {min(theirs):.1f} s")
    print(f"  {min(theirs) / min(ours):.1f}x faster")
    print(f"  largest relative difference in value: {worst:.0e}")


def _write(path: Path, data: dict[str, Any]) -> None:
    """As a plant would lay it out. No formula has a cached value."""
    with xlsxwriter.Workbook(path) as book:
        results, log, sheets = (book.add_worksheet(name) for name in ("Results", "Log", "Sheets"))
        for row, (code, density, voc, water, kind) in enumerate(data["sheets"]):
            less_water = 1 - float(water) if kind == "coating" else 0
            sheets.write_row(row, 0, [code, float(density) * float(voc), less_water])
        for row, (day, line, material, gallons) in enumerate(data["usage"]):
            log.write_row(row, 0, [date.fromisoformat(day), line, material, float(gallons)])
            for column in (2, 3):
                formula = f"=D{row + 1}*VLOOKUP(C{row + 1},Sheets!$A$1:$C$3,{column},0)"
                log.write_formula(row, column + 2, formula, None, "")
        date_, line_, voc_, volume_ = (f"Log!${c}$1:${c}${len(data['usage'])}" for c in "ABEF")
        for row, (day, line, _) in enumerate(data["results"]):
            results.write_row(row, 0, [date.fromisoformat(day), line])
            matching = f"{date_},A{row + 1},{line_},B{row + 1}"
            formula = f"=SUMIFS({voc_},{matching})/SUMIFS({volume_},{matching})"
            results.write_formula(row, 2, formula, None, "")
