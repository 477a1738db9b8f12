from records.imports import uploads
from tests.permissions.table import MANAGER, READERS, STAFF, Route


def _one(kind="usage", **methods):
    def args(plant):
        upload = uploads.describe(plant.facility, None, kind, "log.csv", b"date")
        uploads.keep(upload, b"date")
        return [upload.pk]

    return Route(**methods, args=args, owned=True)


ROUTES = {
    "imports": Route(get=READERS, post=STAFF),
    "import": _one("materials", get=READERS, post=MANAGER),
    "import-progress": _one(get=READERS),
    "import-discard": _one("materials", post=MANAGER),
    "import-void": _one("materials", get=MANAGER, post=MANAGER),
    "import-file": _one(get=READERS),
    "import-errors": _one(get=READERS),
    "import-template": Route(get=READERS, args=lambda plant: ["usage", "csv"]),
    "export": Route(get=READERS, args=lambda plant: ["usage", "csv"]),
}
