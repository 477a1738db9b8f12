"""Which sections each kind of report has."""

from collections.abc import Callable

from compliance.reports.blocks import Document, Section
from compliance.reports.contents import Contents
from compliance.reports.sections import (
    control,
    corrections,
    daily,
    headline,
    materials,
    summary,
    workings,
)

Maker = Callable[[Contents], Section | None]

_SUMMARY: list[Maker] = [
    summary.exceedances,
    summary.requirements,
    summary.incomplete_periods,
    summary.findings,
]
_DETAILS: dict[str, list[Maker]] = {
    "monthly": [
        daily.daily_results,
        materials.materials_used,
        workings.workings,
        control.control_equipment,
        corrections.corrections,
    ],
    "quarterly": [corrections.corrections],
    "half-year": [corrections.corrections],
    "initial": [
        daily.daily_results,
        materials.materials_used,
        workings.workings,
        control.control_equipment,
        corrections.corrections,
    ],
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
        verdict.is_open,
        sections(_SUMMARY),
        sections(_DETAILS[report.kind]),
    )
