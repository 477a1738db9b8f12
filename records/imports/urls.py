from facilities.routes import page_route
from records.imports.views import downloads, importing

urlpatterns = [
    page_route("imports/", importing.start, "imports"),
    page_route("imports/<id:id>/", importing.detail, "import"),
    page_route("imports/<id:id>/progress/", importing.progress, "import-progress"),
    page_route("imports/<id:id>/discard/", importing.discard, "import-discard"),
    page_route("imports/<id:id>/void/", importing.void, "import-void"),
    page_route("imports/<id:id>/file/", downloads.original, "import-file"),
    page_route("imports/<id:id>/errors.csv", downloads.errors, "import-errors"),
    page_route(
        "imports/templates/<slug:slug>.<slug:format>", downloads.template, "import-template"
    ),
]
