"""The limits that are worked out for each month. Each returns the limit and its symbols."""

from collections.abc import Callable
from decimal import Decimal

from vocrules.arithmetic import ONE, ZERO, settle
from vocrules.catalogue import STANDARDS
from vocrules.measures.average.snapshot import Snapshot
from vocrules.measures.average.sums import Sums
from vocrules.periods import month_end

Limit = tuple[Decimal | None, dict[str, Decimal]]

COIL_UNCONTROLLED = Decimal("0.28")
COIL_CONTROLLED = Decimal("0.14")
TAPE = Decimal("0.20")
LEFT_AFTER_REDUCTION = Decimal("0.1")
EDP_BASE = Decimal(350)
EDP_FULL_TURNOVER = Decimal("0.160")
EDP_LEAST_TURNOVER = Decimal("0.040")


def coil(snapshot: Snapshot, sums: Sums) -> Limit:
    """40 CFR 60.463(c)(4), equations 11 to 16 and 18."""
    controlled_kg = sum(sums.controlled_voc_kg.values(), ZERO)
    controlled_l = sums.controlled_solids_l
    uncontrolled_l = sums.solids_l - controlled_l
    allowance_kg = max(LEFT_AFTER_REDUCTION * controlled_kg, COIL_CONTROLLED * controlled_l)
    limit = (COIL_UNCONTROLLED * uncontrolled_l + allowance_kg) / sums.solids_l
    symbols = {"Lsn": uncontrolled_l, "Lsc": controlled_l}
    if uncontrolled_l:
        symbols["Gn"] = (sums.voc_kg - controlled_kg) / uncontrolled_l
    if controlled_l:
        symbols["Gc"] = controlled_kg / controlled_l
    return limit, symbols | {"S": limit}


def tape(snapshot: Snapshot, sums: Sums) -> Limit:
    """40 CFR 60.442(a): 0.20 kg/kg, or the reduction needed to reach it, at most 90%."""
    limit = max(TAPE, LEFT_AFTER_REDUCTION * sums.voc_kg / sums.denominator)
    return limit, {"S": limit}


def electrodeposition(snapshot: Snapshot, sums: Sums) -> Limit:
    """40 CFR 60.392(a)(1) and 60.392a(a)(1). A month cut short gets no allowance for turnover."""
    turnover = sums.solids_l / (snapshot.terms.edp_volume_l or ONE)
    least = STANDARDS[snapshot.terms.standard].full_turnover_limit or ZERO
    limit: Decimal | None = None
    if not is_whole_month(snapshot) or settle(turnover) >= EDP_FULL_TURNOVER:
        limit = least
    elif settle(turnover) >= EDP_LEAST_TURNOVER:
        limit = least * EDP_BASE ** (EDP_FULL_TURNOVER - turnover)
    return limit, {"RT": turnover}


def is_whole_month(snapshot: Snapshot) -> bool:
    return snapshot.start.day == 1 and snapshot.end == month_end(snapshot.start)


FORMULAS: dict[str, Callable[[Snapshot, Sums], Limit]] = {
    "coil": coil,
    "tape": tape,
    "electrodeposition": electrodeposition,
}
