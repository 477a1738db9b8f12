from facilities.kind_routes import kind_routes
from facilities.routes import page_route
from records.control import kinds
from records.control.stack_tests import views

urlpatterns = [
    *kind_routes(kinds.STACK_TESTS, new=views.new_test),
    page_route("stack-tests/preview/", views.preview, "stack-tests-preview"),
    page_route(
        "stack-tests/<id:id>/conditions-changed/",
        views.conditions_changed,
        "stack-tests-conditions-changed",
    ),
    *kind_routes(kinds.RETEST_ORDERS),
    *kind_routes(kinds.OPERATING_LIMITS),
    *kind_routes(kinds.DEVIATION_SHARES),
    *kind_routes(kinds.RECOVERIES),
    *kind_routes(kinds.TEMPERATURES),
    *kind_routes(kinds.CALIBRATIONS),
]
