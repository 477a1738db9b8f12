"""Finds each label of a property, and the figures that belong to it by their place."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from records.data_sheets.reading import vocabulary
from records.data_sheets.reading.lines import Line, Piece
from records.data_sheets.reading.vocabulary import AS_APPLIED, LABELS, NOT_AS_SUPPLIED, PLAIN

_BASES = vocabulary.LESS_WATER | vocabulary.ACTUAL
_TELLING = _BASES | {"weight", "volume"}  # these tell one figure of a property from another
_MOST_LINES_UNDER_A_HEADING = 8


class Token(NamedTuple):
    kind: str  # "word", "unit" or "amount"
    text: str
    cell: Piece


class Statement(NamedTuple):
    subject: str  # a key of LABELS
    words: frozenset[str]  # of the label, and those that go with this figure
    amount: str
    unit: str  # empty if none is printed
    lines: tuple[Line, ...]


def _tokens(line: Line) -> list[Token]:
    found = []
    for cell in line.cells:
        text = cell.text.lower()
        for pattern, replacement in vocabulary.REWRITES:
            text = pattern.sub(replacement, text)
        for match in vocabulary.TOKEN.finditer(text):
            kind = str(match.lastgroup)
            if kind.startswith("unit"):
                found.append(Token("unit", list(vocabulary.UNITS)[int(kind[4:])], cell))
            else:
                found.append(Token(kind, match[0], cell))
    return found


def _texts(tokens: Sequence[Token], kind: str) -> list[str]:
    return [token.text for token in tokens if token.kind == kind]


def _words(tokens: Sequence[Token]) -> set[str]:
    return set(_texts(tokens, "word"))


def _is_known(tokens: Sequence[Token], subject: str) -> bool:
    return _words(tokens) <= PLAIN | LABELS[subject] | {subject}


def _is_remark(tokens: Sequence[Token]) -> bool:
    return bool(NOT_AS_SUPPLIED.search(" ".join(_texts(tokens, "word"))))


def _first_amount(tokens: Sequence[Token], start: int = 0) -> int:
    places = (n for n in range(start, len(tokens)) if tokens[n].kind == "amount")
    return next(places, len(tokens))


def _label_start(tokens: Sequence[Token], at: int) -> int:
    """The start of its cell, or just after the figure before it."""
    start = at
    while start and tokens[start - 1].cell == tokens[at].cell:
        kinds = [each.kind for each in tokens[:start][-2:] if each.cell == tokens[at].cell]
        if kinds[-1] == "amount" or kinds == ["amount", "unit"]:
            break
        start -= 1
    return start


def _value(tokens: Sequence[Token], subject: str) -> list[Token] | None:
    """From a figure up to the next label. None if a remark says it is of something else."""
    for end, stop in enumerate(tokens):
        start = _label_start(tokens, end)
        names_another = stop.text in LABELS and "lesswater" not in _words(tokens[start:end])
        if names_another and _texts(tokens[end:], "amount") and not _is_remark(tokens[start:end]):
            return list(tokens[:start])
        if not _is_known([stop], subject):
            break
    else:
        return list(tokens)
    if not any(each.kind == "amount" and each.cell == stop.cell for each in tokens[:end]):
        # The next column's label has a value, or a colon; a remark has neither.
        is_label = ":" in stop.cell.text or tokens[-1].cell != stop.cell
        if is_label and not stop.cell.text.startswith("("):
            return list(tokens[:start])
        end = start
        if (
            tokens[end - 1].text in ("material", "coating")
            and tokens[end - 1].cell != tokens[end - 2].cell
        ):
            return list(tokens[: end - 1])  # a label whose value is a word
    elif not stop.text.isalpha() and tokens[end - 1].kind == "amount":
        return None  # the rest of a figure that was scanned badly
    remark = [each for each in tokens[end:] if each.cell == stop.cell]
    telling = {"voc": _BASES, "solids": {"max", "maximum"}}.get(subject, set())
    if _is_remark(remark) or telling & _words(remark):
        return None
    return list(tokens[:end])


def _statements(
    subject: str, label: Sequence[Token], value: Sequence[Token], lines: Sequence[Line]
) -> list[Statement]:
    """Each figure with its unit and its words, which stand before each figure or after each."""
    units = list(dict.fromkeys(_texts(label, "unit")))
    count = len(_texts(value, "amount"))
    if len(units) != count:
        if any(
            a.kind == b.kind == "amount" and a.cell == b.cell and "%" not in a.text
            for a, b in pairwise(value)
        ):
            return []  # one figure that a scan broke in two
        units = [units[0] if len(units) == 1 else ""] * count
    groups: list[list[tuple[str, str]]] = []  # the same figure in several units
    between = [_words(label)]
    for n, token in enumerate(value):
        if token.kind == "word":
            between[-1].add(token.text)
        elif token.kind == "amount":
            if not groups or between[-1] & _TELLING:
                groups.append([])
                between.append(set())
            unit = "%" if "%" in token.text else units[sum(map(len, groups))]
            until = _first_amount(value, n + 1)
            after = value[n + 1 : until if until == len(value) else n + 2]
            own_unit = next(iter(_texts(after, "unit")), unit)
            if own_unit == "%" and unit not in ("", "%") and count == 1:
                return []  # the sign begins the next label
            groups[-1].append((token.text, own_unit))
    is_before, is_after = (bool(between[n] & _TELLING) for n in (0, -1))
    if len(groups) == 1:
        words = [between[0] | between[1]]
    elif is_before != is_after:
        words = [between[0] - _TELLING | each for each in between[is_after:]]
    else:
        return []
    return [
        Statement(subject, frozenset(own), amount, unit, tuple(lines))
        for own, group in zip(words, groups, strict=False)
        for amount, unit in group
    ]


class _Finder:
    def __init__(self, lines: Sequence[Line]) -> None:
        self.lines = lines
        self.tokens = [_tokens(line) for line in lines]
        for n, tokens in enumerate(list(self.tokens)):
            if _words(tokens) & AS_APPLIED and not _texts(tokens, "amount"):
                self._drop_as_applied(n, tokens)
        for n in range(len(lines)):
            self._hand_down_units(n)
            self._name_pounds_per_gallon(n)

    def _hand_down_units(self, n: int) -> None:
        """Columns headed "lb/gal" and "g/L", or "by weight" and "by volume", hold for a row."""
        by_cell = {
            cell: [e for e in self.tokens[n] if e.cell == cell] for cell in self.lines[n].cells
        }
        headings = {
            cell: own
            for cell, own in by_cell.items()
            if own and all(e.kind == "unit" or e.text in ("by", "weight", "volume") for e in own)
        }
        if len(headings) < 2 or _texts(self.tokens[n], "amount"):
            return
        for m in range(n + 1, min(n + 1 + _MOST_LINES_UNDER_A_HEADING, len(self.lines))):
            tokens, is_row = [], len(self.lines[m].cells) == 1
            for cell in self.lines[m].cells:
                tokens += [each for each in self.tokens[m] if each.cell == cell]
                over = [each for each in headings if each.gap_to(cell) < 0]
                if len(over) == 1 and re.fullmatch(r"[<\d.,]+ ?%?", cell.text):
                    tokens += [each._replace(cell=cell) for each in headings[over[0]]]
                    is_row = True
            if not is_row or not self.lines[m].follows(self.lines[m - 1], 2.2):
                return
            self.tokens[m] = tokens

    def _name_pounds_per_gallon(self, n: int) -> None:
        """As a label of its own it means density, unless it goes on from a line about VOC."""
        tokens = self.tokens[n]
        if [e.text for e in tokens[:1]] == ["lb/gal"] and _first_amount(tokens) == 1:
            near = {word for each in self.tokens[max(0, n - 3) : n + 2] for word in _words(each)}
            if self.lines[n].section == "properties" and not near & {
                "voc",
                "solvent",
                "solids",
                "hap",
                "haps",
            }:
                tokens.insert(0, Token("word", "density", tokens[0].cell))

    def _drop_as_applied(self, n: int, heading: list[Token]) -> None:
        """Take out the figures under an "as applied" heading, or in such a column."""
        ordinary = {"data", "part", "b", "properties", "spray", "to", "use", "voc"}
        if not _words(heading) <= AS_APPLIED | PLAIN | LABELS["voc"] | ordinary:
            return
        cells = self.lines[n].cells
        applied = {each.cell for each in heading if each.text in AS_APPLIED}
        for m in range(n + 1, min(n + 1 + _MOST_LINES_UNDER_A_HEADING, len(self.lines))):
            if self.lines[m].is_heading or _words(self.tokens[m]) & vocabulary.AS_SUPPLIED:
                return
            self.tokens[m] = [
                each
                for each in self.tokens[m]
                if min(cells, key=each.cell.gap_to) not in applied
                or (each.kind != "amount" and each.cell == self.lines[m].cells[0])
            ]

    def statements(self) -> Iterator[Statement]:
        for n, tokens in enumerate(self.tokens):
            read_to = 0
            for at, token in enumerate(tokens):
                if at >= read_to and token.text in LABELS:
                    found, read_to = self._from_label(n, at)
                    yield from found

    def _from_label(self, n: int, at: int) -> tuple[list[Statement], int]:
        """What the label around a token states, and how far along the line that reaches."""
        tokens = self.tokens[n]
        _, subject, cell = tokens[at]
        start, first = _label_start(tokens, at), _first_amount(tokens, at)
        label = tokens[start:first]
        beside = [each for each in label if each.cell != cell]
        is_column = bool(LABELS.keys() & _words(beside)) and "lesswater" not in _words(beside)
        is_column |= first == len(tokens) and not (_is_known(beside, subject) or _is_remark(beside))
        if is_column:
            label, first = [each for each in label if each.cell == cell], len(tokens)
        # In a row of headings, each has its figure under it.
        is_column |= bool(start) and not _texts(tokens, "amount")
        opening = _words(tokens[:start]) if _first_amount(tokens) > start else set()
        is_cut = start and tokens[start - 1].text in opening & vocabulary.BEGINS_ANOTHER_LABEL
        if is_cut or opening & AS_APPLIED:
            return [], at
        above, below = self._wrapped(n, -1, cell, subject), self._wrapped(n, 1, cell, subject)
        label = [*above, *label, *below]
        if not _is_known(label, subject):
            return [], at
        if first == len(tokens):
            return self._under(n, cell, subject, label, is_column), at
        value = _value(tokens[first:], subject)
        if value is None:
            return [], at
        found = _statements(subject, label, value, self.lines[n : n + 1 + bool(below)])
        if subject == "voc":  # a unit beside one figure is not that of the figure under it
            found += self._under(n, cell, subject, _only_words(label), has_value=True)
        return found, first + len(value)

    def _wrapped(self, n: int, step: int, cell: Piece, subject: str) -> list[Token]:
        """The rest of a label that runs over two lines."""
        other = n + step
        if not 0 <= other < len(self.lines) or self.lines[other].is_heading:
            return []
        upper, lower = (self.lines[each] for each in sorted((n, other)))
        tokens = [each for each in self.tokens[other] if each.cell.gap_to(cell) < 0]
        if not tokens or not lower.follows(upper):
            return []
        if step < 0:
            # As in "Relative vapour" over "density", or "Max." over "VOC".
            runs_on = cell.text[0].islower() and not _texts(tokens, "amount")
            is_cut = tokens[-1].text in vocabulary.BEGINS_ANOTHER_LABEL
            return tokens if is_cut or (runs_on and len(self.lines[other].cells) == 1) else []
        if _texts(self.tokens[other], "amount") or subject in _words(tokens):
            return []
        if len(self.lines[other].cells) > 1:
            return tokens if tokens[0].cell.text[0].islower() else []
        runs_on = tokens[0].cell.text[0].islower() or tokens[0].cell.text[0] == "("
        if _is_known(tokens, subject):
            return tokens if runs_on or "lesswater" in _words(tokens) else []
        return tokens if runs_on and (_is_remark(tokens) or len(tokens) < 5) else []

    def _under(
        self,
        n: int,
        cell: Piece,
        subject: str,
        label: list[Token],
        is_column: bool = False,
        has_value: bool = False,
    ) -> list[Statement]:
        """Figures on the lines under a label, for as long as those lines say nothing else."""
        found: list[Statement] = []
        for m in range(n + 1, min(n + _MOST_LINES_UNDER_A_HEADING, len(self.lines))):
            line = self.lines[m]
            if not line.follows(self.lines[m - 1], 2.2) or line.is_running:
                break
            tokens = [each for each in self.tokens[m] if each.cell.right > cell.left]
            if is_column:
                tokens = [each for each in tokens if each.cell.gap_to(cell) < 0]
            if subject == "voc" and not has_value and "lesswater" in _words(tokens):
                tokens = [each for each in tokens if each.text != "volatile"]  # "Volatile weight"
            first = _first_amount(tokens)
            own = tokens[:first]
            names_another = LABELS.keys() & _words(own) and "lesswater" not in _words(own)
            if not tokens or names_another or subject in _words(own) or not _is_known(own, subject):
                break
            if first == len(tokens):
                label = [*label, *own]
                continue
            if _words(own) and not _words(own) & (
                _TELLING | vocabulary.AS_SUPPLIED | {"total", "value"}
            ):
                break
            if not own and m + 1 < len(self.lines) and self.lines[m + 1].follows(line, 0.8):
                own = self.tokens[m + 1]  # the figure is beside the middle of a two-line label
                if not _is_known(own, subject) or _texts(own, "amount"):
                    break
            value = _value(tokens[first:], subject)
            if value is None or (
                has_value and not is_column and not _texts([*own, *value], "unit")
            ):
                break
            if "weight" in _words(own) and "%" not in _texts([*label, *own, *value], "unit"):
                break
            has_own_basis = bool(_BASES & _words([*own, *value]))
            shared = [each for each in label if not (has_own_basis and each.text in _BASES)]
            found += _statements(subject, [*shared, *own], value, (self.lines[n], line))
            has_value = True
        return found


def _only_words(tokens: Sequence[Token]) -> list[Token]:
    return [each for each in tokens if each.kind == "word"]


def statements_of(lines: Sequence[Line]) -> list[Statement]:
    # These sections describe single ingredients, and never the product.
    return list(_Finder([each for each in lines if each.section != "exposure"]).statements())
