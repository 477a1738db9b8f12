"""Checking that what is stored is what was written."""

from typing import NamedTuple

from django.template.defaultfilters import pluralize

from compliance.models import TABLES
from compliance.reports.models import Signature
from compliance.verification import chains, documents, records, results, temperatures
from facilities.models import Facility


class Report(NamedTuple):
    results: int
    changes: int
    signatures: int
    problems: list[str]

    def __str__(self) -> str:
        signed = f"{self.signatures:,} signed report{pluralize(self.signatures)}"
        return f"{self.results:,} results, {self.changes:,} rows of the audit trail and {signed}"


def verify(facility: Facility) -> Report:
    problems: list[str] = []
    try:
        problems += chains.problems(facility)
        is_sound = not problems
        problems += chains.signature_problems(facility)
        # These take the journal and the results at their word.
        for check in (records, temperatures, documents, results) if is_sound else ():
            problems.extend(check.problems(facility))
    except records.UNREADABLE as error:
        problems.append(f"something stored cannot be read as it was written ({error!r})")
    return Report(
        sum(table.objects.filter(facility=facility).count() for table in TABLES),
        facility.journal_length,
        Signature.objects.filter(facility=facility).count(),
        problems,
    )
