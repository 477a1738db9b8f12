"""Which of a material's formulations applies. Method 24 governs: Georgia 2.33.5(a)(1)."""

from bisect import bisect_right
from collections.abc import Iterable, Mapping
from datetime import date
from typing import NamedTuple

from vocrules.arithmetic import within
from vocrules.errors import InvalidInput
from vocrules.plant.formulations import (
    COUNTED_KINDS,
    MATERIAL_KINDS,
    Formulation,
    Sheet,
    check_formulation,
    compose,
)
from vocrules.plant.substances import Contents, Shares, shares


def rank(formulation: Formulation) -> tuple[str, str, date | None]:
    """Two formulations of a material with the same rank tie: neither would win."""
    batch = formulation.batch
    return formulation.source, batch_key(batch), None if batch else formulation.effective_from


def batch_key(batch: str) -> str:
    """Letter case must not keep a lab result from its batch."""
    return batch.strip().casefold()


def _bare(batch: str) -> str:
    return "".join(filter(str.isalnum, batch_key(batch)))


class Source(NamedTuple):
    """A material, with a day and a batch that lead to the formulation of some of its entries."""

    material: str
    since: date
    batch: str


class Material:
    def __init__(
        self,
        code: str,
        kind: str,
        formulations: Iterable[Formulation] = (),
        category: str = "",
        contents: Mapping[Formulation, Contents] | None = None,
    ) -> None:
        """A formulation that is not in `contents` has not stated its substances."""
        if kind not in MATERIAL_KINDS:
            raise InvalidInput("kind", f"“{kind}” is not one of {', '.join(MATERIAL_KINDS)}.")
        self.code = code
        self.kind = kind
        self.category = category
        self.contents = contents or {}
        self.counted = kind in COUNTED_KINDS
        # "method24" sorts after "manufacturer", so on a shared date the last one wins.
        self.formulations = sorted(formulations, key=lambda f: (f.effective_from, f.source))
        if len({rank(each) for each in self.formulations}) < len(self.formulations):
            raise InvalidInput("effective_from", f"Two formulations of {code} tie.")
        self._dates = [each.effective_from for each in self.formulations]
        self._changes = [date.min, *(e.effective_from for e in self.formulations if not e.batch)]
        self._batches = {batch_key(each.batch) for each in self.formulations}
        self.lab_results = [each for each in self.formulations if each.source == "method24"]
        self._sheets: dict[tuple[int, str], Sheet | None] = {}

    def check(self) -> None:
        for formulation in self.formulations:
            check_formulation(formulation, self.kind)

    def sheet(self, day: date, batch: str = "") -> Sheet | None:
        key = (bisect_right(self._dates, day), batch)
        if key not in self._sheets:
            self._sheets[key] = self._choose(*key)
        return self._sheets[key]

    def source(self, day: date, batch: str = "") -> Source:
        """The same for all the days and batches that no formulation tells apart."""
        key = batch and batch_key(batch)
        since = self._changes[bisect_right(self._changes, day) - 1]
        return Source(self.code, since, key if key in self._batches else "")

    def shares(self, sheet: Sheet) -> Shares:
        fallback = self.contents.get(sheet.fallback) if sheet.fallback else None
        return shares(self.contents.get(sheet.formulation), fallback)

    def _choose(self, in_effect: int, batch: str) -> Sheet | None:
        general = [each for each in self.formulations[:in_effect] if not each.batch]
        own = [f for f in self.formulations if f.batch and batch_key(f.batch) == batch_key(batch)]
        rising = general + sorted(own, key=lambda each: each.source)
        if not rising:
            return None
        if rising[-1].source == "manufacturer":
            return Sheet(rising[-1])
        makers = [each for each in rising if each.source == "manufacturer"]
        return Sheet(rising[-1], makers[-1] if makers else None)

    def has_unapplied_lab_result(self, applied: Sheet, day: date, batch: str) -> bool:
        """A lab result higher in VOC that a missing batch or a later data sheet kept out."""
        for lab in self.lab_results:
            replaced = applied.formulation.source == "manufacturer" and lab.effective_from <= day
            # "B1" for "B-1" is more likely a slip than another batch.
            unnamed = _bare(batch) in ("", _bare(lab.batch))
            if unnamed if lab.batch else replaced:
                own = self.sheet(day, lab.batch) if lab.batch else None
                sheet = own or Sheet(lab, applied.formulation)
                found = compose(sheet, self.kind).voc_kg_l
                used = compose(applied, self.kind).voc_kg_l
                if found is not None and used is not None and not within(found, used):
                    return True
        return False
