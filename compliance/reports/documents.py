"""Which sections each kind of report has."""

from collections.abc import Callable

from compliance.reports.blocks import Document, Section
from compliance.reports.contents import Contents
from compliance.reports.sections import (
    bypasses,
    certification,
    control,
    corrections,
    daily,
    deviations,
    federal,
    headline,
    materials,
    monitoring,
    parts,
    summary,
    totals,
    unjudged,
    workings,
)

Maker = Callable[[Contents], Section | None]

_SUMMARY: list[Maker] = [
    summary.exceedances,
    summary.incomplete_periods,
    unjudged.unjudged,
    deviations.deviations,
    summary.limits,
    summary.findings,
]
_EVIDENCE: list[Maker] = [
    daily.daily_results,
    parts.parts,
    materials.materials_used,
    materials.hours_and_reclaims,
    workings.workings,
    control.control_equipment,
    bypasses.bypasses,
    monitoring.monitoring,
]
# For each kind of report: its first page, and what follows.
_SECTIONS: dict[str, tuple[list[Maker], list[Maker]]] = {
    "monthly": (_SUMMARY, [*_EVIDENCE, totals.mass_totals, corrections.corrections]),
    "initial": (_SUMMARY, [*_EVIDENCE, corrections.corrections]),
    "quarterly": (_SUMMARY, [corrections.corrections]),
    "half-year": (
        [*_SUMMARY, bypasses.bypasses, monitoring.monitoring],
        [federal.federal_rules, corrections.corrections],
    ),
    "certification": (
        [certification.conditions, certification.unnamed, deviations.deviations, unjudged.unjudged],
        [certification.basis, corrections.corrections],
    ),
}


def document_of(contents: Contents) -> Document:
    def sections(makers: list[Maker]) -> list[Section]:
        return [section for make in makers if (section := make(contents))]

    report, verdict = contents.report, contents.verdict
    return Document(
        report.title,
        report.when,
        contents.facility.name,
        headline.facts(contents),
        verdict.status,
        verdict.words,
        headline.sentences(contents),
        headline.coverage(contents),
        verdict.is_open,
        *map(sections, _SECTIONS[report.kind]),
    )
