"""The ends of a facility's hash chains. A copy kept elsewhere pins down all that came before."""

from typing import NamedTuple

from compliance.models import Chain
from compliance.totals.queries import chain_heads
from facilities.models import Facility


class Head(NamedTuple):
    chain: str  # "journal", "caps" or "results:LINE"; signatures keep these names
    label: str
    length: int
    sha256: str


def heads_of(facility: Facility) -> list[Head]:
    """The caller holds the facility's lock."""
    heads = [Head("journal", "Audit trail", facility.journal_length, facility.journal_head)]
    chains = Chain.objects.filter(operation__facility=facility, length__gt=0)
    for chain in chains.select_related("operation").order_by("operation__code"):
        line = chain.operation
        heads.append(Head(f"results:{line.code}", f"Results of {line}", chain.length, chain.head))
    return heads + [Head("caps", *each) for each in chain_heads(facility)]
