"""Finds the tables of ingredients: their headings, and the lines under them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from records.data_sheets.reading.lines import Line, Piece

# With the digits that a scan mistakes, so that a garbled number is noticed.
CAS = re.compile(r"(?<![\w.,])(?<!\d-)[\dOIlS]{2,10} ?- ?[\dOIlS]{2} ?- ?[\dOIlS](?![\w]|[-.,]\d)")
_CAS_HEADING = re.compile(r"(?i)\bc\.? ?a\.? ?s\b|\bcas(no|rn|#)|identifiers?\b|identification")
_NAME_HEADING = re.compile(
    r"(?i)\b(name|component|ingredient|chemical|substance|material|description)"
)
_SHARE_WORD = r"(?:%|\(%\)|\[%\]|percent(?:age)?|weight|wt\.?|w/w|wt/wt|concentration|conc\.?|content|amount|quantity|proportion|range)"
_SHARE_HEADING = re.compile(
    rf"(?i)(?<![a-z]){_SHARE_WORD}(?:[-/ (\[]{{0,2}}(?:by |in |is )?(?:{_SHARE_WORD}|mass|less than)[)\]*]*)*(?![a-z])"
)
_NOT_A_SHARE = re.compile(
    r"(?i)threshold|minimis|limit|element|\bvol(ume)?\b|v/v|\b[lu]el\b|\brq\b|ppm|mg/|molecular"
    r"|reportable|specific|\blbs?\b|pounds|\btpq\b|cut.?off"
)
_END = re.compile(r"(?i)\b(min(imum)?|max(imum)?|low(er)?|upper|high|from|to|less than)\b")


@dataclass
class Table:
    section: str
    shares: list[Piece] = field(default_factory=list)  # headings over shares by weight
    others: list[Piece] = field(default_factory=list)  # every other word of the headings
    name: Piece | None = None
    has_cas: bool = True
    has_ends: bool = False  # the shares are in a column of least and a column of most
    is_upper_bound: bool = False
    is_by_colour: bool = False  # each of `shares` is another product
    lines: list[Line] = field(default_factory=list)

    def heading_of(self, cell: Piece) -> Piece | None:
        """The heading of shares that it stands under, if no other heading is nearer."""
        nearest = min([*self.shares, *self.others], key=cell.gap_to)
        is_near = cell.gap_to(nearest) < 5 * cell.height
        return nearest if is_near and nearest in self.shares else None


def _could_be_heading(line: Line) -> bool:
    is_prose = any(len(cell.text.split()) > 9 for cell in line.cells)
    has_value = re.search(r"(?i)(:\s*\S|(^|\t)[<>≤≥]? ?[\d.]+( ?- ?[\d.]+)? ?%?(\t|$))", line.text)
    is_codes = _CAS_HEADING.search(line.text) and len(line.cells) > 3
    return not (
        is_prose or CAS.search(line.text) or line.is_heading or (has_value and not is_codes)
    )


def _block(lines: Sequence[Line], n: int) -> list[Line]:
    """A line of headings, with the lines over and under it that belong to them."""
    block = [lines[n]]
    for step in (-1, 1):
        for m in (n + step, n + 2 * step):
            if not 0 <= m < len(lines) or not _could_be_heading(lines[m]):
                break
            upper, lower = sorted((m, m - step))
            if not lines[lower].follows(lines[upper], 1.6):
                break
            block.append(lines[m])
    return sorted(block, key=lambda each: each.down)


def _table_at(lines: Sequence[Line], n: int) -> Table | None:
    line = lines[n]
    kinds = [each.search(line.text) for each in (_CAS_HEADING, _NAME_HEADING, _SHARE_HEADING)]
    if not any(kinds) or not _could_be_heading(line) or (len(line.cells) < 2 and not all(kinds)):
        return None
    block = _block(lines, n)
    text = "\t".join(each.text for each in block)
    if sum(bool(each.search(text)) for each in (_CAS_HEADING, _NAME_HEADING, _SHARE_HEADING)) < 2:
        return None
    table = Table(line.section, has_cas=bool(_CAS_HEADING.search(text)))
    # A caption or a sentence beside the headings is over no column.
    cells = [cell for each in block for cell in each.cells if each is line or len(cell.text) < 32]
    for each in block:
        for match in _SHARE_HEADING.finditer(each.text):
            piece = each.piece(*match.span())
            column = [cell for cell in cells if cell.gap_to(piece) < 0]
            is_placed = any(
                cell.down == each.cells[n].down for cell in column for n in range(len(each.cells))
            )
            is_alone = each is line and len(line.cells) == 1
            words = piece.text if is_alone else " ".join(cell.text for cell in column)
            if is_placed and not _NOT_A_SHARE.search(words):
                table.shares.append(piece)
                table.is_upper_bound |= bool(re.search(r"(?i)less than|\bmax|<|up to", words))
    ends = [
        cell
        for cell in cells
        if _END.search(cell.text) and not _NOT_A_SHARE.search(cell.text) and len(cell.text) < 16
    ]
    if table.shares and len(ends) == 2 and ends[0].down == ends[1].down:
        table.shares, table.has_ends = [*table.shares, *ends], True
    if kinds[0] and re.search(
        r"(?i)(codes?|colou?rs?)\b.{0,20}% ?by ?w|% ?by ?w.{0,20}(code|colou?r)",
        " ".join(each.text for each in lines[max(0, n - 2) : n]),
    ):
        cas = line.piece(*kinds[0].span())
        after = [cell for cell in line.cells if cell.left > cas.right]
        if after and not any(_SHARE_HEADING.search(cell.text) for cell in after):
            table.shares, table.is_by_colour = after, True
    table.others = [
        word
        for each in block
        for word in each.words
        if any(cell.gap_to(word) < 0 and abs(cell.down - word.down) < 3 for cell in cells)
        and all(word.gap_to(share) >= 0 for share in table.shares)
    ]
    names = [cell for cell in cells if _NAME_HEADING.search(cell.text)]
    table.name = next((cell for cell in names if cell in line.cells), names[0] if names else None)
    return table


def tables_of(lines: Sequence[Line]) -> Iterator[Table]:
    """A table runs on over page breaks, to the next headings or the end of its section."""
    lines = [
        each
        for each in lines
        if not each.is_running or CAS.search(each.text) or _CAS_HEADING.search(each.text)
    ]
    table, headed_at = Table(""), -9
    for n, line in enumerate(lines):
        # The second line of a block of headings starts no second table.
        is_same_block = (
            n - headed_at <= 2
            and all(map(_could_be_heading, lines[headed_at : n + 1]))
            and line.follows(lines[n - 1], 1.6)
        )
        headed = None if is_same_block and table.shares else _table_at(lines, n)
        if headed or line.is_heading:
            yield table
            table, headed_at = headed or Table(line.section), n if headed else -9
        else:
            table.lines.append(line)
    yield table
