from compliance.permit.kinds import CAPS, LIMITS
from compliance.permit.views import limit_list, limit_trial, new_limit
from facilities.kind_routes import kind_routes
from facilities.routes import page_route

urlpatterns = [
    *kind_routes(CAPS, list=limit_list),
    *kind_routes(LIMITS, list=limit_list, new=new_limit),
    page_route("limits/trial/", limit_trial, "limit-trial"),
]
