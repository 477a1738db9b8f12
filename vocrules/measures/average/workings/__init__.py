"""A result's workings: every equation with its numbers put in, and its paragraph.

Totals and the verdict are quoted from the outcome, so a stored result reads as it was stored.
"""

from vocrules.arithmetic import exact
from vocrules.catalogue import STANDARDS
from vocrules.limits.outcomes import Namer, Outcome, Step
from vocrules.measures.average.snapshot import Snapshot
from vocrules.measures.average.sums import add_up
from vocrules.measures.average.workings import averages, controls, verdict
from vocrules.measures.average.workings.figures import Figures
from vocrules.units import METRIC, Units

MISPRINT = "A misprint in the rule"


@exact
def explain(snapshot: Snapshot, outcome: Outcome, name: Namer, units: Units | None) -> list[Step]:
    standard = STANDARDS[snapshot.terms.standard]
    figures = Figures(standard, outcome.symbols, units or METRIC)
    steps = list(verdict.exemption(snapshot, standard, figures))
    if outcome.symbols:
        sums = add_up(snapshot)
        steps += averages.compositions(snapshot, standard, sums, figures, name)
        steps += averages.sums_and_average(snapshot, standard, sums, figures)
        steps += controls.reduction_and_emission(snapshot, standard, sums, figures, name)
        steps += verdict.computed_limit(snapshot, standard, outcome, figures)
        steps += verdict.comparison(snapshot, standard, outcome, figures)
    if standard.erratum:
        steps.append(Step("", MISPRINT, "", "", "", standard.rule, standard.erratum))
    return steps
