"""Made-up files, and what the sample logs hold."""

import io
import shutil
import subprocess
from pathlib import Path

import pytest
import xlsxwriter

SAMPLES = Path(__file__).parent / "samples"
LEDGERS = Path(__file__).parent / "ledgers-and-loggers"
GOOD_SAMPLES = sorted(
    path.name for path in SAMPLES.glob("[a-z]*") if path.name != "four-errors.csv"
)
HEADER = "date,operation,material,quantity,unit\n"
FIVE_ENTRIES = [
    ("2025-03-03", "booth-1", "grey-enamel", 40, "gal"),
    ("2025-03-03", "booth-1", "water-primer", 31.5, "gal"),
    ("2025-03-04", "booth-1", "grey-enamel", 35, "gal"),
    ("2025-03-04", "booth-1", "xylene", 1.5, "gal"),
    ("2025-03-13", "booth-1", "grey-enamel", 1250.25, "gal"),
]


def workbook(sheets, finish=None, **options):
    """`sheets` maps names to rows. A (value, format) cell gets that number format."""
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"default_date_format": "m/d/yy", **options}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for at, row in enumerate(rows):
                for column, cell in enumerate(row):
                    value, code = cell if isinstance(cell, tuple) else (cell, None)
                    sheet.write(at, column, value, code and book.add_format({"num_format": code}))
        if finish:
            finish(book)
    return out.getvalue()


def saved_by_libreoffice(workbooks, extension, folder):
    """Each xlsx workbook, opened in LibreOffice and saved again."""
    office = shutil.which("soffice")
    if not office:
        pytest.skip("LibreOffice is not installed")
    for name, data in workbooks.items():
        (folder / f"{name}.xlsx").write_bytes(data)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [office, profile, "--headless", "--convert-to", extension, "--outdir", folder / "out"]
    subprocess.run([*command, *folder.glob("*.xlsx")], check=True, capture_output=True)
    return {name: (folder / "out" / f"{name}.{extension}").read_bytes() for name in workbooks}


def sample(name):
    return (SAMPLES / name).read_bytes()


def stored_usage(plant):
    return [
        (str(u.date), u.operation.code, u.material.code, u.quantity, u.unit)
        for u in plant.records("usage").filter(voided=False)
    ]


def add_devices(plant):
    for code, kind in (("rto", "catalytic"), ("bed", "recovery")):
        plant.add(
            "control-devices",
            code=code,
            name=code.upper(),
            kind=kind,
            operations=[],
            in_service_from="2020-01-01",
        )
    return plant
