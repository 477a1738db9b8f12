"""A result's workings: every equation with its numbers put in, and its paragraph.

Totals and the verdict are quoted from the outcome, so a stored result reads as it was stored.
"""

from vocrules.arithmetic import exact
from vocrules.catalogue import STANDARDS
from vocrules.limits.outcomes import Namer, Outcome, Step
from vocrules.measures.average.snapshot import Snapshot
from vocrules.measures.average.sums import add_up
from vocrules.measures.average.workings import averages, controls, verdict


@exact
def explain(snapshot: Snapshot, outcome: Outcome, name: Namer) -> list[Step]:
    standard = STANDARDS[snapshot.terms.standard]
    steps = list(verdict.exemption(snapshot, standard))
    if outcome.symbols:
        sums = add_up(snapshot)
        steps += averages.compositions(snapshot, standard, sums, name)
        steps += averages.sums_and_average(snapshot, standard, sums, outcome.symbols)
        steps += controls.reduction_and_emission(snapshot, standard, sums, outcome.symbols, name)
        steps += verdict.computed_limit(snapshot, standard, outcome)
        steps += verdict.comparison(snapshot, standard, outcome)
    if standard.erratum:
        title = "A misprint in the rule"
        steps.append(Step("", title, "", "", "", standard.rule, standard.erratum))
    return steps
