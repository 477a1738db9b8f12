"""What can be wrong with a file, said so that its owner can mend it."""

from collections.abc import Iterable
from dataclasses import dataclass


class ReadError(ValueError):
    """A file or a cell that cannot be read, and what to do about it."""

    def __init__(self, message: str, remedy: str = "") -> None:
        super().__init__(message, remedy)
        self.message = message
        self.remedy = remedy

    def __str__(self) -> str:
        return f"{self.message} {self.remedy}".strip()


@dataclass(frozen=True, slots=True)
class Problem:
    """An error with its place. Rows are numbered as a spreadsheet program shows them."""

    message: str
    remedy: str = ""
    row: int | None = None
    column: str = ""
    sheet: str = ""
    question: str = ""  # the key of the question that it stands for, if it is no error

    def __str__(self) -> str:
        where = place(self.sheet, self.row, self.column)
        said = f"{self.message} {self.remedy}".strip()
        return f"{where}: {said}" if where else said


def place(sheet: str, row: int | None, column: str = "") -> str:
    parts = (sheet and f"sheet {sheet}", row and f"row {row}", column and f"column {column}")
    text = ", ".join(part for part in parts if part)
    return text[:1].upper() + text[1:]


def quoted(text: str) -> str:
    """A cell as a message shows it: short, however long the cell is."""
    return f'"{text}"' if len(text) <= 60 else f'"{text[:57]}..."'


def listed(items: Iterable[object], most: int = 10) -> str:
    texts = [str(item) for item in items]
    more = f" and {len(texts) - most:,} more" if len(texts) > most else ""
    return ", ".join(texts[:most]) + more


def row_list(numbers: Iterable[int], most: int = 20) -> str:
    """As in "rows 2-6, 9"."""
    runs: list[list[int]] = []
    for number in sorted(set(numbers)):
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    texts = [str(first) if first == last else f"{first}-{last}" for first, last in runs]
    return f"{'row' if runs[0][0] == runs[-1][1] else 'rows'} {listed(texts, most)}"
