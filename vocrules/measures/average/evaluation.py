"""From a snapshot to its verdict."""

from collections.abc import Iterator
from decimal import Decimal

from vocrules.arithmetic import ONE, ZERO, exact, plain, settle, within
from vocrules.catalogue import STANDARDS, Standard
from vocrules.limits.findings import Finding
from vocrules.limits.outcomes import Outcome, n
from vocrules.measures.average.computed import FORMULAS, LEFT_AFTER_REDUCTION
from vocrules.measures.average.exemptions import objections
from vocrules.measures.average.reduction import Reduction, reduce
from vocrules.measures.average.snapshot import Snapshot
from vocrules.measures.average.sums import Sums, add_up
from vocrules.units import from_kg_per_l, to_kg_per_l

_SOLVENT_LB_GAL = Decimal("7.36")  # the density that the rules take for a coating's solvent
_DENOMINATORS = {"less_water": "Lcw", "solids_mass": "Ms"}


@exact
def evaluate(snapshot: Snapshot) -> Outcome:
    terms = snapshot.terms
    standard = STANDARDS[terms.standard]
    findings = list(snapshot.findings)

    def without_value(status: str) -> Outcome:
        return Outcome(status, None, None, terms.limit, terms.unit, {}, tuple(findings))

    if snapshot.year and standard.small_user:
        against = objections(snapshot.year, standard.small_user)
        if not against:
            findings = [finding for finding in findings if not finding.blocking]
            return without_value("exempt")
        findings += against
    if not snapshot.lines:
        return without_value("incomplete" if any(f.blocking for f in findings) else "not_operated")

    sums = add_up(snapshot)
    findings += sums.findings
    every_line_known = len(sums.terms) == len(snapshot.lines)
    no_coating = "coating" not in [line.kind for line in snapshot.lines]
    if no_coating or (every_line_known and not sums.denominator):
        findings.append(Finding("no_coating"))
    if not every_line_known:
        return without_value("incomplete")
    reduction = reduce(snapshot, sums)
    blocking = {finding.code for finding in findings if finding.blocking}
    if reduction.findings and "shared_device_incomplete" not in blocking:
        findings += reduction.findings
    if reduction.findings or blocking - {"missing_days"}:
        return without_value("incomplete")

    emitted = max(ZERO, sums.voc_kg - reduction.removed_kg) / sums.denominator
    symbols = _averages(standard, sums) | reduction.symbols | {"N": emitted}
    limit = terms.limit
    if standard.limit_formula:
        limit, more = FORMULAS[standard.limit_formula](snapshot, sums)
        symbols |= more
        limit = None if limit is None else settle(limit)
    value = settle(from_kg_per_l(emitted, terms.unit))
    route = None
    if blocking:
        status = "incomplete"
    elif limit is None:
        status = "no_limit"
    elif within(value, limit, terms.rounding_places):
        status, route = "compliant", _route(snapshot, sums, symbols["R"], limit)
        findings += _cautions(snapshot, sums, reduction, limit) if reduction.removed_kg else ()
    else:
        status = "exceeded"
    settled = {name: settle(number) for name, number in symbols.items()}
    return Outcome(status, route, value, limit, terms.unit, settled, tuple(findings))


@exact
def equivalent_on_solids(limit: Decimal, unit: str) -> Decimal | None:
    """S = C / (1 − C / 7.36 lb/gal), for a limit C less water. None where C leaves no solids."""
    solids = ONE - to_kg_per_l(limit, unit) / to_kg_per_l(_SOLVENT_LB_GAL, "lb/gal")
    return settle(limit / solids) if solids > 0 else None


def _cautions(
    snapshot: Snapshot, sums: Sums, reduction: Reduction, limit: Decimal
) -> Iterator[Finding]:
    """Where a pass rests on a credit that other rules would not give."""
    unit, places = snapshot.terms.unit, snapshot.terms.rounding_places
    emitted_kg = max(ZERO, sums.voc_kg - reduction.removed_kg)
    without = from_kg_per_l((emitted_kg + reduction.in_deviation_kg) / sums.denominator, unit)
    if not within(without, limit, places):
        yield Finding("passes_only_with_credit", detail=f"{n(without)} {unit}")
    if STANDARDS[snapshot.terms.standard].basis != "less_water":
        return
    equivalent = equivalent_on_solids(limit, unit)
    if not equivalent or within(from_kg_per_l(sums.voc_kg / sums.denominator, unit), limit, places):
        return
    solids = [term.composition.solids_volume for term in sums.terms if term.line.kind == "coating"]
    if None in solids or not sums.solids_l:
        yield Finding("check_on_solids", detail="The formulations lack the solids to tell that way")
    elif not within(value := from_kg_per_l(emitted_kg / sums.solids_l, unit), equivalent):
        detail = (
            f"That way it is {plain(value, 4)}, over the equivalent {plain(equivalent, 4)} {unit}"
        )
        yield Finding("check_on_solids", detail=detail)


def _averages(standard: Standard, sums: Sums) -> dict[str, Decimal]:
    symbols = {"Mo": sums.coating_voc_kg, "Md": sums.diluent_voc_kg}
    if standard.basis in _DENOMINATORS:
        symbols[_DENOMINATORS[standard.basis]] = sums.denominator
    else:
        symbols["Ls"] = sums.solids_l
    if standard.basis == "applied_solids":
        symbols["T"] = sums.denominator / sums.solids_l
    symbols["G"] = sums.voc_kg / sums.denominator
    return symbols


def _route(snapshot: Snapshot, sums: Sums, reduction: Decimal, limit: Decimal) -> str:
    standard = STANDARDS[snapshot.terms.standard]
    if not (standard.each_coating_route or standard.reduction_route):
        return "average"
    controlled = [line.control is not None for line in snapshot.lines]
    if standard.each_coating_route and not any(controlled) and not sums.diluent_voc_kg:
        # Passing under every method it was applied by is passing under its lowest T.
        unit, places = snapshot.terms.unit, snapshot.terms.rounding_places
        if all(
            term.denominator
            and within(from_kg_per_l(term.voc_kg / term.denominator, unit), limit, places)
            for term in sums.terms
            if term.voc_kg
        ):
            return "each_coating"
    enough = within(ONE - LEFT_AFTER_REDUCTION, reduction)
    return "reduction" if standard.reduction_route and all(controlled) and enough else "average"
