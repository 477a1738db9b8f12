"""The workings from the stack tests and recovery readings to the emission rate, N."""

from collections.abc import Iterator
from decimal import Decimal

from vocrules.catalogue import Standard
from vocrules.limits.credit import Control
from vocrules.limits.outcomes import Namer, Step, n, total
from vocrules.measures.average.reduction import recovered_share_kg
from vocrules.measures.average.snapshot import Snapshot
from vocrules.measures.average.sums import Sums
from vocrules.measures.average.workings.figures import Figures
from vocrules.plant.stack_tests import Efficiency
from vocrules.units import LITRES, to_kg_per_l


def reduction_and_emission(
    snapshot: Snapshot, standard: Standard, sums: Sums, figures: Figures, name: Namer
) -> Iterator[Step]:
    cite = standard.citations
    result = figures.with_unit("N")
    if "Mc" not in figures:
        title = "Emitted, with no credit for control"
        yield Step("N", title, "N = G", figures["G"], result, cite.uncontrolled)
        return
    mass = f"({figures['Mo']} + {figures['Md']})"
    controlled, uncontrolled, reduction = figures["Mc"], figures["Mn"], figures["R"]
    as_coil = standard.limit_formula == "coil"
    if "Mdev" in figures:
        numbers = total(
            f"{figures.mass(term.voc_kg)} × {n(lost)}"
            for term in sums.terms
            if (lost := snapshot.withheld(term.line))
        )
        title, equation = "VOC used in deviations", "Mdev = Σ L·D·W × share in a deviation"
        note = "It earns no credit, so it is part of Mn and not of Mc."
        yield Step("Mdev", title, equation, numbers, figures.with_unit("Mdev"), cite.withheld, note)
    if figures.number("Mn"):
        rule = "40 CFR 60.463(c)(4)(iii) and (v)" if as_coil else cite.mass
        numbers = f"{mass} − {controlled}"
        title = "VOC used without control"
        note = "Mc is Σ L·D·W over the entries that earned credit."
        yield Step("Mn", title, "Mn = (Mo + Md) − Mc", numbers, figures.with_unit("Mn"), rule, note)
    removed, destroys = [], False
    for index, voc_kg in sums.controlled_voc_kg.items():
        control = snapshot.controls[index]
        device = name("device", control.device)
        if control.efficiency:
            destroys = True
            yield from _destruction(device, control.efficiency, standard)
            removed.append(f"{figures.mass(voc_kg)} × {n(control.efficiency.reduction)}")
        else:
            yield _recovery(device, control, voc_kg, standard, figures)
            share = figures.mass(recovered_share_kg(control, voc_kg))
            by_rate = f"{figures.mass(voc_kg)} × {figures['Mr']} ÷ {mass}"
            removed.append(by_rate if as_coil else share)
    if not destroys:
        numbers = f"{figures['Mr']} ÷ {mass}"
        equation = "R = Mr / (Mo + Md)"
        yield Step("R", "Overall reduction", equation, numbers, reduction, cite.recovery_share)
    elif len(removed) > 1:
        numbers = f"({total(removed)}) ÷ {controlled}"
        title = "Overall reduction, weighted by VOC mass"
        yield Step("R", title, "R = Σ Mc·R / Mc", numbers, reduction, cite.reduction)
    rule = cite.destroyed if destroys else cite.after_recovery
    if figures.number("Mn") and (destroys or as_coil):
        base, numbers = figures.denominator()
        equation = f"N = (Mn + Mc·(1 − R)) / {base}"
        numbers = f"({uncontrolled} + {controlled} × (1 − {reduction})) ÷ {numbers}"
        rule = "40 CFR 60.463(c)(4)(viii)" if as_coil else rule
        rule = cite.withheld if "Mdev" in figures else rule
    else:
        equation, numbers = "N = G·(1 − R)", f"{figures['G']} × (1 − {reduction})"
    yield Step("N", "Emitted, after control", equation, numbers, result, rule)


def _destruction(device: str, test: Efficiency, standard: Standard) -> Iterator[Step]:
    cite = standard.citations
    source = f"{device}, stack test of {test.tested_on}"

    def mean(runs: list[str]) -> str:
        return f"({total(runs)}) ÷ {len(runs)}"

    rule = cite.capture
    if test.stated_capture:
        equation, numbers = f"F, as stated ({test.stated_capture.method})", n(test.capture)
    else:
        rule = rule if standard.cites_measured_capture else "From the test; not this rule's method"
        equation = "F = mean over the runs of Σ Cb·Qb / (Σ Cb·Qb + Σ Cf·Qf)"
        numbers = mean(
            [f"{n(r.own_inlet)} ÷ ({n(r.own_inlet)} + {n(r.own_uncaptured)})" for r in test.runs]
        )
    yield Step("F", f"Capture: {source}", equation, numbers, n(test.capture), rule)
    yield Step(
        "E",
        f"Destruction: {source}",
        "E = mean over the runs of (Σ Cb·Qb − Σ Ca·Qa) / Σ Cb·Qb",
        mean([f"({n(run.inlet)} − {n(run.outlet)}) ÷ {n(run.inlet)}" for run in test.runs]),
        n(test.destruction),
        cite.destruction,
        "Each C·Q is ppmv as carbon × dscm/h.",
    )
    numbers = f"{n(test.destruction)} × {n(test.capture)}"
    yield Step("R", f"Reduction: {source}", "R = E·F", numbers, n(test.reduction), cite.reduction)


def _recovery(
    device: str, control: Control, voc_kg: Decimal, standard: Standard, figures: Figures
) -> Step:
    by_density: dict[Decimal, Decimal] = {}
    for each in control.recoveries:
        density = to_kg_per_l(each.density, each.density_unit)
        by_density[density] = by_density.get(density, 0) + each.quantity * LITRES[each.unit]
    equation = "Mr = Σ Lr·Dr"
    numbers = total(
        f"{figures.volume(volume)} × {figures.density(density)}"
        for density, volume in by_density.items()
    )
    if control.others_voc_kg:
        equation += " × Mc / (Mc + Mc of the other lines on the device)"
        own, others = figures.mass(voc_kg), figures.mass(control.others_voc_kg)
        numbers = f"({numbers}) × {own} ÷ ({own} + {others})"
    result = f"{figures.mass(recovered_share_kg(control, voc_kg))} {figures.units.mass}"
    title = f"VOC recovered by {device}"
    return Step("Mr", title, equation, numbers, result, standard.citations.recovered)
