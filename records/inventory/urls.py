from facilities.recordkeeping.api import api_routes
from facilities.recordkeeping.pages import page_routes
from facilities.recordkeeping.routing import kind_routes
from records.inventory import kinds

urlpatterns = [
    *api_routes(kinds.PUSHED_PURCHASES),
    *page_routes(kinds.PURCHASES),
    *kind_routes(kinds.COUNTS),
    *kind_routes(kinds.WASTE_SHIPMENTS),
    *kind_routes(kinds.MIXES),
    *kind_routes(kinds.MIX_USAGE),
    *kind_routes(kinds.ALLOCATIONS),
]
