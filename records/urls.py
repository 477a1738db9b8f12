from facilities.kind_routes import kind_routes
from records.kinds import FORMULATIONS, IDLE_DAYS, MATERIALS, USAGE
from records.views import new_material

urlpatterns = [
    *kind_routes(MATERIALS, new=new_material),
    *kind_routes(FORMULATIONS),
    *kind_routes(USAGE),
    *kind_routes(IDLE_DAYS),
]
