from datetime import date
from decimal import Decimal

import pytest

from facilities import formatting


@pytest.mark.parametrize(
    ("number", "shown"),
    [
        ("3.116571", "3.117"),
        ("12345.6", "12,346"),
        ("9999.6", "10,000"),
        ("0.000123456", "0.0001235"),
        ("0", "0"),
        ("1E+3", "1,000"),
    ],
)
def test_a_figure_has_four_digits_or_all_its_whole_ones(number, shown):
    assert formatting.figure(Decimal(number)) == shown


def test_a_value_never_looks_equal_to_a_limit_that_it_is_over():
    assert formatting.beside(Decimal("3.500001"), Decimal("3.5")) == "3.500001"
    assert formatting.limit_figure(Decimal("3.0")) == "3.0"
    assert formatting.limit_figure(Decimal("0.1806989247"), Decimal("0.180701")) == "0.180699"


def test_a_period_is_named_as_people_say_it():
    first = date(2025, 3, 1)
    named = [formatting.span(first, first.replace(day=day)) for day in (1, 9, 31)]
    assert named == ["Mar 1, 2025", "Mar 1–9, 2025", "March 2025"]
