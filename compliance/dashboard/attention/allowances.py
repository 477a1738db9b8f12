"""Yearly amounts that are running out: small-user exemptions and permit caps."""

from collections import defaultdict
from collections.abc import Iterator

from compliance.dashboard.attention.matter import Matter, recent_since
from compliance.dashboard.overview import Overview
from compliance.small_user.allowance import Allowance
from compliance.totals.queries import cap_results, cap_standing
from facilities import formatting
from facilities.formatting import counted
from facilities.routes import url
from vocrules.measures.average.exemptions import year_of_use

_EXEMPTION = {
    "over": ("danger", "used up"),
    "near": ("warning", "nearly used up"),
    "incomplete": ("warning", "not proven"),
}
_CAP = {
    "over": ("danger", "used up"),
    "near": ("warning", "nearly used up"),
    "incomplete": ("info", "short of records"),
}


def exemptions(overview: Overview) -> Iterator[Matter]:
    facility = overview.facility
    for line, requirement, _, so_far in overview.standings:
        if not (requirement.exemption and so_far and (small_user := so_far.rule.small_user)):
            continue
        year = year_of_use(overview.plant, requirement, so_far.period.end, overview.yesterday)
        state = Allowance(line, so_far.rule, small_user, year).state
        if state == "within":
            continue
        amount = formatting.mass if small_user.unit == "kg" else formatting.volume
        used = f"{amount(year.total, facility)} of {amount(small_user.threshold, facility)}"
        unproven = state == "incomplete"
        detail = f"{so_far.rule.name}: {year.gaps if unproven else f'{used} in twelve months'}."
        severity, words = _EXEMPTION[state]
        yield Matter(
            topic="allowances",
            key=f"exemption {'proof' if unproven else 'use'} {line.pk} {requirement.standard}",
            severity=severity,
            title=f"{line}: the small-user exemption is {words}",
            detail=detail if state == "near" else f"{detail} The limit applies.",
            url=url("small-user", facility),
            action="See the year",
            subject=line.name,
            many=f"{{}} small-user exemptions are {words}",
        )


def open_caps(overview: Overview) -> Iterator[Matter]:
    for cap in cap_standing(overview.facility, overview.plant):
        if cap.state != "within":
            severity, words = _CAP[cap.state]
            month = f" {overview.today:%Y-%m}" if cap.cap.period == "month" else ""
            yield Matter(
                topic="allowances",
                key=f"cap {cap.cap.pk}{month}",
                severity=severity,
                title=f"The cap “{cap.label}” is {words}",
                detail=f"{cap.text}.",
                url=cap.url,
                action="See the cap",
                subject=cap.label,
                many=f"{{}} caps are {words}",
            )


def exceeded_caps(overview: Overview) -> Iterator[Matter]:
    by_cap = defaultdict(list)
    for row in cap_results(overview.facility, recent_since(overview.today), overview.today):
        if row.result.status == "exceeded" or row.result.over_while_incomplete:
            by_cap[row.result.cap_id].append(row)
    for id, rows in by_cap.items():
        last = rows[-1]
        earlier = f"{counted(len(rows), 'month')}, last " if len(rows) > 1 else ""
        yield Matter(
            topic="allowances",
            key=f"cap exceeded {id}",
            severity="danger",
            title=f"The cap “{last.label}” was exceeded: {earlier}{last.result.period_end:%B %Y}",
            detail=f"{last.scope}: {last.text}.",
            url=last.url,
            action="See why",
            subject=last.label,
            many="{} caps were exceeded",
            count=len(rows),
            latest=last.result.period_end,
        )
