import json
from decimal import Decimal
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser

from records.data_sheets import questions
from records.data_sheets.reading import limits, read_sheet
from records.data_sheets.reading.found import Reading
from vocrules.arithmetic import plain


def _fraction(percent: str) -> str:
    return plain(Decimal(percent) / 100, 30)


def _as_printed(reading: Reading, column: str | None) -> dict[str, Any]:
    ingredients, asked = reading["ingredients"], []
    if columns := dict(reading["columns"]):
        column = column or next(iter(columns))
        asked.append(
            f"The sheet has ingredients for each of {', '.join(columns)}. These are for {column};"
            " --column chooses another."
        )
    if column is not None:
        if column not in columns:
            raise CommandError(f"The sheet's columns are: {', '.join(columns) or 'none'}.")
        ingredients = columns[column]
    found: dict[str, Any] = {name: each["text"] for name, each in reading["identity"].items()}
    if density := reading["density"]:
        found["density"] = {"value": density["value"], "unit": density["unit"]}
    found["voc"] = [
        {"value": each["value"], "unit": each["unit"], "basis": each["basis"]}
        for each in reading["voc"]
    ]
    found |= {name: _fraction(each["value"]) for name, each in reading["shares"].items()}
    found["ingredients"] = [
        ({"cas": each["cas"]} if each["cas"] else {})
        | {"name": each["name"], "weight_fraction": _fraction(each["percent"])}
        for each in ingredients
        if each["percent"]
    ]
    asked += questions.cautions(reading, ingredients) + questions.for_supplier(reading, ingredients)
    return found | {"questions": asked}


class Command(BaseCommand):
    help = "Print what a data sheet (PDF) says, as JSON. Nothing is stored."
    requires_system_checks: list[str] = []

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--column", help="where the sheet has ingredients for several colours")

    def handle(self, *arguments: Any, file: Path, column: str | None, **options: Any) -> None:
        try:
            with file.open("rb") as opened:
                reading = read_sheet(opened.read(limits.MAX_FILE_BYTES + 1))
        except OSError as error:
            raise CommandError(f"{file} cannot be opened: {error.strerror}.") from None
        except limits.Unreadable as error:
            raise CommandError(str(error)) from None
        self.stdout.write(json.dumps(_as_printed(reading, column), indent=2))
