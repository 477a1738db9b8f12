from facilities.recordkeeping.routing import kind_routes
from records.control.kinds import RECOVERIES, STACK_TESTS, TEMPERATURES

urlpatterns = [*kind_routes(STACK_TESTS), *kind_routes(RECOVERIES), *kind_routes(TEMPERATURES)]
