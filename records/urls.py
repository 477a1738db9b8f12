from facilities.kind_routes import kind_routes
from facilities.routes import page_route
from records.exports.lists import export
from records.kinds import FORMULATIONS, IDLE_DAYS, MATERIALS, OPERATING_HOURS, RECLAIMS, USAGE
from records.views import confirm_haps, new_material

urlpatterns = [
    page_route("exports/<slug:slug>.<slug:format>", export, "export"),
    *kind_routes(MATERIALS, new=new_material),
    *kind_routes(FORMULATIONS),
    *kind_routes(USAGE),
    *kind_routes(IDLE_DAYS),
    *kind_routes(OPERATING_HOURS),
    *kind_routes(RECLAIMS),
    page_route("formulations/unstated/", confirm_haps, "confirm-haps"),
]
