"""The list of imports, as a file."""

from django.http import QueryDict

from facilities.models import Facility
from records.exports.lists import Listing, exported
from records.imports.models import Import


@exported("imports")
def imports(facility: Facility, query: QueryDict) -> Listing:
    found = Import.objects.filter(facility=facility).defer("report").order_by("-id")
    rows = (
        [i.pk, i.name, i.kind, i.state, i.added, i.actor_name, at, i.sha256]
        for i in found
        for at in [i.at.astimezone(facility.zone).isoformat()]
    )
    return Listing(["id", "name", "kind", "state", "added", "actor", "at", "sha256"], rows)
