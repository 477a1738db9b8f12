from decimal import Decimal as D

import pytest

from vocrules import InvalidInput
from vocrules.both_figures import water_and_exempt


def shares(actual, less_water, water=None, exempt=None, units=("lb/gal", "lb/gal")):
    stated = [each and D(each) for each in (water, exempt)]
    found = water_and_exempt((D(actual), units[0]), (D(less_water), units[1]), *stated)
    return tuple(None if each is None else str(each) for each in found)


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        (("0.60", "1.10"), ("0.454545454", None)),
        (("2.67", "2.67"), ("0", None)),
        (("1.20", "2.00", "0"), ("0", "0.4")),
        (("1.20", "2.00", None, "0.15"), ("0.25", "0.15")),
        (("0.60", "1.10", "0.45"), ("0.45", None)),  # the rest is only rounding
        (("0.60", "1.10", "0.30", "0.16"), ("0.30", "0.16")),
        (("0", "0"), (None, None)),
        (("320", "2.67", None, None, ("g/L", "lb/gal")), ("0", None)),
    ],
)
def test_water_and_exempt_solvent_follow_from_both_figures(given, expected):
    assert shares(*given) == expected


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        (("1.10", "0.60"), "swapped"),
        (("0.1", "0"), "swapped"),
        (("-1", "2"), "negative"),
        (("1.20", "2.00", "0.60"), "are 40% of the volume, but 60% is stated"),
        (("1.20", "2.00", "0", "0"), "are 40% of the volume, but 0% is stated"),
    ],
)
def test_figures_that_contradict_each_other_are_refused(given, cause):
    with pytest.raises(InvalidInput, match=cause):
        shares(*given)
