from compliance.equipment import api, views
from facilities.routes import api_route, page_route

urlpatterns = [
    page_route("excursions/", views.event_list, "excursions"),
    page_route("excursions/<id:id>/", views.event_page, "excursion"),
    api_route("excursions/", api.Excursions.as_view(), "excursions"),
    api_route("excursions/<id:id>/", api.Excursion.as_view(), "excursion"),
]
