"""Each result against its own snapshot, and the current ones against the records."""

from collections.abc import Iterator

import vocrules
from compliance.closing import pending
from compliance.closing.revisions import OUTCOME, revisions_due
from compliance.loading import Setup
from compliance.models import Chain, PerformanceTest, outcome_columns
from facilities import journal
from facilities.models import Facility
from facilities.sealing import as_text
from vocrules import codec
from vocrules.periods import month_end


def problems(facility: Facility) -> Iterator[str]:
    # A result from an earlier engine is held to its hash alone: a correction may judge it anew.
    found = PerformanceTest.objects.filter(
        facility=facility, engine_version=vocrules.ENGINE_VERSION
    ).exclude(status="withdrawn")
    for id, text, *stored in found.values_list("id", "snapshot", *OUTCOME).iterator(2000):
        outcome = vocrules.evaluate(codec.loads(vocrules.Snapshot, text))
        if outcome_columns(outcome) != tuple(map(as_text, stored)):
            yield f"result {id} is not what its own inputs give"
    yield from _unexplained_differences(facility)


def _unexplained_differences(facility: Facility) -> Iterator[str]:
    """Records that no longer give the current results, with no change in the journal."""
    setup = None
    for id in Chain.objects.filter(operation__facility=facility).values_list("pk", flat=True):
        with journal.locked(facility):
            if setup is None or setup.journal_length != facility.journal_length:
                setup = Setup(facility)
            chain = Chain.objects.get(pk=id)
            operation, through = setup.operations[chain.operation_id], chain.closed_through
            changes = pending.changes_since(facility, chain.journal_seen, through)
            waiting = pending.on_operations(changes, setup.sharing_with([operation])).exists()
            if waiting or chain.engine_version != vocrules.ENGINE_VERSION:
                continue
            months = vocrules.Period(journal.BEGINNING, month_end(through))
            differing = list(revisions_due(setup, operation, months, through))
        for due in differing:
            yield (
                f"the records behind {operation.code}, {due.standard}, {due.period.start} differ"
                " from its result, and the audit trail shows no change"
            )
