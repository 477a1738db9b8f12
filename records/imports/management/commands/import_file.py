import csv
import io
import json
import shlex
import sys
from argparse import ArgumentParser
from dataclasses import asdict
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError

from facilities.command_line import facility_named
from records.imports import uploads
from records.imports.models import Import
from records.imports.reading import limits
from records.imports.reading.cells import fold
from records.imports.reading.choices import ALL_SHEETS, Choices
from records.imports.reading.dates import ORDERS
from records.imports.reading.kinds import KINDS
from records.imports.reading.numbers import MARKS
from records.imports.reading.reader import Reading
from records.imports.reading.table import Entry
from records.imports.reading.text_files import ENCODINGS
from records.imports.storing.run import run


def _pair(text: str, first: bool = False) -> tuple[str, str]:
    name, _, value = text.partition("=") if first else text.rpartition("=")
    if not name or not value:
        raise CommandError(f"Write {text} as NAME=VALUE.")
    return name, value


class Command(BaseCommand):
    help = "Import a CSV, TSV, xlsx, xls or ods file: all of it or, on any error, none."
    requires_system_checks: list[str] = []  # they import every page, which doubles the start-up

    def add_arguments(self, parser: ArgumentParser) -> None:
        add = parser.add_argument
        add("facility", metavar="FACILITY", help="the facility's code")
        add("kind", metavar="KIND", help=", ".join(KINDS))
        add("file", metavar="FILE", type=Path)
        add("--dry-run", action="store_true", help="print the rows as understood; store nothing")
        add("--sheet", default="", help=f"the sheet to read, or '{ALL_SHEETS}' for all")
        add("--first-row", default=0, type=int, metavar="N", help="the first row of entries")
        add("--date-order", default="", choices=list(ORDERS))
        add("--decimal-mark", default="", choices=list(MARKS), metavar="MARK", help="'.' or ','")
        add("--encoding", default="", choices=list(ENCODINGS))
        add("--keep-overlaps", action="store_true", help="also add rows equal to stored records")
        for flag, form, does in (
            ("--answer", "QUESTION=ANSWER", "answer a question that the import asked"),
            ("--set", "FIELD=VALUE", "a value for rows that have none, such as unit=gal"),
            ("--column", "HEADING=FIELD", "match a heading or a letter to a field, or to ignore"),
            ("--column-unit", "HEADING=UNIT", "a column's unit, or percent or fraction"),
        ):
            add(flag, action="append", default=[], metavar=form, help=does)

    def handle(self, *arguments: Any, **options: Any) -> None:
        if isinstance(sys.stdout, io.TextIOWrapper):  # a name the terminal cannot show is no error
            sys.stdout.reconfigure(errors="backslashreplace")
        facility = facility_named(options["facility"])
        if options["kind"] not in KINDS:
            raise CommandError(f"KIND is one of: {', '.join(KINDS)}.")
        if options["first_row"] < 0:
            raise CommandError("--first-row is a row's number, counted from 1.")
        path = options["file"]
        try:
            with path.open("rb") as file:
                data = file.read(limits.MAX_FILE_BYTES + 1)
        except OSError as error:
            raise CommandError(f"{path} cannot be read: {error.strerror}.") from None

        upload = uploads.describe(facility, None, options["kind"], path.name, data)
        upload.choices = asdict(_choices(options))
        outcome = run(upload, data, None, self._progress, store=not options["dry_run"])
        self._progress("", 0, 0)
        if options["dry_run"]:
            self._print(
                upload.kind, outcome.new if outcome.reading.problems else outcome.reading.entries
            )
        for note in outcome.reading.notes:
            self.stdout.write(f"Note: {note}")
        if outcome.reading.problems:
            raise CommandError(f"{self._complain(outcome.reading)}. Nothing was stored.")
        self.stdout.write(_summary(upload, options["dry_run"]))

    def _complain(self, reading: Reading) -> str:
        errors = [problem for problem in reading.problems if not problem.question]
        questions = [question for question in reading.questions if not question.answer]
        for error in errors:
            self.stderr.write(str(error))
        for question in questions:
            self.stderr.write(f"Question: {question.text}")
            for value, label, evidence in question.options:
                answer = shlex.quote(f"{question.key}={value}")
                self.stderr.write(f"  --answer {answer}  {label}{evidence and f': {evidence}'}")
        counts = [_count(len(errors), "error", "errors")] * bool(errors)
        counts += [_count(len(questions), "question", "questions") + " to answer"] * bool(questions)
        return " and ".join(counts)

    def _progress(self, doing: str, done: int, total: int) -> None:
        if self.stderr.isatty():
            count = f": {done:,} of {total:,}" if total else ""
            self.stderr.write(f"{doing + count:<50}", style_func=str, ending="\r")

    def _print(self, kind: str, entries: list[Entry]) -> None:
        given = {name for entry in entries for name in entry.record}
        names = [each.name for each in KINDS[kind].fields if each.name in given]
        table = csv.writer(self.stdout, lineterminator="\n")
        if entries:
            table.writerow(["row", *names])
        for entry in entries:
            values = (entry.record.get(name, "") for name in names)
            place = f"{entry.table.name}!{entry.row}" if entry.table.name else entry.row
            table.writerow([place, *(v if isinstance(v, str) else json.dumps(v) for v in values)])


def _choices(options: dict[str, Any]) -> Choices:
    return Choices(
        sheet=options["sheet"],
        first_row=options["first_row"],
        answers=dict(_pair(text, first=True) for text in options["answer"]),
        encoding=options["encoding"],
        date_order=options["date_order"],
        decimal_mark=options["decimal_mark"],
        columns={fold(name): value for name, value in map(_pair, options["column"])},
        column_units={fold(name): value for name, value in map(_pair, options["column_unit"])},
        defaults=dict(map(_pair, options["set"])),
        keep_overlaps=options["keep_overlaps"],
    )


def _count(number: int, one: str, many: str) -> str:
    return f"{number:,} {one if number == 1 else many}"


def _summary(upload: Import, dry_run: bool) -> str:
    new, left_out = _count(upload.report["new"], "entry", "entries"), upload.report["left_out"]
    rest = f"; {left_out:,} already there" if left_out else ""
    return f"Would add {new}{rest}. Nothing was stored." if dry_run else f"Added {new}{rest}."
