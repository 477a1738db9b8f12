"""The rows of the tables of ingredients: a name, a CAS number and a share by weight."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from records.data_sheets.reading.amounts import AMOUNT, Amount, read_amount
from records.data_sheets.reading.found import Ingredient
from records.data_sheets.reading.lines import Line, Piece, source
from records.data_sheets.reading.tables import CAS, Table, tables_of

_SHARE = re.compile(rf"(?i)(?<![^\s(\[:])({AMOUNT})(?: ?(?:wt\.? ?)?%)?(?![^\s*)\]])")
_OTHER_UNIT = re.compile(r"(?i)\s?(ppm|ppb|mg|mm|lbs?\b|kg|g/|°|hpa|mppcf|f/cc|% ?(by )?\(?v)")
_SHARE_LABEL = re.compile(
    r"(?i)(concentration|percent|weight|content|amount|%)[^\t\d]{0,16}\t?[: ]*$"
)
_SECRET = re.compile(
    r"(?i)(^|\t)\W?(proprietary|trade secret|confidential|mixture|not (avail|appli|assig|discl|estab)\w*"
    r"|unknown|none|n/?\.?[ae]\.?|ts|cbi|-+)\W?(\t|$)"
)
_LABEL = re.compile(
    r"(?i)\(?\b(c\.?a\.?s\.?|ec|einecs|index|reach|reg)\b[-. ]*(number|no|nr|rn|#)?[.:) ]*([\d-]+\w*\W*|$)"
    r"|^(chemical |ingredient |substance )?name ?:"
)
_MOST_LINES_APART = 6


def _checked(text: str) -> str:
    """The number in its usual form, or nothing if a digit of it is wrong."""
    digits = re.sub(r"[- ]", "", text).lstrip("0")
    if not digits.isdecimal() or not 5 <= len(digits) <= 10:
        return ""
    total = sum(place * int(digit) for place, digit in enumerate(reversed(digits[:-1]), 1))
    return f"{digits[:-3]}-{digits[-3:-1]}-{digits[-1]}" if total % 10 == int(digits[-1]) else ""


@dataclass(eq=False)
class Row:
    at: int  # its place in the table's lines
    line: Line
    numbers: list[str]  # CAS numbers as printed
    shares: list[tuple[Piece | None, Amount]]  # each with its heading
    name: Piece | None
    other_line: Line | None = None  # where the CAS number is on a line of its own


def _shares(
    table: Table, line: Line, text: str
) -> list[tuple[Piece | None, Amount, re.Match[str]]]:
    apart, within = [], []
    for match in _SHARE.finditer(text):
        amount, piece = read_amount(match[1]), line.piece(*match.span())
        before, after = text[: match.start()].rstrip("([ "), text[match.end() :]
        if not amount or _OTHER_UNIT.match(after) or max(end or 0 for end in amount) > 100:
            continue
        starts_cell = not before or before[-1] in "\t\0"
        ends_cell = not after.strip("*)] ") or after.lstrip("*)] ")[0] in "\t\0"
        if table.shares:
            heading = table.heading_of(piece)
            # "1 2.5" and "10 20" are what is left of a figure or a range that was scanned badly.
            is_broken = re.search(r"[\d.,<>\ufffd-]$", before) or re.match(r" [-\d.,\ufffd]", after)
            if heading and starts_cell and ends_cell:
                apart.append((heading, amount, match))
            elif (
                heading
                and not is_broken
                and piece.gap_to(heading) < 0
                and (starts_cell or (ends_cell and (amount.is_range or "%" in match[0])))
                and (amount.is_range or "%" in match[0] or "\0" in before)
            ):
                within.append((heading, amount, match))
        elif not table.others and ends_cell:
            is_labelled = _SHARE_LABEL.search(before) and not re.search(
                r"(?i)molecular|vol|voc|limit", before
            )
            if is_labelled or ("%" in match[0] and (starts_cell or "\0" in text)):
                apart.append((None, amount, match))
    return apart or within


def _name(table: Table, line: Line, text: str) -> Piece | None:
    """Of what is left on the line, the words under the heading of names, or else the first."""
    found = []
    for match in re.finditer(r"[^\t\0]+", text):
        name = _LABEL.sub("", match[0]).strip(" :;*(").removeprefix("- ").removesuffix(" -")
        is_name = re.search(r"[A-Za-z]{3}", name) and not re.search(
            r"\bH\d{3}\b|\b(ppm|TLV|PEL|TWA|STEL)\b|mg/m", name
        )
        if is_name and not _SECRET.fullmatch(name) and not _SHARE_LABEL.fullmatch(name):
            start = match.start() + max(0, match[0].find(name))
            found.append(line.piece(start, match.end())._replace(text=name))
    if table.name is None:
        return found[0] if found else None
    heading = table.name
    words = [*table.others, *table.shares]
    under = [
        each
        for each in found
        if min(words, key=each.gap_to).gap_to(heading) < 0 or each.gap_to(heading) < 0
    ]
    return under[0] if under else None


def _blanked(text: str, matches: Sequence[re.Match[str]]) -> str:
    for match in matches:
        text = text[: match.start()] + "\0" * len(match[0]) + text[match.end() :]
    return text


def _row(table: Table, at: int) -> Row:
    line = table.lines[at]
    numbers = [each for each in CAS.finditer(line.text) if sum(map(str.isdigit, each[0])) > 3]
    text = _blanked(line.text, numbers)
    shares = _shares(table, line, text)
    name = _name(table, line, _blanked(text, [each[2] for each in shares]))
    return Row(at, line, [each[0] for each in numbers], [each[:2] for each in shares], name)


def _pair_lines(rows: list[Row]) -> list[Row]:
    """Join each CAS number on a line of its own to its share, if the table leaves one way to."""
    marked = [row for row in rows if row.numbers or row.shares]
    alone = [n for n, row in enumerate(marked) if not row.shares]

    def partner(n: int, step: int) -> Row | None:
        other = marked[n + step] if 0 <= n + step < len(marked) else None
        if not other or other.numbers or _SECRET.search(other.line.text.split("\t")[0]):
            return None
        return other if abs(other.at - marked[n].at) <= _MOST_LINES_APART else None

    steps = [step for step in (-1, 1) if all(partner(n, step) for n in alone)]
    if len(steps) == 2 and not any(marked[n].name for n in alone):
        steps = [-1]  # a bare number stands under its name, and never over it
    if len(steps) != 1:
        return marked
    pairs = [(marked[n], marked[n + steps[0]]) for n in alone]
    for number, row in pairs:
        row.numbers, row.other_line = number.numbers, number.line
        row.name = row.name or number.name
        number.name = None
    return [row for row in marked if row.shares]


def _whole_name(row: Row, rows: Sequence[Row]) -> str:
    """With the lines that it runs over, under the row or on both sides of its middle."""

    def is_free(n: int) -> bool:
        return 0 <= n < len(rows) and bool(rows[n].name) and not (rows[n].numbers or rows[n].shares)

    parts = [row.name] if row.name else []
    if is_free(row.at - 1) and (
        row.line.follows(rows[row.at - 1].line, 0.8) or (not parts and row.other_line is None)
    ):
        parts.insert(0, rows[row.at - 1].name)  # type: ignore[arg-type]
    elif not parts:
        first = row.at - 2 if row.other_line and row.other_line.down < row.line.down else row.at - 1
        parts = [rows[first].name] if is_free(first) else []  # type: ignore[list-item]
    for n in range(row.at + 1, row.at + 3):
        more = rows[n].name if is_free(n) and parts else None
        if not more or not rows[n].line.follows(rows[n - 1].line, 1.35):
            break
        is_centred = abs(more.left + more.right - parts[0].left - parts[0].right) < 8
        is_next_row = (
            n + 1 < len(rows)
            and rows[n + 1].line.follows(rows[n].line, 0.8)
            and not rows[n].line.follows(rows[n - 1].line, 0.8)
        )
        if (
            is_next_row
            or not (abs(more.left - parts[0].left) < 3 or is_centred)
            or re.search(r"[*\[]|^.{60}", more.text)
            or ":" in rows[n].line.text.split("\t")[0]
        ):
            break
        parts.append(more)
    return re.sub(r"(?<=\w-) ", "", " ".join(each.text for each in parts))[:200]


def _is_unnumbered_ingredient(table: Table, row: Row, marked: Sequence[Row]) -> bool:
    if not (table.has_cas and table.shares and row.name) or re.match(
        r"(?i)total|voc\b", row.name.text
    ):
        return False
    return bool(_SECRET.search(row.line.text)) or any(
        other.numbers
        and other.name
        and abs(other.at - row.at) <= 2
        and abs(other.name.left - row.name.left) < 3
        for other in marked
    )


def _amount(table: Table, row: Row, column: Piece | None) -> Amount | None:
    amounts = [amount for heading, amount in row.shares if column is None or heading == column]
    if table.has_ends:
        ends = [each.high for each in amounts if each.high is not None]
        is_last = row.shares and row.shares[-1][0] != min(
            table.shares[-2:], key=lambda each: each.left
        )
        return (
            Amount(min(ends) if len(ends) == 2 else None, max(ends)) if ends and is_last else None
        )
    if len(set(amounts)) != 1:
        return None
    return (
        Amount(None, amounts[0].high)
        if table.is_upper_bound and not amounts[0].is_range
        else amounts[0]
    )


def _read(table: Table, column: Piece | None = None) -> list[tuple[Ingredient, Decimal]]:
    """Each ingredient, with the least that there can be of it."""
    rows = [_row(table, at) for at in range(len(table.lines))]
    marked = [row for row in rows if row.numbers] if table.is_by_colour else _pair_lines(rows)
    # A share may belong to a number that found none, and is then no ingredient of its own.
    has_strays = any(not row.shares for row in marked)
    found = []
    for row in marked:
        if not row.numbers and not (
            _is_unnumbered_ingredient(table, row, marked)
            and (not has_strays or _SECRET.search(row.line.text))
        ):
            continue
        amount = _amount(table, row, column)
        if column and not amount and row.shares:
            continue  # it is only in another colour
        numbers = {_checked(each) for each in row.numbers}
        cas = numbers.pop() if len(numbers) == 1 else ""
        name = _whole_name(row, rows)
        if not (cas or (name and amount)):
            continue
        top = "" if amount is None else f"{100 if amount.high is None else amount.high}"
        ingredient: Ingredient = {
            "name": name or f"CAS {cas}",
            "cas": cas,
            "percent": top,
            "is_range": bool(amount and amount.is_range),
            **source(
                *sorted(
                    filter(None, (row.line, row.other_line)),
                    key=lambda each: (each.page, each.down),
                )
            ),
        }
        found.append((ingredient, (amount and amount.low) or Decimal(0)))
    return found


def _merged(
    tables: Sequence[Table], later: Sequence[Table], column: str | None, doubts: list[str]
) -> list[Ingredient]:
    found: list[Ingredient] = []
    least = Decimal(0)
    for table in tables:
        heading = next((each for each in table.shares if each.text == column), None)
        if table.is_by_colour and heading is None:
            continue
        known = {(each["cas"] or each["name"], each["percent"]) for each in found}
        for each, low in _read(table, heading):
            if (each["cas"] or each["name"], each["percent"]) not in known:
                found.append(each)
                least += low
    if least > 105:
        doubts.append("The ingredients' shares add up to more than the whole, so none is used.")
        found = [{**each, "percent": ""} for each in found]
    for each in (each for table in later for each, _ in _read(table)):
        same = [other for other in found if other["cas"] == each["cas"] and other["percent"]]
        if not each["cas"] or not each["percent"]:
            continue
        if not same:
            found.append(each)
        elif Decimal(each["percent"]) > sum(Decimal(other["percent"]) for other in same):
            doubts.append(
                f"Page {each['page']} gives more {same[0]['name']} than the table of ingredients"
                f" does: “{each['line']}”. Which is right?"
            )
    with_share = {each["cas"] for each in found if each["percent"]}
    kept = [each for each in found if each["percent"] or each["cas"] not in with_share]
    return list({(each["cas"], each["percent"] and each["line"]): each for each in kept}.values())


def ingredients(lines: Sequence[Line], doubts: list[str]) -> list[tuple[str, list[Ingredient]]]:
    """One list with no heading or, where the table has a column for each colour, one for each.

    Some pollutants are named only among the regulations, and are added from there.
    """
    tables = list(tables_of(lines))
    main = [each for each in tables if each.section == "composition" or each.is_by_colour]
    later = [
        each
        for each in tables
        if each.section in ("regulations", "notes") and each.shares and each not in main
    ]
    if not any(each.shares and each.has_cas for each in main):
        main += [
            each
            for each in tables
            if each.shares and each.has_cas and each.section in ("", "identity", "hazards")
        ]
    columns = dict.fromkeys(
        each.text for table in main if table.is_by_colour for each in table.shares
    )
    return [(each or "", _merged(main, later, each, doubts)) for each in columns or [None]]
