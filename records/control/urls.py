from facilities.recordkeeping.routing import kind_routes
from records.control import kinds

urlpatterns = [
    *kind_routes(kinds.STACK_TESTS),
    *kind_routes(kinds.RETEST_ORDERS),
    *kind_routes(kinds.RECOVERIES),
    *kind_routes(kinds.TEMPERATURES),
    *kind_routes(kinds.CALIBRATIONS),
]
