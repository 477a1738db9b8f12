from facilities.models import Facility, Operation
from vocrules import STANDARDS


def lines_needing_a_method(facility: Facility) -> list[Operation]:
    """Those with no usual application method, whose standard needs a transfer efficiency."""
    applied = [id for id, standard in STANDARDS.items() if standard.basis == "applied_solids"]
    lines = Operation.objects.filter(
        facility=facility,
        voided=False,
        default_method="",
        requirements__voided=False,
        requirements__standard__in=applied,
    )
    return list(lines.distinct().order_by("name"))
