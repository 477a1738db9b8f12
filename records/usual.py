"""What each line usually runs, from its latest entries."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date, timedelta
from typing import NamedTuple

from django.db.models import Max, Min

from facilities.models import Operation
from facilities.recordkeeping.context import Context
from records.models import Material, Usage
from records.models.material import MATERIAL_KINDS

LATELY = timedelta(days=45)
MOST_ROWS = 12


class Usual(NamedTuple):
    material: Material
    method: str
    controlled: bool
    unit: str
    last_used: date
    entered_directly: bool  # not only as part of a mix or a shared system


def usual_rows(lines: Sequence[Operation], day: date, context: Context) -> dict[int, list[Usual]]:
    """By line: each way a material was used around this day, in the unit last used.

    The order is by kind and name, so that the rows stay where the hand expects them.
    """
    near = Usage.objects.filter(
        operation__in=lines, date__range=(day - LATELY, day + LATELY), voided=False
    )
    ways = near.values_list("operation", "material", "method", "controlled", "unit").annotate(
        last=Max("date"), made_by=Min("origin"), last_id=Max("id")
    )
    materials, kinds = context.by_id(Material), list(MATERIAL_KINDS)
    found: dict[int, dict[object, Usual]] = defaultdict(dict)
    for line, id, method, controlled, unit, last, made_by, _ in ways.order_by("-last_id"):
        material = materials[id]
        way = (id, method if material.kind == "coating" else "", controlled, not made_by)
        if len(found[line]) < MOST_ROWS:
            found[line].setdefault(
                way, Usual(material, method, controlled, unit, last, not made_by)
            )
    return {
        line.pk: sorted(
            found[line.pk].values(),
            key=lambda row: (kinds.index(row.material.kind), row.material.name, row.method),
        )
        for line in lines
    }
