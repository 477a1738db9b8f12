"""The workings of an exemption, a computed limit and the final comparison."""

from collections.abc import Iterator

from vocrules.arithmetic import ONE, ZERO, plain, round_half_up, settle, within
from vocrules.catalogue import Standard
from vocrules.limits.outcomes import Outcome, Step, converted, n, total
from vocrules.measures.average import computed
from vocrules.measures.average.snapshot import Snapshot
from vocrules.measures.average.workings.figures import Figures
from vocrules.units import from_kg_per_l, to_kg_per_l

ROUTES = {
    "each_coating": "Every coating is within the limit by itself, and no VOC thinner was added.",
    "reduction": "All use was controlled, with an overall reduction of at least 90%.",
    "average": "The period's weighted average is within the limit.",
}


def exemption(snapshot: Snapshot, standard: Standard, figures: Figures) -> Iterator[Step]:
    year, small_user = snapshot.year, standard.small_user
    if not year or not small_user:
        return
    bound = "at or under" if small_user.threshold_is_exempt else "under"
    note = f"Exempt while {bound} {small_user.threshold:,} {small_user.unit}."
    if earlier := sum(month.from_prior_year for month in year.months):
        note += f" The first {earlier} months are each a twelfth of the stated year before."
    units, by_mass = figures.units, small_user.unit == "kg"
    unit, shown = (units.mass, units.of_kg) if by_mass else (units.volume, units.of_l)
    equation = f"Σ over the months from {year.months[0].month} through {snapshot.end}"
    numbers = total(n(shown(month.amount)) for month in year.months)
    if unit != small_user.unit:
        equation += f", from {unit} to {small_user.unit}"
        numbers = converted(f"({numbers})", 1 / shown(ONE))
    yield Step(
        "",
        f"Twelve months' {year.evidence}",
        equation,
        numbers,
        f"{n(year.total)} {small_user.unit}",
        standard.citations.exemption,
        note,
    )


def computed_limit(
    snapshot: Snapshot, standard: Standard, outcome: Outcome, figures: Figures
) -> Iterator[Step]:
    symbols, tenth = outcome.symbols, computed.LEFT_AFTER_REDUCTION
    title, limit = "Limit for the month", f"{n(outcome.limit)} {outcome.unit}"
    if standard.limit_formula == "coil":
        yield from _coil(figures, title, limit)
    elif standard.limit_formula == "tape":
        numbers = f"max({computed.TAPE}, {tenth} × {n(symbols['G'])})"
        yield Step(
            "S", title, f"S = max({computed.TAPE}, {tenth}·G)", numbers, limit, standard.rule
        )
    elif standard.limit_formula == "electrodeposition":
        turnover = n(symbols["RT"])
        numbers = f"{figures['Ls']} ÷ {figures.volume(snapshot.terms.edp_volume_l or ONE)}"
        rule, least = standard.citations.turnover, standard.full_turnover_limit
        yield Step("RT", "Turnover ratio", "RT = Ls / design volume", numbers, turnover, rule)
        if outcome.limit is None:
            equation, numbers, limit = f"None where RT < {computed.EDP_LEAST_TURNOVER}", "", "none"
        elif not computed.is_whole_month(snapshot):
            equation, numbers = f"{least} in a month cut short", ""
        elif symbols["RT"] >= computed.EDP_FULL_TURNOVER:
            equation, numbers = f"{least} where RT ≥ {computed.EDP_FULL_TURNOVER}", ""
        else:
            equation = f"{least} × {computed.EDP_BASE}^({computed.EDP_FULL_TURNOVER} − RT)"
            numbers = equation.replace("RT", turnover)
        yield Step("", title, equation, numbers, limit, standard.rule)


def _coil(figures: Figures, title: str, limit: str) -> Iterator[Step]:
    rule = "40 CFR 60.463(c)(4)"
    solids, without, under = (figures[name] for name in ("Ls", "Lsn", "Lsc"))
    controlled = figures.mass(figures.symbols.get("Mc", ZERO))
    if "Gn" in figures and "Gc" in figures:
        note = "Lsc is Σ Lc·Vs over the entries that earned credit."
        name, numbers = "Solids applied without control", f"{solids} − {under}"
        result = figures.with_unit("Lsn")
        yield Step("Lsn", name, "Lsn = Ls − Lsc", numbers, result, f"{rule}(i)-(ii)", note)
        for symbol, name, equation, numbers, paragraph in (
            ("Gn", "without", "Gn = Mn / Lsn", f"{figures['Mn']} ÷ {without}", "(iv)"),
            ("Gc", "under", "Gc = Mc / Lsc", f"{controlled} ÷ {under}", "(vi)"),
        ):
            result = figures.with_unit(symbol)
            yield Step(
                symbol, f"Average {name} control", equation, numbers, result, rule + paragraph
            )
    a, b, tenth = (
        computed.COIL_UNCONTROLLED,
        computed.COIL_CONTROLLED,
        computed.LEFT_AFTER_REDUCTION,
    )
    # The rule's figures are in kg/L, so pounds over gallons must be brought to that.
    factor = figures.units.of_kg_per_l(ONE)
    metric = f" ÷ {n(factor)}" if factor != 1 else ""
    yield Step(
        "S",
        title,
        f"S = max({a}·Lsn + {tenth}·Mc{metric}, {a}·Lsn + {b}·Lsc) / Ls",
        f"max({a} × {without} + {tenth} × {controlled}{metric},"
        f" {a} × {without} + {b} × {under}) ÷ {solids}",
        limit,
        f"{rule}(ix)",
    )


def comparison(
    snapshot: Snapshot, standard: Standard, outcome: Outcome, figures: Figures
) -> Iterator[Step]:
    value, limit, unit = outcome.value, outcome.limit, outcome.unit
    if value is None:
        return
    if unit != figures.rate_unit and not figures.on_a_mass:
        factor = settle(from_kg_per_l(to_kg_per_l(ONE, figures.rate_unit), unit))
        numbers = converted(figures["N"], factor)
        title, equation = "In the limit's unit", f"{unit} = {converted(figures.rate_unit, factor)}"
        yield Step("N", title, equation, numbers, f"{n(value)} {unit}", standard.citations.average)
    if limit is None:
        return
    places, note = snapshot.terms.rounding_places, ROUTES.get(outcome.route or "", "")
    passes = within(value, limit, places)
    digits = n if n(value) != n(limit) else plain
    shown = (digits(value), digits(limit) if standard.limit_formula else format(limit, "f"))
    if places is not None:
        shown = (str(round_half_up(value, places)), str(round_half_up(limit, places)))
        note += f" Both sides are rounded as approved: {snapshot.terms.rounding_approval}."
    result = "within the limit" if passes else "over the limit"
    if outcome.status == "incomplete":
        result += " so far; with days missing there is no verdict"
    rule = standard.citations.each_coating if outcome.route == "each_coating" else standard.rule
    numbers = f"{shown[0]} {'≤' if passes else '>'} {shown[1]} {unit}"
    yield Step("", "Against the limit", "N ≤ limit", numbers, result, rule, note.strip())
