import argparse
import compileall
import os
import platform
import tempfile
from pathlib import Path

from benchmarks.speed import closing, serving, spreadsheet
from benchmarks.speed.sites import Bench
from tests.processes import ROOT

PARTS = {
    "spreadsheet": spreadsheet.compare,
    "scale": closing.scale,
    "workers": closing.workers,
    "permit": closing.permit,
    "night": closing.night,
    "pages": serving.pages,
    "clients": serving.clients,
}


def main() -> None:
    parser = argparse.ArgumentParser(
        prog="python -m benchmarks.speed",
        description="Builds made-up plants in scratch databases and prints each figure."
        " It needs LibreOffice, redis-server and a PostgreSQL server (CI_DATABASE_URL).",
    )
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}; by default all")
    names = parser.parse_args().parts or list(PARTS)
    if unknown := set(names) - set(PARTS):
        parser.error(f"no such part: {', '.join(unknown)}")
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
    for package in ROOT.glob("*/__init__.py"):
        compileall.compile_dir(package.parent, quiet=1)  # as an install does
    with tempfile.TemporaryDirectory() as folder, Bench(Path(folder)) as bench:
        for name in names:
            print(f"\n{name}", flush=True)
            PARTS[name](bench)


main()
