from compliance.monitoring import api
from facilities.routes import api_route

urlpatterns = [
    api_route("excursions/", api.Excursions.as_view(), "excursions"),
    api_route("excursions/<id:id>/", api.Excursion.as_view(), "excursion"),
]
