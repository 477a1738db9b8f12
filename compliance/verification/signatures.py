"""Signed reports: their own chain, each PDF's bytes, and the chain heads that each one names."""

import json
from collections.abc import Iterator
from hashlib import sha256

from compliance.reports.models import Signature, SignedFile
from compliance.verification.chains import every_chain
from facilities import journal, sealing
from facilities.models import Facility, JournalEntry


def problems(facility: Facility) -> Iterator[str]:
    signatures = Signature.objects.filter(facility=facility).order_by("sequence")
    notes = JournalEntry.objects.filter(facility=facility, record_type="signatures")
    with journal.locked(facility):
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
