import re
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import vocrules
from tests.vocrules.build import codes, judge, result
from tests.vocrules.plants import situations
from vocrules import codec
from vocrules.units import KILOGRAMS, LITRES


def assert_alike(one, other):
    assert (one.status, one.route, codes(one)) == (other.status, other.route, codes(other))
    assert one.symbols.keys() == other.symbols.keys()
    for name, number in one.symbols.items():
        assert float(other.symbols[name]) == pytest.approx(float(number), rel=1e-10, abs=1e-15)


@given(situations(), st.randoms(use_true_random=False))
def test_the_order_of_entries_changes_no_result(situation, random):
    shuffled = random.sample(situation["entries"], len(situation["entries"]))
    assert_alike(judge(**situation), judge(**situation | {"entries": shuffled}))


@given(situations(), st.integers(1, 99))
def test_splitting_entries_changes_no_result(situation, percent):
    parts = [
        entry._replace(quantity=entry.quantity * share / 100)
        for entry in situation["entries"]
        for share in (percent, 100 - percent)
    ]
    assert_alike(judge(**situation), judge(**situation | {"entries": parts}))


@given(situations(), st.data())
def test_units_change_no_result(situation, data):
    densities = {each.code: each.formulations[0].density for each in situation["materials"]}

    def converted(entry):
        unit = data.draw(st.sampled_from([*LITRES, *KILOGRAMS]))
        per_litre = (
            1 / LITRES[unit] if unit in LITRES else densities[entry.material] / KILOGRAMS[unit]
        )
        return entry._replace(quantity=entry.quantity * per_litre, unit=unit)

    entries = [converted(entry) for entry in situation["entries"]]
    assert_alike(judge(**situation), judge(**situation | {"entries": entries}))


@given(situations())
def test_a_snapshot_stands_alone_as_text(situation):
    snapshot, outcome = result(**situation)
    text = codec.Writer().dumps(snapshot)
    loaded = codec.loads(vocrules.Snapshot, text)
    assert (loaded, codec.dumps(loaded), vocrules.evaluate(loaded)) == (snapshot, text, outcome)


@settings(max_examples=300)
@given(situations())
def test_each_step_of_the_workings_can_be_checked_on_a_calculator(situation):
    judged = result(**situation)
    for step in [*judged.workings, *vocrules.explain(*judged, units=vocrules.units.US)]:
        assert step.citation
        if step.numbers and step.title != "Against the limit":
            formula = step.numbers.translate(
                str.maketrans({"×": "*", "÷": "/", "−": "-", "^": "**"})
            )
            assert re.fullmatch(r"[0-9.+\-*/(), max]+", formula)
            printed = float(step.result.split()[0])
            assert eval(formula) == pytest.approx(printed, rel=1e-4, abs=1e-3), step
    shown = {step.symbol: step.result for step in reversed(judged.workings)}
    for name in judged.outcome.symbols.keys() & {
        "Mo",
        "Md",
        "Ls",
        "T",
        "Lcw",
        "Ms",
        "G",
        "N",
        "S",
        "RT",
    }:
        printed = Decimal(shown[name].split()[0])
        assert float(printed) == pytest.approx(float(judged.outcome.symbols[name]), rel=1e-6)
