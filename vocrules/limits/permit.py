"""A permit's limit: a measure of some materials, over a scope and a window, against a bound."""

from dataclasses import dataclass, fields
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from vocrules.arithmetic import ONE, within
from vocrules.catalogue import METHODS
from vocrules.catalogue.hap_rule import Paragraphs
from vocrules.errors import InvalidInput
from vocrules.limits.credit import BY_DAY, BY_MONTH, OF_VOLATILES
from vocrules.limits.requirements import ApprovedEfficiency
from vocrules.limits.windows import InForce, Scope, Window
from vocrules.periods import DAY, Period, check_order, month_start
from vocrules.plant.formulations import COUNTED_KINDS, MATERIAL_KINDS
from vocrules.plant.substances import ALL_HAPS, EACH_HAP, ORGANIC_HAPS, VOC
from vocrules.units import LIMIT_UNITS, LITRES, UNIT_KG, from_kg_per_l

ON_A_MASS = ("kg/kg", "lb/lb")
UNITS = {
    "mass": ("ton", "lb", "kg"),
    "volume": ("gal", "L"),
    "hours": ("h",),
    "mass_per_hour": ("lb/h", "kg/h"),
    "content": (*LIMIT_UNITS, *ON_A_MASS),
    "reduction": ("%",),
}
PER = {
    "less_water": "of coating, less water and exempt solvent",
    "material_volume": "of material",
    "material_mass": "of material, by weight",
    "solids": "of solids",
    "solids_mass": "of solids, by weight",
    "applied_solids": "of solids applied",
}
ON_SOLIDS = ("solids", "solids_mass", "applied_solids")
JUDGED = ("together", "each_category", "each_coating")

_OF_A_SUBSTANCE = ("mass", "mass_per_hour", "content", "reduction")
# The measures to which each optional field means anything.
_BELONGS_TO = {
    "substance": _OF_A_SUBSTANCE,
    "materials": (*_OF_A_SUBSTANCE, "volume"),
    "before_control": ("mass", "mass_per_hour", "content"),
    "credit_in_deviation": _OF_A_SUBSTANCE,
    "reclaim_credit": ("mass", "mass_per_hour", "content"),
    "per": ("content",),
    "judged": ("content",),
    "category_limits": ("content",),
    "transfer_efficiencies": ("content",),
    "less_water": ("volume",),
}


class CategoryLimit(NamedTuple):
    category: str
    limit: Decimal


class Rule(NamedTuple):
    """What a rule that makes limits, such as those of 40 CFR part 63, says besides."""

    citation: str = ""
    whole_windows: bool = False  # no window reaches back before the limit applies
    as_purchased: bool = False  # the parts of a mix are judged apart
    blend_defaults: bool = False  # a petroleum blend with no breakdown takes the rule's default
    without_traces: bool = False  # "no organic HAP" allows traces
    recovery_of_volatiles: bool = False  # recovery is a share of VOC and exempt solvent together
    paragraphs: Paragraphs | None = None


NO_RULE = Rule()


class LimitTerms(NamedTuple):
    """A limit with its defaults filled in, as a result keeps it. It is stored by position."""

    measure: str
    limit: Decimal
    unit: str
    period: str
    strict: bool
    substance: str
    materials: tuple[str, ...]
    takes_credit: bool
    credit_in_deviation: bool
    reclaim_credit: bool
    per: str
    judged: str
    category_limits: tuple[CategoryLimit, ...]
    transfer_efficiencies: tuple[ApprovedEfficiency, ...]
    less_water: bool
    rule: Rule | None = None

    @property
    def apart(self) -> bool:
        return self.judged != "together"

    @property
    def has_substance(self) -> bool:
        return self.measure in _OF_A_SUBSTANCE

    def category(self, text: str) -> str:
        """The category as this limit spells it. Blank if it has no bound of its own."""
        named = (each.category for each in self.category_limits)
        return next((each for each in named if _folded(each) == _folded(text)), "")

    def bound(self, category: str) -> Decimal:
        return dict(self.category_limits).get(category, self.limit)

    def allows(self, value: Decimal, bound: Decimal) -> bool:
        low, high = (bound, value) if self.measure == "reduction" else (value, bound)
        return not within(high, low) if self.strict else within(low, high)

    def in_unit(self, value: Decimal) -> Decimal:
        """From kg, L, hours, their ratios or a fraction."""
        unit = self.unit.removesuffix("/h")
        if unit in LIMIT_UNITS:
            return from_kg_per_l(value, unit)
        return value * 100 if unit == "%" else value / (UNIT_KG.get(unit) or LITRES.get(unit, ONE))


def _folded(category: str) -> str:
    return " ".join(category.casefold().split())


@dataclass(frozen=True)
class Limit(InForce):
    measure: str
    limit: Decimal
    unit: str
    window: Window
    scope: Scope
    effective_from: date
    effective_to: date | None = None
    strict: bool = False
    substance: str = VOC  # or ALL_HAPS, ORGANIC_HAPS, EACH_HAP or a CAS number
    materials: tuple[str, ...] = ()  # none takes the measure's usual kinds
    before_control: bool = False
    credit_in_deviation: bool = False
    reclaim_credit: bool = False
    per: str = ""
    judged: str = "together"
    category_limits: tuple[CategoryLimit, ...] = ()
    transfer_efficiencies: tuple[ApprovedEfficiency, ...] = ()
    less_water: bool = False
    rule: Rule = NO_RULE

    def __post_init__(self) -> None:
        if self.measure not in UNITS:
            raise InvalidInput("measure", f"“{self.measure}” is not one of {', '.join(UNITS)}.")
        Window.named(self.window.name)
        check_order(self.effective_from, self.effective_to, "effective_to")
        for field in fields(self):
            belongs = _BELONGS_TO.get(field.name, UNITS)
            if self.measure not in belongs and getattr(self, field.name) != field.default:
                measure = self.measure.replace("_", " ")
                raise InvalidInput(field.name, f"This means nothing to a limit on {measure}.")
        if self.measure == "content":
            _check_content(self)
        _check_bound(self)
        _check_counting(self)

    @property
    def way(self) -> str:
        """How R is worked out."""
        monthly = OF_VOLATILES if self.rule.recovery_of_volatiles else BY_MONTH
        return BY_DAY if self.window.is_daily else monthly

    @property
    def adds_up(self) -> bool:  # type: ignore[override]
        return self.measure in ("mass", "volume", "hours")

    def allows(self, value: Decimal, limit: Decimal) -> bool:
        return self.terms.allows(value, limit)

    @property
    def takes_credit(self) -> bool:
        """A controlled line is judged on solids, so a content by volume of coating takes none."""
        by_volume = self.per in ("less_water", "material_volume")
        return self.measure in _OF_A_SUBSTANCE and not (self.before_control or by_volume)

    @cached_property
    def terms(self) -> LimitTerms:
        usual = self.measure in ("content", "volume", "reduction")
        kinds = self.materials or (COUNTED_KINDS if usual else MATERIAL_KINDS)
        return LimitTerms(
            self.measure,
            self.limit,
            self.unit,
            self.window.name,
            self.strict,
            self.substance,
            tuple(kind for kind in MATERIAL_KINDS if kind in kinds),
            self.takes_credit,
            self.credit_in_deviation,
            self.reclaim_credit,
            self.per,
            self.judged,
            tuple(sorted(self.category_limits)),
            tuple(sorted(self.transfer_efficiencies)),
            self.less_water,
            None if self.rule == NO_RULE else self.rule,
        )

    @cached_property
    def judged_days(self) -> Period:
        first, last = super().judged_days
        if self.rule.whole_windows and self.window.length > 1:
            first = self.effective_from + DAY * (self.window.length - 1)
            if not self.window.is_daily:
                first = month_start(self.effective_from - DAY, self.window.length)
        return Period(first, last)

    def period_on(self, day: date) -> Period:
        """A rule's first period also holds the part of a month with which it began: 63.3951(g)."""
        period = super().period_on(day)
        if self.rule.whole_windows and period.end <= super().period_on(self.judged_days.start).end:
            return Period(min(self.effective_from, period.end), period.end)
        return period

    @property
    def months_back(self) -> int:
        return self.window.months_back + (self.rule.whole_windows and self.effective_from.day > 1)


def _check_bound(limit: Limit) -> None:
    units = UNITS[limit.measure]
    if limit.measure == "content":
        units = ON_A_MASS if limit.per.endswith("_mass") else LIMIT_UNITS
    if limit.unit not in units:
        raise InvalidInput("limit_unit", f"This limit is measured in {' or '.join(units)}.")
    if limit.limit < 0:
        raise InvalidInput("limit", "A limit cannot be negative.")
    if limit.measure == "reduction" and limit.limit > 100:
        raise InvalidInput("limit", "A reduction cannot be more than 100%.")


def _check_counting(limit: Limit) -> None:
    if unknown := set(limit.materials) - set(MATERIAL_KINDS):
        kinds = ", ".join(MATERIAL_KINDS)
        raise InvalidInput("materials", f"“{min(unknown)}” is not one of {kinds}.")
    is_cas = limit.substance.replace("-", "").isdigit()
    if not is_cas and limit.substance not in (VOC, ALL_HAPS, ORGANIC_HAPS, EACH_HAP):
        raise InvalidInput("substance", f"“{limit.substance}” is no substance or CAS number.")
    if limit.measure == "reduction" and limit.substance == EACH_HAP:
        raise InvalidInput("substance", "A reduction is of one substance, or of several together.")
    if limit.credit_in_deviation and not limit.takes_credit:
        raise InvalidInput("credit_in_deviation", "This limit takes no credit for control at all.")
    if limit.reclaim_credit and limit.window.is_daily:
        raise InvalidInput("reclaim_credit", "Reclaimed material is credited by whole months only.")


def _check_content(limit: Limit) -> None:
    if limit.per not in PER:
        raise InvalidInput("per", f"Say what the content is per: {', '.join(PER)}.")
    if limit.judged not in JUDGED:
        raise InvalidInput("judged", f"“{limit.judged}” is not one of {', '.join(JUDGED)}.")
    if limit.reclaim_credit and (limit.per not in ON_SOLIDS or limit.judged != "together"):
        raise InvalidInput(
            "reclaim_credit",
            "Only a content on solids, judged together, credits what is reclaimed.",
        )
    categories = [_folded(each.category) for each in limit.category_limits]
    if categories and limit.judged == "together":
        raise InvalidInput(
            "category_limits", "Categories have their own limits only where they are judged apart."
        )
    if not all(categories) or len(set(categories)) < len(categories):
        raise InvalidInput("category_limits", "Name each category, and name it once.")
    if any(each.limit < 0 for each in limit.category_limits):
        raise InvalidInput("category_limits", "A limit cannot be negative.")
    methods = [each.method for each in limit.transfer_efficiencies]
    if methods and limit.per != "applied_solids":
        raise InvalidInput("transfer_efficiencies", "These belong to a limit on solids applied.")
    if len(set(methods) & set(METHODS)) < len(methods):
        raise InvalidInput("transfer_efficiencies", "A method is unknown, or is listed twice.")
    if not all(0 < each.value <= 1 for each in limit.transfer_efficiencies):
        raise InvalidInput("transfer_efficiencies", "Each is a fraction above 0, and at most 1.")
