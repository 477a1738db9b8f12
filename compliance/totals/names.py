"""Names for the codes and CAS numbers that totals are kept by."""

from functools import cached_property

from compliance.totals.models import OpeningTotal
from facilities import formatting
from facilities.models import ControlDevice, Facility, Operation
from facilities.recordkeeping.context import Context
from records.models import Formulation, Material
from vocrules.limits.total_notes import Note
from vocrules.measures.caps import EACH_HAP
from vocrules.measures.emissions import ALL_HAPS, VOC

_CLASSES = {
    VOC: "VOC",
    ALL_HAPS: "All hazardous air pollutants",
    EACH_HAP: "Any single hazardous air pollutant",
}
_SUBJECTS: dict[str, type[Operation | Material]] = {
    "shared_device_incomplete": Operation,
    "no_formulation": Material,
    "missing_property": Material,
    "change_within_span": Material,
}


class Names:
    def __init__(self, facility: Facility) -> None:
        self.facility = facility
        self.records = Context(facility)

    @cached_property
    def pollutants(self) -> dict[str, str]:
        """By CAS number. The newest data sheet that names one decides."""
        return {
            each["cas"]: each["name"]
            for model in (OpeningTotal, Formulation)
            for haps in model.objects.filter(facility=self.facility)
            .exclude(haps=[])
            .order_by("-voided", "id")
            .values_list("haps", flat=True)
            for each in haps
            if each.get("name")
        }

    def substance(self, key: str) -> str:
        if key in _CLASSES:
            return _CLASSES[key]
        return f"{self.pollutants[key]} ({key})" if key in self.pollutants else f"CAS {key}"

    def of(self, model: type[Operation | Material | ControlDevice], code: str) -> str:
        return str(self.records.find(model, code) or code)

    def message(self, note: Note) -> str:
        subject = self.of(_SUBJECTS.get(note.code, ControlDevice), note.subject)
        line, detail = self.of(Operation, note.operation), formatting.dates_in_words(note.detail)
        return note._replace(operation=line, subject=subject, detail=detail).message
