import pytest

from ..files import FIVE_ENTRIES, GOOD_SAMPLES, SAMPLES
from .plant import read, usage


@pytest.mark.parametrize("name", GOOD_SAMPLES)
def test_each_sample_holds_the_same_five_entries(name):
    expected = list(FIVE_ENTRIES)
    if name == "typed-by-hand.csv":  # the unit is kept as typed
        expected[3] = (*expected[3][:3], 6, "qt")
    assert usage((SAMPLES / name).read_bytes()) == expected


def test_every_unreadable_row_is_named_with_its_column_and_a_remedy():
    problems = read((SAMPLES / "four-errors.csv").read_bytes()).problems
    assert [(p.row, p.column) for p in problems] == [
        (3, "A (date)"),
        (4, "C (material)"),
        (6, "E (unit)"),
    ]
    assert "Did you mean grey-enamel?" in problems[1].remedy
