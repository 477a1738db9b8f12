"""The lists of results and excursions as files."""

from django.http import QueryDict

from compliance.api.results import PerformanceTestSerializer
from compliance.closing.run import revise
from compliance.models import PerformanceTest
from compliance.monitoring import explanations
from compliance.monitoring.api import ExcursionSerializer
from compliance.monitoring.filters import EventFilters
from compliance.monitoring.queries import current_events
from compliance.results.filters import ResultFilters
from facilities.models import Facility
from facilities.recordkeeping.context import Context
from records.exports.lists import Listing, exported, listing, passing


@exported("performance-tests")
def performance_tests(facility: Facility, query: QueryDict) -> Listing:
    revise(facility)
    context, results = Context(facility), PerformanceTest.objects.filter(facility=facility)
    found = passing(ResultFilters(query, results, context=context)).defer("snapshot")
    reader = PerformanceTestSerializer(context={"records": context})
    return listing(reader, found.order_by("-period_start", "-id").iterator())


@exported("excursions")
def excursions(facility: Facility, query: QueryDict) -> Listing:
    context = Context(facility)
    found = passing(EventFilters(query, current_events(facility), context=context))
    events = list(found.order_by("-start", "-id"))
    explanations.attach(events)
    return listing(ExcursionSerializer(context={"records": context}), events)
