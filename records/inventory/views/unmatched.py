"""The queue of unmatched purchases, and matching a name."""

from decimal import Decimal
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from facilities import journal
from facilities.access import READERS, STAFF, PageRequest, facility_page
from facilities.models import Facility
from facilities.models.fields import unit_label
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.correcting import void
from facilities.recordkeeping.errors import refusal
from facilities.recordkeeping.fields import ByCode, Choice, Number
from facilities.recordkeeping.pages import form_page
from facilities.routes import url
from records.inventory.forms import TaskForm
from records.inventory.kinds import PURCHASES
from records.inventory.matching import Waiting, likely_material, match, queue
from records.inventory.naming import container_named, material_named
from records.models import Material
from vocrules.units import QUANTITY_UNITS

MOST_SHOWN = 200
MOST_CONTAINERS = 10  # asked about at once; purchases in others go on waiting


@facility_page(READERS)
def unmatched(request: PageRequest, facility: Facility) -> HttpResponse:
    context = Context(facility)
    waiting = list(queue(context).values())
    rows = [
        (each, likely_material(each.name, context), material_named(each.name, context))
        for each in waiting[:MOST_SHOWN]
    ]
    return render(request, "inventory/unmatched.html", {"rows": rows, "names": len(waiting)})


def _waiting(context: Context, id: int) -> Waiting | None:
    purchase = get_object_or_404(PURCHASES.records(context.facility), pk=id)
    return queue(context).get(purchase.material_as_sent.casefold())


@facility_page(STAFF)
def match_name(request: PageRequest, facility: Facility, id: int) -> HttpResponse:
    context, queue_url = Context(facility), url("unmatched", facility)
    waiting = _waiting(context, id)
    if waiting is None:
        messages.info(request, "Nothing waits under that name now.")
        return redirect(queue_url)
    words = dict(enumerate(waiting.containers[:MOST_CONTAINERS]))
    fields: dict[str, Any] = {"material": ByCode(Material, label="It is this material")}
    units = [(unit, unit_label(unit)) for unit in QUANTITY_UNITS]
    for number, word in words.items():
        fields[f"size{number}"] = Number(
            positive=True,
            required=False,
            label=f"Size of one container (“{word}”)",
            help_text="Needed unless the material has this container already.",
        )
        fields[f"size{number}_unit"] = Choice(units, required=False, label=f"Unit of “{word}”")
    # A mere likeness is never chosen for them: part numbers of different paints look alike.
    known = material_named(waiting.name, context)
    form = TaskForm(request, fields, material=known and known.code)

    def save() -> str:
        current = Context(facility, request.user)  # read under the lock
        material = current.by_id(Material)[form.values["material"].pk]
        containers = _new_containers(material, words, form.values)
        match(PURCHASES, current, waiting.name, material, containers)
        return queue_url

    return form_page(
        request,
        [form],
        save,
        "inventory/match.html",
        title=f"Match “{waiting.name}”",
        saved=f"Matched. Purchases of “{waiting.name}” will match by themselves from now on.",
        cancel_url=queue_url,
        waiting=waiting,
        id=id,
    )


def _new_containers(
    material: Material, words: dict[int, str], values: dict[str, Any]
) -> list[dict[str, Any]]:
    containers = []
    for number, word in words.items():
        size, unit = values.get(f"size{number}"), values.get(f"size{number}_unit")
        if known := container_named(word, material):
            if size and (size, unit) != (Decimal(known["quantity"]), known["unit"]):
                holds = f"{known['quantity']} {unit_label(known['unit'])}"
                raise refusal(
                    f"size{number}",
                    f"A {known['name']} of {material} holds {holds}. Leave this blank to use that.",
                )
        elif size and unit:
            containers.append({"name": word, "quantity": format(size, "f"), "unit": unit})
        else:
            raise refusal(f"size{number}", f"{material} has no such container. Give size and unit.")
    return containers


@facility_page(STAFF)
@require_POST
def dismiss_name(request: PageRequest, facility: Facility, id: int) -> HttpResponse:
    """For masking tape and the like, which a purchasing system sends along with the paint."""
    with journal.locked(facility):
        if waiting := _waiting(Context(facility), id):
            reason = f"“{waiting.name}” is not a coating or a solvent."
            void(PURCHASES, facility, request.user, [p.pk for p in waiting.purchases], reason)
            messages.success(request, f"Voided the purchases of “{waiting.name}”.")
    return redirect(url("unmatched", facility))
