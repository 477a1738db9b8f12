"""The workings from the data sheets to the average before control, G."""

from collections.abc import Callable, Iterator
from decimal import Decimal

from vocrules.arithmetic import ZERO
from vocrules.catalogue import METHODS, Standard
from vocrules.limits.outcomes import Namer, Step, n, total
from vocrules.measures.average.snapshot import Snapshot
from vocrules.measures.average.sums import Sums, Term
from vocrules.plant.formulations import Composition, Formulation
from vocrules.units import WATER_KG_PER_L, from_kg_per_l, to_kg_per_l


def merged(sums: Sums) -> list[Term]:
    """One term for each formulation and method, so that a month's sum fits on a few lines."""
    groups: dict[object, Term] = {}
    for term in sums.terms:
        key = (term.line.entry.material, term.line.sheet, term.line.transfer_efficiency)
        volume_l = groups[key].volume_l if key in groups else ZERO
        groups[key] = term._replace(volume_l=volume_l + term.volume_l)
    return list(groups.values())


def compositions(snapshot: Snapshot, standard: Standard, sums: Sums, name: Namer) -> Iterator[Step]:
    """How D, Bw and W follow from figures that the data sheet states another way."""
    used = {(t.line.entry.material, t.line.sheet or 0): t.composition for t in sums.terms}
    for (material, index), parts in used.items():
        stated = snapshot.sheets[index].formulation
        for symbol, title, *rest in _conversions(stated, parts):
            equation, numbers, result = rest
            title = f"{title} of {name('material', material)}"
            yield Step(symbol, title, equation, numbers, result, standard.citations.mass)


def _conversions(stated: Formulation, parts: Composition) -> Iterator[tuple[str, ...]]:
    density = n(parts.density_kg_l)
    factor = from_kg_per_l(Decimal(1), stated.density_unit)
    if factor != 1:
        numbers = f"{stated.density} ÷ {n(factor)}"
        yield "D", "Density", f"D = {stated.density_unit} ÷ {n(factor)}", numbers, f"{density} kg/L"
    if stated.water_weight_fraction:
        numbers = f"{stated.water_weight_fraction} × {density} ÷ {WATER_KG_PER_L}"
        yield "Bw", "Water", f"Bw = Ww·D / {WATER_KG_PER_L}", numbers, n(parts.water_volume)
    if stated.voc_content is not None:
        equation = "W = C / D"
        numbers = n(to_kg_per_l(stated.voc_content, stated.voc_content_unit))
        if stated.voc_content_basis == "less_water":
            equation = "W = C·(1 − Bw − Bx) / D"
            numbers += f" × {_less_water(parts)}"
        equation += f", with C = {stated.voc_content} {stated.voc_content_unit} in kg/L"
        yield "W", "VOC by weight", equation, f"{numbers} ÷ {density}", n(parts.voc_weight)


def _less_water(parts: Composition) -> str:
    return f"(1 − {n(parts.water_volume)} − {n(parts.exempt_volume)})"


def sums_and_average(
    snapshot: Snapshot, standard: Standard, sums: Sums, symbols: dict[str, Decimal]
) -> Iterator[Step]:
    cite = standard.citations
    coatings = [term for term in merged(sums) if term.line.kind == "coating"]
    diluents = [term for term in merged(sums) if term.line.kind == "diluent"]

    def summed(terms: list[Term], factors: Callable[[Composition], str]) -> str:
        return total(f"{n(term.volume_l)} × {factors(term.composition)}" for term in terms)

    def step(symbol: str, title: str, equation: str, numbers: str, unit: str, rule: str) -> Step:
        result = f"{n(symbols[symbol])} {unit}".strip()
        return Step(symbol, title, f"{symbol} = {equation}", numbers, result, rule)

    def voc(parts: Composition) -> str:
        return f"{n(parts.density_kg_l)} × {n(parts.voc_weight)}"

    yield step("Mo", "VOC in coatings", "Σ Lc·Dc·Wc", summed(coatings, voc), "kg", cite.mass)
    yield step("Md", "VOC in thinners", "Σ Ld·Dd·Wd", summed(diluents, voc), "kg", cite.mass)
    if "Lcw" in symbols:
        included = snapshot.terms.diluent_volume == "included"
        equation = "Σ Lc·(1 − Bw − Bx)" + (" + Σ Ld·(1 − Bw − Bx)" if included else "")
        numbers = summed(coatings + diluents if included else coatings, _less_water)
        yield step("Lcw", "Coating less water", equation, numbers, "L", cite.denominator)._replace(
            note=f"The thinner's volume is {snapshot.terms.diluent_volume}."
        )
    elif "Ms" in symbols:
        numbers = summed(coatings, lambda p: f"{n(p.density_kg_l)} × {n(p.solids_weight)}")
        yield step("Ms", "Solids by weight", "Σ Lc·Dc·Ws", numbers, "kg", cite.denominator)
    else:
        numbers = summed(coatings, lambda parts: n(parts.solids_volume))
        yield step("Ls", "Solids used", "Σ Lc·Vs", numbers, "L", cite.denominator)
    if "T" in symbols:
        applied = total(
            f"{n(t.volume_l)} × {n(t.composition.solids_volume)} × {n(t.line.transfer_efficiency)}"
            for t in coatings
        )
        numbers = f"({applied}) ÷ {n(symbols['Ls'])}"
        yield step(
            "T", "Transfer efficiency", "Σ Lc·Vs·Tk / Ls", numbers, "", cite.transfer
        )._replace(note=_transfer_sources(snapshot, sums))
    name, numbers = denominator(symbols)
    numbers = f"({n(symbols['Mo'])} + {n(symbols['Md'])}) ÷ {numbers}"
    equation = f"(Mo + Md) / {name}"
    yield step("G", "Average before control", equation, numbers, ratio(standard), cite.average)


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


def denominator(symbols: dict[str, Decimal]) -> tuple[str, str]:
    """X as symbols and as numbers."""
    if "T" in symbols:
        return "(Ls·T)", f"({n(symbols['Ls'])} × {n(symbols['T'])})"
    name = next(each for each in ("Lcw", "Ms", "Ls") if each in symbols)
    return name, n(symbols[name])


def ratio(standard: Standard) -> str:
    return "kg/kg" if standard.basis == "solids_mass" else "kg/L"
