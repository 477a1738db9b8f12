from django.http import QueryDict

from compliance.permit.kinds import LIMITS
from facilities.models import Facility
from facilities.recordkeeping.context import Context
from facilities.recordkeeping.filters import filtered
from records.exports.lists import Listing, exported, listing, passing


@exported("limits")
def limits(facility: Facility, query: QueryDict) -> Listing:
    """Without those that a rule made: imported elsewhere, they would lack the rule's terms."""
    reader = LIMITS.reader(Context(facility))
    del reader.fields["origin"], reader.fields["rule"]
    found = passing(filtered(LIMITS, facility, query)).filter(origin="")
    return listing(reader, found.order_by(*LIMITS.ordering))
