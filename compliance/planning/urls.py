from compliance.planning.what_if.views import what_if
from facilities.routes import page_route

urlpatterns = [page_route("what-if/", what_if, "what-if")]
