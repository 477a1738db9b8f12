"""The workings from the data sheets to the average before control, G."""

from collections.abc import Callable, Iterator

from vocrules.arithmetic import ONE, ZERO, settle
from vocrules.catalogue import METHODS, Standard
from vocrules.limits.outcomes import Namer, Step, converted, n, total
from vocrules.measures.average.snapshot import Snapshot
from vocrules.measures.average.sums import Sums, Term
from vocrules.measures.average.workings.figures import Figures
from vocrules.plant.formulations import Composition, Formulation
from vocrules.units import WATER_KG_PER_L, to_kg_per_l


def merged(sums: Sums) -> list[Term]:
    """One term for each formulation and method, so that a month's sum fits on a few lines."""
    groups: dict[object, Term] = {}
    for term in sums.terms:
        key = (term.line.entry.material, term.line.sheet, term.line.transfer_efficiency)
        volume_l = groups[key].volume_l if key in groups else ZERO
        groups[key] = term._replace(volume_l=volume_l + term.volume_l)
    return list(groups.values())


def compositions(
    snapshot: Snapshot, standard: Standard, sums: Sums, figures: Figures, name: Namer
) -> Iterator[Step]:
    """How D, Bw and W follow from figures that the data sheet states another way."""
    used = {(t.line.entry.material, t.line.sheet or 0): t.composition for t in sums.terms}
    for (material, index), parts in used.items():
        stated = snapshot.sheets[index].formulation
        for symbol, title, *rest in _conversions(stated, parts, figures):
            equation, numbers, result = rest
            title = f"{title} of {name('material', material)}"
            yield Step(symbol, title, equation, numbers, result, standard.citations.mass)


def _conversions(
    stated: Formulation, parts: Composition, figures: Figures
) -> Iterator[tuple[str, ...]]:
    density, unit = figures.density(parts.density_kg_l), figures.units.ratio
    factor = settle(figures.units.of_kg_per_l(to_kg_per_l(ONE, stated.density_unit)))
    if factor != 1:
        equation = f"D = {converted(stated.density_unit, factor)}"
        numbers = converted(str(stated.density), factor)
        yield "D", "Density", equation, numbers, f"{density} {unit}"
    if stated.water_weight_fraction:
        water = figures.density(WATER_KG_PER_L)
        numbers = f"{stated.water_weight_fraction} × {density} ÷ {water}"
        yield "Bw", "Water", f"Bw = Ww·D / {water}", numbers, n(parts.water_volume)
    if stated.voc_content is not None:
        equation = "W = C / D"
        numbers = figures.density(to_kg_per_l(stated.voc_content, stated.voc_content_unit))
        if stated.voc_content_basis == "less_water":
            equation = "W = C·(1 − Bw − Bx) / D"
            numbers += f" × {_less_water(parts)}"
        equation += f", with C = {stated.voc_content} {stated.voc_content_unit}"
        equation += f" in {unit}" if stated.voc_content_unit != unit else ""
        yield "W", "VOC by weight", equation, f"{numbers} ÷ {density}", n(parts.voc_weight)


def _less_water(parts: Composition) -> str:
    return f"(1 − {n(parts.water_volume)} − {n(parts.exempt_volume)})"


def sums_and_average(
    snapshot: Snapshot, standard: Standard, sums: Sums, figures: Figures
) -> Iterator[Step]:
    cite = standard.citations
    coatings = [term for term in merged(sums) if term.line.kind == "coating"]
    diluents = [term for term in merged(sums) if term.line.kind == "diluent"]

    def summed(terms: list[Term], factors: Callable[[Composition], str]) -> str:
        return total(f"{figures.volume(t.volume_l)} × {factors(t.composition)}" for t in terms)

    def step(symbol: str, title: str, equation: str, numbers: str, rule: str) -> Step:
        result = figures.with_unit(symbol)
        return Step(symbol, title, f"{symbol} = {equation}", numbers, result, rule)

    def voc(parts: Composition) -> str:
        return f"{figures.density(parts.density_kg_l)} × {n(parts.voc_weight)}"

    def solids(parts: Composition) -> str:
        return f"{figures.density(parts.density_kg_l)} × {n(parts.solids_weight)}"

    yield step("Mo", "VOC in coatings", "Σ Lc·Dc·Wc", summed(coatings, voc), cite.mass)
    yield step("Md", "VOC in thinners", "Σ Ld·Dd·Wd", summed(diluents, voc), cite.mass)
    if "Lcw" in figures:
        included = snapshot.terms.diluent_volume == "included"
        equation = "Σ Lc·(1 − Bw − Bx)" + (" + Σ Ld·(1 − Bw − Bx)" if included else "")
        numbers = summed(coatings + diluents if included else coatings, _less_water)
        yield step("Lcw", "Coating less water", equation, numbers, cite.denominator)._replace(
            note=f"The thinner's volume is {snapshot.terms.diluent_volume}."
        )
    elif "Ms" in figures:
        numbers = summed(coatings, solids)
        yield step("Ms", "Solids by weight", "Σ Lc·Dc·Ws", numbers, cite.denominator)
    else:
        numbers = summed(coatings, lambda parts: n(parts.solids_volume))
        yield step("Ls", "Solids used", "Σ Lc·Vs", numbers, cite.denominator)
    if "T" in figures:
        applied = total(
            f"{figures.volume(t.volume_l)} × {n(t.composition.solids_volume)}"
            f" × {n(t.line.transfer_efficiency)}"
            for t in coatings
        )
        numbers = f"({applied}) ÷ {figures['Ls']}"
        yield step("T", "Transfer efficiency", "Σ Lc·Vs·Tk / Ls", numbers, cite.transfer)._replace(
            note=_transfer_sources(snapshot, sums)
        )
    name, numbers = figures.denominator()
    numbers = f"({figures['Mo']} + {figures['Md']}) ÷ {numbers}"
    yield step("G", "Average before control", f"(Mo + Md) / {name}", numbers, cite.average)


def _transfer_sources(snapshot: Snapshot, sums: Sums) -> str:
    approvals = {each.method: each.approval for each in snapshot.terms.transfer_efficiencies}
    used = {
        (term.line.entry.method, term.line.transfer_efficiency): None
        for term in sums.terms
        if term.line.kind == "coating"
    }
    return " ".join(
        f"{METHODS.get(method, method)}: {value} ({approvals.get(method, 'from the table')})."
        for method, value in used
    )
