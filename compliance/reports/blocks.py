"""A report's content, apart from its form. The page and the PDF both draw these."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, ClassVar, NamedTuple

from compliance.results.charts import chart
from vocrules import Step


class Cell(NamedTuple):
    text: str
    url: str = ""
    status: str = ""  # draws it as a status
    below: str = ""  # a second, quieter line
    action: str = ""  # the words of a link that only staff see, and no PDF
    action_url: str = ""


class Column(NamedTuple):
    heading: str
    width: float  # a share of the PDF's table
    numeric: bool = False


class Block:
    template: ClassVar[str]


@dataclass
class Text(Block):
    template = "reports/blocks/text.html"
    text: str
    quiet: bool = False


@dataclass
class Heading(Block):
    template = "reports/blocks/heading.html"
    text: str


@dataclass
class Table(Block):
    template = "reports/blocks/table.html"
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell | str]]

    @property
    def cells(self) -> list[list[tuple[Column, Cell]]]:
        return [
            [
                (column, Cell(cell) if isinstance(cell, str) else cell)
                for column, cell in zip(self.columns, row, strict=True)
            ]
            for row in self.rows
        ]


class Bar(NamedTuple):
    label: str
    status: str
    value: Decimal | None
    limit: Decimal | None


@dataclass
class Chart(Block):
    template = "reports/blocks/chart.html"
    label: str
    unit: str
    bars: Sequence[Bar]

    @property
    def for_page(self) -> dict[str, Any]:
        """As `static/js/charts.js` takes it."""

        return chart([bar.label for bar in self.bars], self.bars, self.unit)


@dataclass
class Workings(Block):
    template = "reports/blocks/workings.html"
    steps: Sequence[Step]


@dataclass
class Folded(Block):
    """Opens on a click on the page. The PDF prints it all, under the title if `titled`."""

    template = "reports/blocks/folded.html"
    title: str
    blocks: Sequence[Block]
    titled: bool = True


class Section(NamedTuple):
    id: str
    title: str
    blocks: Sequence[Block]


class Document(NamedTuple):
    title: str
    when: str
    facility: str
    facts: Sequence[tuple[str, str]]
    status: str
    verdict: str
    sentences: Sequence[str]
    coverage: str  # what the status is about
    is_provisional: bool
    summary: Sequence[Section]  # what the first page is for
    details: Sequence[Section]
