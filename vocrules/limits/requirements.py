"""One standard on one operation for a span of dates."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from vocrules import units
from vocrules.arithmetic import exact, places_of, plain, within
from vocrules.catalogue import PURGE, STANDARDS, Standard
from vocrules.errors import InvalidInput
from vocrules.limits.windows import InForce, Scope, Window
from vocrules.periods import Period, check_order, period_on


class ApprovedEfficiency(NamedTuple):
    method: str
    value: Decimal
    approval: str


class Terms(NamedTuple):
    """A requirement with the standard's defaults filled in, as a result keeps it."""

    standard: str
    limit: Decimal | None  # None where the limit is computed
    unit: str
    diluent_volume: str
    rounding_approval: str
    rounding_places: int | None
    purge: str
    edp_volume_l: Decimal | None
    transfer_efficiencies: tuple[ApprovedEfficiency, ...]


@dataclass(frozen=True)
class Requirement(InForce):
    measure = "average"

    operation: str
    standard: str
    effective_from: date
    effective_to: date | None = None
    limit: Decimal | None = None
    limit_unit: str = ""
    diluent_volume: str = ""
    rounding_approval: str = ""
    exemption: str = ""
    prior_year_use: Decimal | None = None
    purge: str = ""
    edp_volume_l: Decimal | None = None
    transfer_efficiencies: tuple[ApprovedEfficiency, ...] = ()

    def __post_init__(self) -> None:
        if self.standard not in STANDARDS:
            raise InvalidInput("standard", f"“{self.standard}” is not in the catalogue.")
        check_order(self.effective_from, self.effective_to, "effective_to")
        for check in (_check_limit, _check_exemption, _check_equipment):
            check(self, STANDARDS[self.standard])

    @cached_property
    def terms(self) -> Terms:
        standard = STANDARDS[self.standard]
        limit = standard.fixed_limit if self.limit is None else self.limit
        places = max(standard.least_rounding_places, 0 if limit is None else places_of(limit))
        return Terms(
            self.standard,
            limit,
            self.limit_unit or ("kg/kg" if standard.basis == "solids_mass" else "kg/L"),
            self.diluent_volume or standard.diluent_volume,
            self.rounding_approval,
            places if self.rounding_approval else None,
            self.purge,
            self.edp_volume_l,
            tuple(sorted(self.transfer_efficiencies)),
        )

    @cached_property
    def window(self) -> Window:  # type: ignore[override]
        return Window.named(STANDARDS[self.standard].period)

    @property
    def scope(self) -> Scope:
        return Scope((self.operation,))

    @property
    def months_back(self) -> int:
        return 11 if self.exemption else 0

    @property
    def judged_days(self) -> Period:
        return Period(self.effective_from, self.effective_to or date.max)

    def allows(self, value: Decimal, limit: Decimal) -> bool:
        return within(value, limit, self.terms.rounding_places)

    def period_on(self, day: date) -> Period:
        """A month is cut to the requirement's dates."""
        return period_on(self.window.name, day, self.effective_from, self.effective_to)


@exact
def _check_limit(requirement: Requirement, standard: Standard) -> None:
    limit, unit = requirement.limit, requirement.limit_unit
    if limit is None:
        if not standard.fixed_limit and not standard.limit_formula:
            raise InvalidInput("limit", "Enter the limit as your permit or state rule prints it.")
        if unit:
            raise InvalidInput("limit", "A unit was given without a limit.")
        return
    if standard.limit_formula:
        raise InvalidInput(
            "limit",
            "This standard works out its own limit each month. Add a permit limit as a second"
            " requirement.",
        )
    if unit not in units.LIMIT_UNITS:
        raise InvalidInput("limit_unit", "Give the limit's unit: kg/L, g/L or lb/gal.")
    if limit <= 0:
        raise InvalidInput("limit", "A limit must be above 0.")
    if standard.fixed_limit and not within(units.to_kg_per_l(limit, unit), standard.fixed_limit):
        federal = plain(units.from_kg_per_l(standard.fixed_limit, unit), 7)
        raise InvalidInput(
            "limit", f"This is looser than the federal {federal} {unit}; it may only be stricter."
        )


def _check_exemption(requirement: Requirement, standard: Standard) -> None:
    if not requirement.exemption:
        if requirement.prior_year_use is not None:
            raise InvalidInput("exemption", "The year before's use belongs to an exemption claim.")
    elif not standard.small_user:
        raise InvalidInput("exemption", "This standard has no exemption for small users.")
    elif requirement.exemption not in ("usage", "purchases"):
        raise InvalidInput("exemption", "The evidence is either usage or purchases.")
    elif requirement.prior_year_use is None or requirement.prior_year_use < 0:
        raise InvalidInput(
            "prior_year_use",
            f"State the use in the year before, in {standard.small_user.unit}, even as 0: unknown"
            " history is not zero.",
        )


def _check_equipment(requirement: Requirement, standard: Standard) -> None:
    if standard.transfer_table != "MM":
        if requirement.purge:
            raise InvalidInput("purge", "Purge applies to the automobile standards only.")
    elif requirement.purge not in PURGE:
        raise InvalidInput("purge", "Say whether line purge is captured or uncollected.")
    if standard.limit_formula != "electrodeposition":
        if requirement.edp_volume_l is not None:
            raise InvalidInput("edp_volume_l", "This applies to electrodeposition prime only.")
    elif requirement.edp_volume_l is None or requirement.edp_volume_l <= 0:
        raise InvalidInput("edp_volume_l", "Give the system's design volume in litres, above 0.")
    approved = requirement.transfer_efficiencies
    if len({each.method for each in approved}) < len(approved):
        raise InvalidInput("transfer_efficiencies", "A method is listed twice.")
    if not all(0 < each.value <= 1 and each.approval for each in approved):
        raise InvalidInput(
            "transfer_efficiencies", "Each needs a fraction above 0, at most 1, and its approval."
        )
