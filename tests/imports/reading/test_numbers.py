from decimal import Decimal

import pytest

from records.imports.reading.numbers import read_number
from records.imports.reading.problems import ReadError

from ..files import HEADER
from .plant import notes, read, refusal, usage


def column(*quantities, separator=","):
    rows = ('2025-03-03,booth-1,xylene,"{}",gal'.replace(",", separator) for _ in quantities)
    return HEADER.replace(",", separator) + "\n".join(rows).format(*quantities)


@pytest.mark.parametrize(
    ("text", "mark", "number", "unit"),
    [
        ("1,250.25", ".", "1250.25", ""),
        ("1.250,25", ",", "1250.25", ""),
        ("1\u00a0250,25 L", ",", "1250.25", "L"),
        ("1’250.5", ".", "1250.5", ""),
        (".5qt", ".", "0.5", "qt"),
        ("31 1/2 gal", ".", "31.5", "gal"),
        ("1-1/2", ".", "1.5", ""),
        ("1250¼ gal", ".", "1250.25", "gal"),
        ("½", ",", "0.5", ""),
        ("4.0E+01", ".", "40", ""),
        ("４０", ".", "40", ""),
        ("(5)", ".", "-5", ""),
        ("5-", ".", "-5", ""),
        ("−5", ".", "-5", ""),
        ("1450 °F", ".", "1450", "°F"),
        ("27 %", ".", "27", "%"),
    ],
)
def test_numbers_are_read_as_people_write_them(text, mark, number, unit):
    assert read_number(text, mark) == (Decimal(number), unit)


@pytest.mark.parametrize(
    "text",
    [
        *("NaN", "Infinity", "n/a", "about 40", "< 250", "10-12", "1,25,0", "1.2.3", "40 5"),
        *("311/2", "1/0", "3/4/25", "40²", "$40", "1e999", "#DIV/0!", "1_000", "2 + 3", "."),
    ],
)
def test_what_is_not_one_number_is_refused(text):
    with pytest.raises(ReadError):
        read_number(text, ".")


def test_one_value_decides_the_decimal_mark_for_its_whole_column():
    assert [entry[3] for entry in usage(column("1,250", "31,5"))] == [1.25, 31.5]
    assert [entry[3] for entry in usage(column("1,250", "31.5"))] == [1250, 31.5]
    assert usage(column("0,250"))[0][3] == 0.25


def test_an_open_decimal_mark_is_a_point_and_that_is_said():
    assert usage(column("1,250"))[0][3] == 1250
    assert "1,250 is 1250" in notes(column("1,250"))


def test_an_open_decimal_mark_between_semicolons_is_asked_for():
    (question,) = read(column("1.250", separator=";")).questions
    assert [option.label for option in question.options] == ["1.25", "1250"]
    assert usage(column("1.250", separator=";"), decimal_mark=",")[0][3] == 1250


def test_a_value_with_the_other_decimal_mark_is_refused():
    assert 'Row 4, column D (quantity): "1,5" does not fit' in refusal(column("2.5", "3.5", "1,5"))
