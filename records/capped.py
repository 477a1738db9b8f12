"""Reading a stranger's file in a child process, under a cap on time and memory.

A small damaged file can make a native reader abort, spin or ask for gigabytes, and that must not
take the server down.
"""

import subprocess
import sys
from contextlib import suppress
from pathlib import Path


class TooSlow(Exception):
    pass


class Crashed(Exception):
    pass


def run_child(module: str, data: bytes, seconds: float) -> bytes:
    """What the module writes when given the file on its standard input."""
    try:
        child = subprocess.run(  # a fixed command; the file is its input
            [sys.executable, "-m", module],
            input=data,
            capture_output=True,
            cwd=Path(__file__).parents[1],
            timeout=seconds,
            check=False,
        )
    except subprocess.TimeoutExpired:
        raise TooSlow from None
    if child.returncode:
        raise Crashed
    return child.stdout


def cap_memory(most_bytes: int) -> None:
    """For the child to call before it reads. Windows and macOS have no such cap."""
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):  # macOS refuses, and so does a lower hard limit
            resource.setrlimit(resource.RLIMIT_AS, (most_bytes, most_bytes))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
