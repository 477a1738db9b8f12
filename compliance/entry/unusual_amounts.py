"""Amounts worth a second look before they are stored."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from datetime import timedelta
from decimal import Decimal

from facilities import formatting
from facilities.models.fields import unit_label
from records.models import Usage
from vocrules import Entry, Plant

HISTORY = timedelta(days=90)
TIMES_THE_MOST = 3
PART_OF_THE_LEAST = 5
ENOUGH_TO_KNOW_THE_LEAST = 5


def unusual_amounts(
    drafts: Sequence[Usage], plant: Plant, replaced: Collection[int] = ()
) -> Iterator[str]:
    """An amount far from all of the line's lately, or one that the day already has.

    The drafts are of one line and day. `replaced` has the ids of entries that are to go.
    """
    if not drafts:
        return
    day = drafts[0].date
    near = Usage.objects.filter(
        operation=drafts[0].operation,
        material__in=[usage.material_id for usage in drafts],
        date__range=(day - HISTORY, day + HISTORY),
        through=None,
        voided=False,
    ).exclude(pk__in=replaced)
    lately: dict[str, list[Entry]] = defaultdict(list)
    for row in near.values_list("date", "material__code", "quantity", "unit"):
        lately[row[1]].append(Entry(*row))
    for usage in drafts:
        typed, earlier = usage.for_engine(), lately[usage.material.code]
        amount = (
            f"{formatting.as_entered(usage.quantity)} {unit_label(usage.unit)} of {usage.material}"
        )
        if any(each[:4] == typed[:4] for each in earlier):
            yield f"{amount} is already entered for this day. Saving adds it again."
            continue
        typed_l = plant.volume_l(typed)
        earlier_l = [each for entry in earlier if (each := plant.volume_l(entry))]
        if typed_l and earlier_l and (usual_l := _far_from(typed_l, earlier_l)):
            usual = formatting.figure(usual_l * usage.quantity / typed_l)
            side, end = ("more", "most") if typed_l > usual_l else ("less", "least")
            yield (
                f"{amount} is far {side} than usual: the {end} on this line lately was {usual}"
                f" {unit_label(usage.unit)}."
            )


def _far_from(typed_l: Decimal, earlier_l: list[Decimal]) -> Decimal | None:
    if typed_l >= TIMES_THE_MOST * max(earlier_l):
        return max(earlier_l)
    known = len(earlier_l) >= ENOUGH_TO_KNOW_THE_LEAST
    return min(earlier_l) if known and typed_l * PART_OF_THE_LEAST <= min(earlier_l) else None
