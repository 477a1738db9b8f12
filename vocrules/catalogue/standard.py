"""What a standard is made of, and the layouts that several rules share."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NamedTuple

BASES = {
    "applied_solids": "of solids applied",
    "solids": "of solids",
    "less_water": "of coating, less water",
    "solids_mass": "of solids, by weight",
}
INDUSTRIES = {
    "metal_furniture": "Metal furniture",
    "paper": "Paper, film, foil or tape",
    "wire": "Wire",
    "metal_coil": "Metal coil",
    "automobile": "Automobiles and light trucks",
    "appliance": "Large appliances",
    "can": "Beverage cans",
}
METHODS = {
    "air_atomized": "Air-atomized spray",
    "airless": "Airless spray",
    "hvlp": "HVLP spray",
    "manual_electrostatic": "Manual electrostatic spray",
    "manual_rotating_electrostatic": "Manual rotating-head electrostatic spray",
    "automatic_electrostatic": "Automatic electrostatic spray, nonrotational",
    "automatic_rotating_electrostatic": "Automatic rotating-head electrostatic spray",
    "dip": "Dip coat",
    "flow": "Flow coat",
    "electrodeposition": "Electrodeposition",
    "roll": "Roll coat",
    "other": "Other",
}

TransferTable = dict[str, Decimal]  # by method. One that is left out has no value: none is guessed


class Citations(NamedTuple):
    """The paragraph behind each step of the workings."""

    mass: str
    denominator: str
    average: str
    uncontrolled: str
    capture: str
    destruction: str
    reduction: str
    destroyed: str
    recovered: str
    recovery_share: str
    after_recovery: str
    transfer: str = ""
    each_coating: str = ""
    exemption: str = ""
    withheld: str = ""
    turnover: str = ""


class ControlTerms(NamedTuple):
    """A rule's operating limits for an oxidizer, judged in 3-hour blocks against its stack test."""

    thermal: str  # the paragraph for each kind
    catalytic: str
    enclosure: str = ""  # and for a total enclosure, if it is checked
    margin_f: Decimal = Decimal(0)
    least_rise: Decimal = Decimal(1)  # a share of the test's rise across the catalyst
    no_bypass: bool = False
    plan_replaces_retest: bool = False  # for a catalyst under a maintenance plan
    subpart: str = ""  # of a standard, whose four coats share an oxidizer's limit


@dataclass(frozen=True)
class SmallUser:
    """A yearly amount of coating (L) or VOC (kg) below which a standard does not apply."""

    threshold: Decimal
    unit: str
    threshold_is_exempt: bool


@dataclass(frozen=True)
class Standard:
    id: str
    name: str
    rule: str
    industry: str | None  # None fits any
    period: str
    basis: str
    citations: Citations
    fixed_limit: Decimal | None = None  # kg/L; with no formula either, the permit states it
    limit_formula: str | None = None  # "coil", "tape" or "electrodeposition"
    full_turnover_limit: Decimal | None = None  # kg/L, for electrodeposition
    transfer_table: str | None = None
    control: ControlTerms | None = None  # with these, an oxidizer earns nothing in a deviation
    diluent_volume: str = "excluded"
    small_user: SmallUser | None = None
    each_coating_route: bool = False
    reduction_route: bool = False
    daily_recovery_readings: bool = False
    least_rounding_places: int = 0
    counts_three_hour_excursion: bool = True
    cites_measured_capture: bool = True  # False where its paragraph fits only a stated F
    note: str = ""  # shown where the standard is chosen
    erratum: str = ""  # the last step of the workings


def usual_citations(section: str, exemption: str = "") -> Citations:
    """The layout that subparts EE, SS and WW largely share, and that Georgia copied."""
    return Citations(
        mass=f"{section}(1)(i)(A)",
        denominator=f"{section}(1)(i)(B)",
        transfer=f"{section}(1)(i)(B)",
        average=f"{section}(1)(i)(C)",
        uncontrolled=f"{section}(1)(ii)",
        each_coating=f"{section}(1)(iv)",
        capture=f"{section}(2)(i)(A)",
        destruction=f"{section}(2)(i)(B)",
        reduction=f"{section}(2)(i)(C)",
        destroyed=f"{section}(2)(iii)",
        recovered=f"{section}(3)(ii)",
        recovery_share=f"{section}(3)(iii)",
        after_recovery=f"{section}(3)(iv)",
        exemption=exemption,
    )


def transfer_table(**values: str) -> TransferTable:
    return {method: Decimal(value) for method, value in values.items()}


def federal(
    id: str,
    name: str,
    rule: str,
    industry: str,
    basis: str,
    citations: Citations,
    limit: str = "",
    **more: Any,
) -> Standard:
    """A monthly standard of 40 CFR part 60."""
    return Standard(
        id,
        f"Federal {name}",
        f"40 CFR {rule}",
        industry,
        "month",
        basis,
        citations,
        fixed_limit=Decimal(limit) if limit else None,
        least_rounding_places=2,
        **more,
    )
