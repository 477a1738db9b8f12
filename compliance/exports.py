"""The results' list as a file."""

from django.http import QueryDict

from compliance.api.results import PerformanceTestSerializer
from compliance.closing.run import revise
from compliance.models import PerformanceTest
from compliance.results.filters import ResultFilters
from facilities.models import Facility
from facilities.recordkeeping.context import Context
from records.imports.exporting.lists import Listing, exported, listing, passing


@exported("performance-tests")
def performance_tests(facility: Facility, query: QueryDict) -> Listing:
    revise(facility)
    context, results = Context(facility), PerformanceTest.objects.filter(facility=facility)
    found = passing(ResultFilters(query, results, context=context)).defer("snapshot")
    reader = PerformanceTestSerializer(context={"records": context})
    return listing(reader, found.order_by("-period_start", "-id").iterator())
