"""The lists of results as files."""

from typing import Any

from django.http import QueryDict

from compliance.results import api
from compliance.results.filters import ResultFilters
from compliance.results.reader import Reader
from facilities.models import Facility
from records.exports.lists import Listing, exported, listing, passing


@exported("results")
def results(facility: Facility, query: QueryDict) -> Listing:
    filters = ResultFilters(query, Reader(facility))
    passing(filters)
    return listing(api.ResultSerializer(), filters.results().first(None, newest=True))


def _table(view: Any, *ordering: str) -> Any:
    def export(facility: Facility, query: QueryDict) -> Listing:
        context, rows = Reader(facility).context, view.queryset.model.objects
        found = passing(
            view.filterset_class(query, rows.filter(facility=facility), context=context)
        )
        found = found.defer("snapshot").order_by(*ordering)
        return listing(view.serializer_class(context={"records": context}), found.iterator())

    return export


exported("performance-tests")(_table(api.PerformanceTests, "-period_start", "-id"))
exported("cap-results")(_table(api.CapResults, "-period_end", "id"))
