from django.core.files.uploadedfile import SimpleUploadedFile

from records.data_sheets import inbox
from tests.data_sheets.made_up import PRIMER, pdf, read
from tests.permissions.table import MANAGER, Route


def _one(**methods):
    def args(plant):
        sheet = inbox.receive(plant.facility, SimpleUploadedFile("sheet.pdf", pdf(PRIMER)))
        sheet.reading = read(PRIMER)
        sheet.save()
        return [sheet.pk]

    return Route(**methods, args=args, owned=True)


ROUTES = {
    "data-sheets": Route(get=MANAGER, post=MANAGER),
    "data-sheets-read": Route(post=MANAGER),
    "data-sheet": _one(get=MANAGER, post=MANAGER),
    "data-sheet-file": _one(get=MANAGER),
    "data-sheet-remove": _one(post=MANAGER),
}
