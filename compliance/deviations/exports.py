from django.core.exceptions import BadRequest
from django.http import QueryDict

from compliance.deviations.api import DeviationFilters, DeviationSerializer
from facilities.models import Facility
from records.exports.lists import Listing, exported, listing


@exported("deviations")
def deviations(facility: Facility, query: QueryDict) -> Listing:
    filters = DeviationFilters(query)
    if not filters.is_valid():
        raise BadRequest(f"These filters cannot be read: {', '.join(filters.errors)}.")
    return listing(DeviationSerializer(), filters.found(facility)[::-1])
