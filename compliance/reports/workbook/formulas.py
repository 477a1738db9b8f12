"""Pieces of formulas that every measure uses."""

from compliance.reports.workbook.grid import Col
from compliance.results.reader import Result
from compliance.statuses import STATUSES


def settled(cell: str) -> str:
    """To 12 significant digits, which drops the noise of unit conversions."""
    return f"IF({cell}=0,0,ROUND({cell},11-INT(LOG10(ABS({cell})))))"


def needing(cells: str, formula: str) -> str:
    """Blank unless all these are numbers: unknown is never zero."""
    known = ",".join(f"ISNUMBER({each})" for each in cells.split())
    return f'IF(AND({known}),{formula},"")'


def _agrees(name: str) -> str:
    ours, theirs = f"{{stored_{name}}}", f"{{{name}}}"
    close = f"ABS({theirs}-{ours})<=1E-9*MAX(1,{ours})"
    return f"IF(COUNT({theirs},{ours})=2,{close},COUNT({theirs},{ours})=0)"


COMPARISON = [
    Col("stored_value", "Stored result", stored=True),
    Col("stored_limit", "Stored limit", stored=True),
    Col("stored_status", "Stored status", stored=True),
    Col(
        "agrees",
        "Agrees",
        f'IF(AND({{status}}={{stored_status}},{_agrees("value")},{_agrees("limit")}),"yes","NO")',
        8,
    ),
]
RECORD = [
    Col("id", "Stored record", stored=True),
    Col("sha256", "Its SHA-256", width=66, stored=True),
]


def stored(result: Result, symbols: tuple[str, ...] = ()) -> dict[str, object]:
    """The stored figures. They also show in the formulas' cells until those are worked out."""
    shown: dict[str, object] = {name: result.outcome.symbols.get(name) for name in symbols}
    shown |= {"value": result.value, "limit": result.limit, "status": STATUSES[result.status]}
    kept = {f"stored_{name}": each for name, each in shown.items()}
    return shown | kept | {"id": result.pk, "sha256": result.sha256}
