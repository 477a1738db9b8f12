"""Yearly amounts that are running out: small-user exemptions and permit caps."""

from collections.abc import Iterator
from decimal import Decimal

from compliance.dashboard.attention.matter import Matter
from compliance.dashboard.overview import Overview
from facilities import formatting
from facilities.routes import url
from vocrules.exemptions import objections, year_of_use

NEARLY_USED = Decimal("0.8")


def exemptions(overview: Overview) -> Iterator[Matter]:
    facility = overview.facility
    for line, requirement, _, so_far in overview.standings:
        if not (requirement.exemption and so_far and (small_user := so_far.rule.small_user)):
            continue
        year = year_of_use(overview.plant, requirement, so_far.period.end, overview.yesterday)
        against = {finding.code for finding in objections(year, small_user)}
        share = year.total / small_user.threshold
        amount = formatting.mass if small_user.unit == "kg" else formatting.volume
        figures = f"{amount(year.total, facility)} of {amount(small_user.threshold, facility)}"
        used = f"{so_far.rule.name}: {figures} in twelve months."
        states = []
        if "exemption_lost" in against:
            states.append(("use", "danger", "used up", f"{used} The limit now applies."))
        elif share >= NEARLY_USED:
            states.append(("use", "warning", "nearly used up", used))
        if "exemption_unproven" in against and "exemption_lost" not in against:
            gaps = f"{so_far.rule.name}: {year.gaps}. The limit applies until that is mended."
            states.append(("proof", "warning", "not proven", gaps))
        for what, severity, state, detail in states:
            yield Matter(
                topic="allowances",
                key=f"exemption {what} {line.pk} {requirement.standard}",
                severity=severity,
                title=f"{line}: the small-user exemption is {state}",
                detail=detail,
                url=url("results", facility, operation=line.code, standard=requirement.standard),
                action="See results",
                subject=line.name,
                many=f"{{}} small-user exemptions are {state}",
            )
