from django.http import QueryDict

from compliance.equipment import explanations
from compliance.equipment.api import EventFilters, ExcursionSerializer
from compliance.equipment.queries import current_events
from facilities.models import Facility
from facilities.recordkeeping.context import Context
from records.exports.lists import Listing, exported, listing, passing


@exported("excursions")
def excursions(facility: Facility, query: QueryDict) -> Listing:
    context = Context(facility)
    found = passing(EventFilters(query, current_events(facility), context=context))
    events = list(found.order_by("-start", "-id"))
    explanations.attach(events)
    return listing(ExcursionSerializer(context={"records": context}), events)
