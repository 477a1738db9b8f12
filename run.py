#!/usr/bin/env python3
"""Run Coatledger from a clone with nothing but Python.

python3 run.py            install into .venv, migrate and serve
python3 run.py demo       serve made-up plants
python3 run.py test ...   run the tests on every core, or pass the arguments to pytest
python3 run.py help       list the other commands
"""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
STAMP = VENV / "coatledger-installed"


def main() -> None:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("Coatledger needs Python 3.11 or later; this is " + sys.version.split()[0] + ".")
    arguments = sys.argv[1:]
    if arguments[:1] in (["-h"], ["--help"]):
        print(__doc__)
        return
    if not arguments or (arguments[0].startswith("-") and arguments[0] != "--version"):
        arguments.insert(0, "serve")
    testing = arguments[0] == "test"
    install(dev=testing)
    if testing:
        os.chdir(ROOT)
        hand_over("-m", "pytest", *(arguments[1:] or ["-n", "auto"]))
    else:
        hand_over(str(ROOT / "manage.py"), *arguments)


def install(dev: bool) -> None:
    """Install on first use, and again when the pins change or the clone moves."""
    pins = b"".join((ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt"))
    wanted = hashlib.sha256(pins + bytes(ROOT)).hexdigest()
    installed = STAMP.read_text().split() if STAMP.exists() and PYTHON.exists() else []
    if wanted in installed and (not dev or "dev" in installed):
        return
    print("Installing Coatledger into .venv. This takes a minute, once.", file=sys.stderr)
    pip = prepare_pip()
    options = ["--quiet", "--disable-pip-version-check", "--constraint", "constraints.txt"]
    if not succeeds(*pip, "install", *options, "--editable", ".[dev]" if dev else "."):
        sys.exit(
            "The installation failed; see above. It needs the network. Run this again to retry."
        )
    # pip compiles the dependencies but not an editable project, and Python may be told not to.
    packages = [path.parent.name for path in ROOT.glob("*/__init__.py")]
    succeeds(str(PYTHON), "-m", "compileall", "-q", *packages, quiet=True)
    STAMP.write_text(wanted + (" dev" if dev else ""))


def prepare_pip() -> "list[str]":
    """Make the environment if need be, and return a pip command that installs into it."""
    python = str(PYTHON)
    if not PYTHON.exists():
        succeeds(sys.executable, "-m", "venv", "--clear", "--without-pip", str(VENV))
    if PYTHON.exists():
        if succeeds(python, "-m", "pip", "--version", quiet=True) or succeeds(
            python, "-m", "ensurepip", "--default-pip", quiet=True
        ):
            return [python, "-m", "pip"]
        # Debian and Ubuntu ship Python without ensurepip, but there may be a system pip.
        if succeeds(sys.executable, "-m", "pip", "--version", quiet=True):
            return [sys.executable, "-m", "pip", "--python", python]
    sys.exit(
        "Python could not make an environment in .venv. Check that you can write to this folder. "
        "On Debian or Ubuntu, first run: sudo apt install python3-venv"
    )


def succeeds(*command: str, quiet: bool = False) -> bool:
    # Never to standard output, which scripts read tokens from.
    output = subprocess.DEVNULL if quiet else sys.stderr
    return subprocess.call(command, cwd=ROOT, stdout=output, stderr=output) == 0


def hand_over(*arguments: str) -> None:
    command = [str(PYTHON), *arguments]
    if os.name != "nt":
        os.execv(command[0], command)
    # Windows has no true exec. Ctrl+C reaches the child too, so wait for it to finish.
    child = subprocess.Popen(command)
    try:
        sys.exit(child.wait())
    except KeyboardInterrupt:
        sys.exit(child.wait())


if __name__ == "__main__":
    main()
