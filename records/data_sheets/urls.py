from facilities.routes import page_route
from records.data_sheets import views

urlpatterns = [
    page_route("data-sheets/", views.sheets, "data-sheets"),
    page_route("data-sheets/read/", views.read, "data-sheets-read"),
    page_route("data-sheets/<id:id>/", views.confirm, "data-sheet"),
    page_route("data-sheets/<id:id>/file/", views.download, "data-sheet-file"),
    page_route("data-sheets/<id:id>/remove/", views.remove, "data-sheet-remove"),
]
