from facilities.kind_routes import kind_routes
from facilities.routes import page_route
from records.exports.lists import export
from records.kinds import FORMULATIONS, IDLE_DAYS, MATERIALS, USAGE
from records.views import new_material

urlpatterns = [
    page_route("exports/<slug:slug>.<slug:format>", export, "export"),
    *kind_routes(MATERIALS, new=new_material),
    *kind_routes(FORMULATIONS),
    *kind_routes(USAGE),
    *kind_routes(IDLE_DAYS),
]
