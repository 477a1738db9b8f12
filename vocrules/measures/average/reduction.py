"""What control devices kept out of the air: Georgia 2.33.3(c)(2) and (c)(3)."""

from decimal import Decimal
from typing import NamedTuple

from vocrules.arithmetic import ONE, ZERO, within
from vocrules.catalogue import STANDARDS
from vocrules.limits.credit import Control
from vocrules.limits.findings import Finding
from vocrules.measures.average.snapshot import Snapshot
from vocrules.measures.average.sums import Sums


class Reduction(NamedTuple):
    removed_kg: Decimal
    symbols: dict[str, Decimal]
    findings: list[Finding]
    in_deviation_kg: Decimal = ZERO  # the part of `removed_kg` that was earned in a deviation


def recovered_share_kg(control: Control, controlled_kg: Decimal) -> Decimal:
    """Mr: the readings' mass, shared by controlled VOC, after 40 CFR 60.443(g)."""
    everyone_kg = controlled_kg + control.others_voc_kg
    share = controlled_kg / everyone_kg if everyone_kg else ONE
    return sum((each.mass_kg for each in control.recoveries), ZERO) * share


def reduce(snapshot: Snapshot, sums: Sums) -> Reduction:
    if not sums.controlled_voc_kg:
        return Reduction(ZERO, {"R": ZERO}, [])
    destroyed_kg = recovered_kg = under_recovery_kg = ZERO
    tests, findings = [], []
    for index, voc_kg in sums.controlled_voc_kg.items():
        control = snapshot.controls[index]
        if control.efficiency:
            tests.append(control.efficiency)
            destroyed_kg += voc_kg * (control.efficiency.reduction or ZERO)
        else:
            share_kg = recovered_share_kg(control, voc_kg)
            if not within(share_kg, voc_kg):
                findings.append(Finding("recovery_exceeds_use", control.device))
            recovered_kg += share_kg
            under_recovery_kg += voc_kg

    controlled_kg = sum(sums.controlled_voc_kg.values(), ZERO)
    symbols = {"Mc": controlled_kg, "Mn": sums.voc_kg - controlled_kg}
    if sums.withheld_voc_kg:
        symbols["Mdev"] = sums.withheld_voc_kg
    recovery_rate = recovered_kg / sums.voc_kg if sums.voc_kg else ZERO  # R = Mr / M
    # Equation 17 of subpart TT applies that R to the controlled part alone.
    as_coil = STANDARDS[snapshot.terms.standard].limit_formula == "coil"
    removed_kg = destroyed_kg + (under_recovery_kg * recovery_rate if as_coil else recovered_kg)
    if len(tests) < len(sums.controlled_voc_kg):
        symbols["Mr"] = recovered_kg
    elif len(tests) == 1:
        symbols |= {"F": tests[0].capture or ZERO, "E": tests[0].destruction}
    if not tests:
        symbols["R"] = recovery_rate
    elif controlled_kg:
        symbols["R"] = removed_kg / controlled_kg
    else:  # no VOC to weight by
        symbols["R"] = min(test.reduction or ZERO for test in tests)
    in_deviation_kg = ZERO
    for line, _, _, voc_kg, *_ in sums.terms:
        if line.in_deviation and line.control is not None and voc_kg and not sums.withheld_voc_kg:
            control, under_it_kg = (
                snapshot.controls[line.control],
                sums.controlled_voc_kg[line.control],
            )
            if control.efficiency:
                rate = control.efficiency.reduction or ZERO
            else:
                rate = (
                    recovery_rate
                    if as_coil
                    else recovered_share_kg(control, under_it_kg) / under_it_kg
                )
            in_deviation_kg += voc_kg * line.in_deviation * rate
    return Reduction(removed_kg, symbols, findings, in_deviation_kg)
