from facilities.kind_routes import kind_routes
from records.checks.kinds import CHECK_RECORDS, CHECKS

urlpatterns = [*kind_routes(CHECKS), *kind_routes(CHECK_RECORDS)]
