"""What a limit makes of like entries, and of an opening total. Unknown is None, never zero."""

from collections.abc import Callable, Collection, Sequence
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from vocrules.arithmetic import ONE, ZERO, tidy
from vocrules.catalogue import METHODS
from vocrules.limits.findings import NO_METHOD, Finding
from vocrules.limits.permit import NO_RULE, ON_SOLIDS, LimitTerms
from vocrules.measures.emissions import Amount
from vocrules.measures.stretches import Remark, Row, Stretch
from vocrules.measures.summed.snapshot import Item, Part, Sum
from vocrules.measures.totals import Opening, Stated
from vocrules.periods import Period
from vocrules.plant.formulations import COUNTED_KINDS, Composition, compose
from vocrules.plant.materials import Material, Source
from vocrules.plant.substances import ALL_HAPS, EACH_HAP, ORGANIC_HAPS, VOC, Shares, is_hap


class _Facts(NamedTuple):
    """Of one formulation, applied by one method."""

    density_kg_l: Decimal
    fractions: dict[str, Decimal]
    base_per_l: Decimal
    lacking: list[Finding]


class Counting:
    def __init__(self, terms: LimitTerms, material_of: Callable[[str], Material]) -> None:
        self.terms = terms
        self.rule = terms.rule or NO_RULE
        self.material_of = material_of
        self._facts = cache(self._new_facts)
        self._part = cache(self._new_part)

    def _kind(self, row: Row) -> str:
        return self.material_of(row.alike.source.material).kind

    def counts(self, row: Row) -> bool:
        return self.terms.measure != "hours" and self._kind(row) in self.terms.materials

    def _needs_formulation(self, row: Row) -> bool:
        """Litres typed as litres are known without one."""
        return self.terms.has_substance or self.terms.less_water or bool(row.typed_kg)

    def _is_lacking(self, row: Row) -> bool:
        lacks = row.alike.lacks
        return lacks == "no_daily_figures" or (lacks != "" and self._needs_formulation(row))

    def remarks(
        self, stretch: Stretch, rows: Sequence[Row], served: Collection[str]
    ) -> list[Remark]:
        """Those that bear on these rows."""
        terms = self.terms

        def bears(remark: Remark) -> bool:
            if remark.topic == "credit":
                return terms.takes_credit and any(remark.material in ("", each) for each in served)
            if not remark.material:
                return remark.topic == "days" or terms.measure in ("hours", "mass_per_hour")
            own = [row for row in rows if row.alike.source.material == remark.material]
            if remark.topic == "lab":
                return bool(own) and terms.measure == "content" and terms.substance == VOC
            return any(row.alike.lacks == remark.code and self._is_lacking(row) for row in own)

        return list(filter(bears, stretch.remarks))

    def lacking(self, row: Row, operation: str) -> list[Finding]:
        """The figures that its formulation or the limit should give, and does not."""
        if row.alike.lacks or not self._needs_formulation(row):
            return []
        facts = self._facts(row.alike.source, row.alike.method)
        return [each._replace(operation=operation) for each in facts.lacking]

    def item(self, row: Row, operation: str, parts: tuple[Part, ...]) -> Item | None:
        terms, alike = self.terms, row.alike
        if self._is_lacking(row):
            return None
        if not self._needs_formulation(row):
            return Item(operation, alike.source.material, row.typed_l, ZERO, {}, ONE)
        density, fractions, base_per_l, lacking = self._facts(alike.source, alike.method)
        if lacking:
            return None
        volume_l = row.typed_l + row.typed_kg / density if row.typed_kg else row.typed_l
        shown = density if terms.has_substance else ZERO
        item = Item(operation, alike.source.material, volume_l, shown, fractions, base_per_l)
        if not (terms.takes_credit and row.device):
            return item._replace(parts=parts) if parts else item
        withheld = ZERO if terms.credit_in_deviation else tidy(alike.in_deviation)
        return Item(
            *item[:6], row.device, row.removed, ONE if row.retest_overdue else withheld, parts
        )

    def _new_facts(self, source: Source, method: str) -> _Facts:
        material = self.material_of(source.material)
        sheet = material.sheet(source.since, source.batch)
        if sheet is None:
            raise LookupError(f"{source} has no formulation, though its entries had one.")
        parts, lacking = compose(sheet, material.kind), []
        fractions: dict[str, Decimal] | None = {}
        if self.terms.has_substance and self.terms.substance == VOC:
            fractions = None if parts.voc_weight is None else {VOC: parts.voc_weight}
            unknown = Finding("missing_property", material.code, "water content")
        elif self.terms.has_substance:
            fractions = self._fractions(material.shares(sheet))
            unknown = Finding("haps_unknown", material.code)
        if fractions is None:
            lacking.append(unknown)
        base, figure = self._base(parts, material.kind)
        if base is None:
            lacking.append(Finding("missing_property", material.code, figure))
        if self.terms.per == "applied_solids" and base != 0:
            values = {each.method: each.value for each in self.terms.transfer_efficiencies}
            if method not in values:
                detail = METHODS.get(method, NO_METHOD)
                lacking.append(Finding("no_transfer_efficiency", material.code, detail))
            base = base and base * values.get(method, ZERO)
        tidied = {key: tidy(share) for key, share in (fractions or {}).items() if share}
        return _Facts(tidy(parts.density_kg_l), tidied, tidy(base or ZERO), lacking)

    def _fractions(self, shares: Shares) -> dict[str, Decimal] | None:
        if self.terms.substance != ORGANIC_HAPS:
            return shares.of(self.terms.substance)
        share = shares.organic_haps(
            blend_defaults=self.rule.blend_defaults, without_traces=self.rule.without_traces
        )
        return None if share is None else {ORGANIC_HAPS: share}

    def _base(self, parts: Composition, kind: str) -> tuple[Decimal | None, str]:
        """What a litre adds to the base before any transfer efficiency, and the figure it needs."""
        per, water, solids = self.terms.per, parts.water_volume, parts.solids_weight
        if self.terms.less_water:
            return None if water is None else max(ZERO, ONE - water), "water content"
        if per == "less_water":
            return parts.less_water_volume, "water content"
        if per not in ON_SOLIDS:
            by_volume = per == "material_volume" or self.terms.measure == "volume"
            return ONE if by_volume else parts.density_kg_l if per else ZERO, ""
        if kind not in ("coating", "powder"):
            return ZERO, ""
        if per == "solids_mass":
            return None if solids is None else parts.density_kg_l * solids, "solids by weight"
        return parts.solids_volume, "solids by volume"

    def _is_mixed(self, row: Row) -> bool:
        counts_coatings = "coating" in self.terms.materials
        return bool(row.alike.mix) and counts_coatings and not self.rule.as_purchased

    def takes_thinner(self, row: Row) -> bool:
        return self._kind(row) == "coating" and not row.alike.mix

    def parts(self, row: Row) -> tuple[Part, ...]:
        """Its own part or, for a thinner, those on its dates that it may have gone into."""
        terms, alike = self.terms, row.alike
        if not terms.apart:
            return ()
        if self._is_mixed(row):
            first = self.material_of(alike.mix_coating or alike.source.material)
            return (self._in_category(first, Part("mix", alike.mix)),)
        if self._kind(row) != "diluent" or "coating" not in terms.materials or alike.mix:
            return (self._part(alike.source),)
        found = {self._part(each) for each in alike.beside if alike.added_to in ("", each.material)}
        return tuple(sorted(found))

    def _new_part(self, source: Source) -> Part:
        material = self.material_of(source.material)
        words = "no formulation"
        if sheet := material.sheet(source.since, source.batch):
            stated = sheet.formulation
            words = "lab result" if stated.source == "method24" else "data sheet"
            words += (
                f" for batch {stated.batch}" if stated.batch else f" of {stated.effective_from}"
            )
        return self._in_category(material, Part("material", material.code, words))

    def _in_category(self, material: Material, coating: Part) -> Part:
        category = self.terms.category(material.category)
        if self.terms.judged == "each_category":
            return Part("category", category, "", category)
        return coating._replace(category=category)


def opening_sum(
    terms: LimitTerms, opening: Opening, operation: str, month: Period
) -> tuple[Sum | None, str]:
    """What an opening total gives this limit, and the finding if that is not all it needs."""
    stated = opening.stated or Stated()
    # Its figures are those of coatings and thinners at least, and are not split by kind.
    if not set(COUNTED_KINDS) <= set(terms.materials):
        return None, "opening_lacks_figures"
    volume_l = stated.volume_l if terms.materials == COUNTED_KINDS else None
    base = {
        "mass": ZERO,
        "reduction": ZERO,
        "volume": None if terms.less_water else volume_l,
        "hours": stated.hours,
        "mass_per_hour": stated.hours,
        "content": {"solids": stated.solids_l, "material_volume": volume_l}.get(terms.per),
    }[terms.measure]
    amounts: dict[str, Amount] = {}
    lacks = ""
    if terms.has_substance:
        amounts, whole = _opening_amounts(terms.substance, opening)
        lacks = "" if whole else "opening_lacks_pollutants"
        if terms.measure == "reduction" or not terms.takes_credit:
            used_kg = stated.voc_used_kg if terms.substance == VOC else None
            if used_kg is None:
                return None, "opening_lacks_figures"
            emitted_kg = amounts[VOC].emitted_kg if terms.takes_credit else used_kg
            amounts = {VOC: Amount(used_kg, emitted_kg)}
    if base is None or (lacks and not (amounts and terms.measure == "mass")):
        return None, lacks or "opening_lacks_figures"
    amounts = {key: Amount(*map(tidy, each)) for key, each in amounts.items() if each.used_kg}
    return Sum(operation, *month, amounts, tidy(base), bool(amounts or base)), lacks


def _opening_amounts(substance: str, opening: Opening) -> tuple[dict[str, Amount], bool]:
    """With whether they are all there was. Naming every HAP says nothing of other substances."""
    own = opening.of(substance)
    among_haps = substance in (ALL_HAPS, ORGANIC_HAPS, EACH_HAP) or is_hap(substance)
    return own.amounts, substance in own.amounts or (opening.itemised and among_haps)
