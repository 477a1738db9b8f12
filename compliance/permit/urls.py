from compliance.permit.kinds import CAPS, LIMITS
from compliance.permit.views import cap_list
from facilities.kind_routes import kind_routes

urlpatterns = [*kind_routes(CAPS, list=cap_list), *kind_routes(LIMITS)]
