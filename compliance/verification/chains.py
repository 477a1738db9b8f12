"""The hash chains of the journal, the results and the signed reports."""

import json
from collections.abc import Iterator
from hashlib import sha256
from typing import Any

from django.db.models import QuerySet

from compliance.closing.revisions import afresh
from compliance.models import CapChain, Chain, ResultChain
from compliance.reports.models import Signature, SignedFile
from facilities import journal, sealing
from facilities.models import Facility, JournalEntry, Operation


def problems(facility: Facility) -> Iterator[str]:
    entries = JournalEntry.objects.filter(facility=facility)
    with journal.reading(facility):
        length, head = facility.journal_length, facility.journal_head
        entries = _as_of_now(entries, length)
    broken = [f"audit trail: {each}" for each in sealing.breaks(entries, length, head)]
    yield from broken

    noted: dict[str, list[Any]] = {}
    closes = entries.filter(record_type__in=["close", "cap-results"]).order_by("sequence")
    for after in map(json.loads, () if broken else closes.values_list("after", flat=True)):
        noted |= {f"results:{code}": end for code, end in after.get("heads", {}).items()}
        noted |= {"caps": [after["length"], after["head"]]} if "head" in after else {}
    for name, chain in every_chain(facility).items():
        with journal.reading(facility):
            chain = afresh(chain)
            results = _as_of_now(chain.results(), chain.length)
        found = list(sealing.breaks(results, chain.length, chain.head))
        if name in noted and not found:
            number, sha256 = noted[name]
            if not results.filter(sequence=number, sha256=sha256).exists():
                found.append(f"number {number} is not the one that the audit trail recorded")
        yield from (f"results of {name.removeprefix('results:')}: {each}" for each in found)


def every_chain(facility: Facility) -> dict[str, ResultChain]:
    """By name. One that was never begun, or was removed, is there too, and empty."""
    chains: list[ResultChain] = [
        *(Chain(operation=line) for line in Operation.objects.filter(facility=facility)),
        CapChain(facility=facility),
        *Chain.objects.filter(operation__facility=facility).select_related("operation"),
        *CapChain.objects.filter(facility=facility),
    ]
    return {chain.name: chain for chain in chains}


def _as_of_now(rows: QuerySet[Any], length: int) -> QuerySet[Any]:
    """Leave out what is appended while the check runs, but not what is past the head already."""
    return rows if rows.filter(sequence__gt=length).exists() else rows.filter(sequence__lte=length)


def signature_problems(facility: Facility) -> Iterator[str]:
    signatures = Signature.objects.filter(facility=facility).order_by("sequence")
    notes = JournalEntry.objects.filter(facility=facility, record_type="signatures")
    with journal.reading(facility):
        last = notes.order_by("sequence").values_list("after", flat=True).last()
        length, head = json.loads(last)["head"] if last else (0, "")
        broken = list(sealing.breaks(signatures, length, head))
    yield from (f"signed reports: {each}" for each in broken)
    chains, journal_rows = every_chain(facility), JournalEntry.objects.filter(facility=facility)
    for signature in () if broken else signatures:
        named = f"signed report {signature.sequence} ({signature.report_name})"
        stored = SignedFile.objects.filter(sha256=signature.pdf_sha256).first()
        if stored is None:
            yield f"{named}: its PDF was removed"
        elif sha256(stored.content).hexdigest() != signature.pdf_sha256:
            yield f"{named}: its PDF was altered"
        for chain, (number, digest) in signature.chain_heads.items():
            rows = chains[chain].results() if chain in chains else journal_rows
            if not rows.filter(sequence=number, sha256=digest).exists():
                yield f"{named}: number {number} of the chain “{chain}” is not what was signed"
